import { countShared } from '../render/describe.ts';
import { checkOptions, type RenderOptions } from '../render/options.ts';
import { FrameResolver } from '../render/resolve-frame.ts';
import { COLOR, formatFrame, formatTrace, PLAIN, type Theme } from '../render/text.ts';
import { type ErrorTrace, titleOf, type TraceFrame } from '../render/trace.ts';
import { splitStack } from '../stack/split.ts';
import { readString } from '../stack/thrown.ts';
import { workingFolder } from '../support/paths.ts';

/** The text of a stack that a logger is about to write, and of those that go with it. */
export interface LoggedStack {
  text: string;
  /** Its message tells which lines only look like frames. */
  error: unknown;
  /** For the `json` format, where the logger shows it. */
  code?: unknown;
  cause?: LoggedStack | undefined;
  members?: LoggedStack[] | undefined;
}

/**
 * Tags text that a logger has already chosen to write. Unlike a renderer, it adds no text of the
 * error's, which the logger may have hidden, and cuts none.
 */
export class Tagger {
  readonly isJson: boolean;
  readonly theme: Theme;
  readonly resolver: FrameResolver;

  constructor(options: RenderOptions) {
    checkOptions(options);
    this.isJson = options.format === 'json';
    this.theme = options.format === 'color' ? COLOR : PLAIN;
    this.resolver = new FrameResolver(options, workingFolder());
  }

  /** The trace as text, or as an object in the `json` format. */
  stack(logged: LoggedStack): string | ErrorTrace {
    const trace = this.#trace(logged, []);
    return this.isJson ? trace : formatTrace(trace, this.theme);
  }

  /** One `at ...` line, without its indent. */
  frame(line: string): string {
    return formatFrame(this.resolver.frame(`    ${line}`), this.theme).replace('    ', '');
  }

  #trace(logged: LoggedStack, enclosing: readonly TraceFrame[]): ErrorTrace {
    const { text, error, code, cause, members } = logged;
    const { header, body } = splitStack(text, readString(error, 'message'));
    const frames = body ? body.split('\n').map((line) => this.resolver.frame(line)) : [];
    const shared = countShared(frames, enclosing);
    const [, name = header, message = ''] = /^([^\n]*?): (.*)$/s.exec(header) ?? [];
    const trace: ErrorTrace = {
      name: name.replace(/ \[\w+\]$/, ''),
      message,
      frames: frames.slice(0, frames.length - shared),
    };
    if (typeof code === 'string' || typeof code === 'number') trace.code = code;
    if (titleOf(trace) !== header) trace.header = header;
    if (shared) trace.sharedFrames = shared;
    if (members?.length) trace.errors = members.map((member) => this.#trace(member, frames));
    if (cause) trace.cause = this.#trace(cause, frames);
    return trace;
  }
}
