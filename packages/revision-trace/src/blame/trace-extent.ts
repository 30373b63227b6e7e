/** Headings inside a trace: ours, pino's, and those of `util.inspect` and Node. */
const CAUSE = /\b[Cc]aused by: |\[cause\]: /;
const OTHER_HEADING = /(?:^|\s)(?:Error \d+: |From previous event:|Emitted 'error' event)/;
const LEFT_OUT = /\.\.\. \d+ (?:shared|more|lines) /;
/** What a line that starts another entry has: an error's title, a time or level, or JSON. */
const NEW_ENTRY =
  /^\{|(?:Error|Exception)(?: \[\w+\])?(?::|$)|\d\d:\d\d:\d\d|\b(?:INFO|WARN|ERROR|DEBUG)\b/;

export type Belonging = 'inside' | 'outside' | 'unsure';

/** Tells where a trace ends in a log that does not mark it. */
export class TraceExtent {
  /** How many causes have begun. */
  depth = 0;
  /** The column at which the trace's title starts, behind any prefix. */
  readonly #margin: number;
  #isInTitle = false;

  constructor(margin: number) {
    this.#margin = Math.max(0, margin);
  }

  /** `unsure` may be the rest of a cause's message. The lines after it decide. */
  read(line: string, isFrame: boolean): Belonging {
    if (isFrame) {
      this.#isInTitle = false;
      return 'inside';
    }
    const isCause = CAUSE.test(line) || /^\s+"?cause"?: \{$/.test(line);
    if (isCause || OTHER_HEADING.test(line)) {
      if (isCause) this.depth++;
      this.#isInTitle = true;
      return 'inside';
    }
    const text = line.slice(this.#margin);
    if (LEFT_OUT.test(line) || /^\s+\S|^[}\]],?$/.test(text)) return 'inside';
    return this.#isInTitle && !NEW_ENTRY.test(text) ? 'unsure' : 'outside';
  }
}
