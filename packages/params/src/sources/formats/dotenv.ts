import { valueCounter } from '../size.ts';
import { type Entry, type Node, type Scalar, table } from '../tree.ts';
import { lineFinder, malformed } from './syntax.ts';

// The rules are Docker Compose's. The libraries on npm each depart from them, and give no lines.

const START = /^[^\S\n]*[^\s#]/gm;
const KEY = /\s*(?:export[ \t]+)?([\w.[\]-]+)(?:[ \t]*=|:(?=[ \t]))[^\S\n]*/y;
const LINE_END = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', $: '\0' };

export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  const count = valueCounter(place);
  const root = table();
  const matchAt = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };

  /** A backslash escapes a quote, unless the value could then not end, as in `'C:\dir\'`. */
  function closingQuote(open: number): number | undefined {
    let escapedAtLineEnd: number | undefined;
    for (let at = open + 1; at < text.length; at++) {
      const isEscaped = text[at] === '\\';
      if (isEscaped) at++;
      if (text[at] !== text[open]) continue;
      if (!isEscaped) return matchAt(LINE_END, at + 1) ? at : escapedAtLineEnd;
      if (escapedAtLineEnd === undefined && matchAt(LINE_END, at + 1)) escapedAtLineEnd = at;
    }
    return escapedAtLineEnd;
  }

  for (let start = matchAt(START, 0); start;) {
    const line = lineOf(start.index);
    const key = matchAt(KEY, start.index)?.[1];
    const from = KEY.lastIndex;
    const quote = /["'`]/.exec(text.charAt(from))?.[0] ?? '';
    const end = quote ? closingQuote(from) : (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
    if (!key || end === undefined) {
      throw malformed(place, line, 'expected NAME=value, with any quote closed at its end');
    }
    count();
    // The character before the value decides whether a `#` at its start begins a comment.
    const written = quote ? text.slice(from + 1, end) : withoutComment(text.slice(from - 1, end));
    const entry = { node: toScalar(key, line, quote, written), line };
    root.entries.set(key, after(root.entries.get(key), entry));
    start = matchAt(START, end + 1);
  }
  return root;
}

function withoutComment(text: string): string {
  const comment = text.search(/[ \t]#/);
  return text.slice(1, comment === -1 ? undefined : comment).trim();
}

function toScalar(key: string, line: number, quote: string, written: string): Scalar {
  let template = written;
  if (quote === "'")
    template = written.replace(/\\[\\']/g, (pair) => (pair === "\\'" ? "'" : pair));
  if (quote === '"') {
    template = written.replace(/\\([nrt$"\\])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
  }
  const isMangledPath =
    quote === '"' && /^[a-z]:\\[^\\]/i.test(written) && /[\n\r\t]/.test(template);
  return {
    kind: 'scalar',
    text: template.replaceAll('\0', '$'),
    unquoted: quote === '',
    assignment: { key, line, quote, template, isMangledPath },
  };
}

/** The last line for a key wins, but the lines between still refer to the earlier ones. */
function after(earlier: Entry | undefined, entry: Entry): Entry {
  if (!earlier) return entry;
  const repeats = earlier.repeats ?? [earlier];
  repeats.push(entry);
  return { ...entry, repeats };
}
