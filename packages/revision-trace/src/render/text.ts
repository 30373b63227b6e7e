import { count, escapeControls } from '../support/text.ts';
import { type ErrorTrace, titleOf, type TraceFrame } from './trace.ts';

type Paint = (text: string) => string;

export interface Theme {
  title: Paint;
  tag: Paint;
  quiet: Paint;
  /** Frames, and frozen lists of them, are shared between traces, so each is formatted once. */
  lines: WeakMap<TraceFrame | TraceFrame[], string>;
}

const asIs: Paint = (text) => text;
const ansi =
  (on: number, off: number): Paint =>
  (text) =>
    `\x1b[${on}m${text}\x1b[${off}m`;

export const PLAIN: Theme = { title: asIs, tag: asIs, quiet: asIs, lines: new WeakMap() };
export const COLOR: Theme = {
  title: ansi(31, 39),
  tag: ansi(33, 39),
  quiet: ansi(2, 22),
  lines: new WeakMap(),
};

export function formatTrace(trace: ErrorTrace, theme: Theme): string {
  const title = theme.title(escapeControls(trace.header ?? titleOf(trace)));
  if (trace.circular) return `[Circular: ${title}]`;
  let text = title + frameLines(trace.frames, theme);
  text += note(trace.sharedFrames, 'shared frame', theme);
  text += note(trace.omittedFrames, 'more frame', theme);
  trace.errors?.forEach((member, index) => {
    text += `\n  Error ${index + 1}: ${formatTrace(member, theme).replaceAll('\n', '\n  ')}`;
  });
  text += note(trace.omittedErrors, 'more error', theme);
  return trace.cause ? `${text}\nCaused by: ${formatTrace(trace.cause, theme)}` : text;
}

function note(number: number | undefined, noun: string, theme: Theme): string {
  return number ? `\n    ${theme.quiet(`... ${count(number, noun)}`)}` : '';
}

function frameLines(frames: TraceFrame[], theme: Theme): string {
  let text = theme.lines.get(frames);
  if (text !== undefined) return text;
  text = frames.map((frame) => frameLine(frame, theme)).join('');
  if (Object.isFrozen(frames)) theme.lines.set(frames, text);
  return text;
}

function frameLine(frame: TraceFrame, theme: Theme): string {
  let line = theme.lines.get(frame);
  if (line === undefined) theme.lines.set(frame, (line = `\n${formatFrame(frame, theme)}`));
  return line;
}

export function formatFrame(frame: TraceFrame, theme: Theme): string {
  if (frame.text !== undefined) return theme.quiet(escapeControls(frame.text));
  const { functionName, file = '', line, column, tag, link } = frame;
  let place = `${file}:${line}:${column}`;
  if (frame.eval)
    place = `eval at <anonymous> (${place}), <anonymous>:${frame.eval.line}:${frame.eval.column}`;
  const call = escapeControls(
    `at ${frame.async ? 'async ' : ''}${functionName ? `${functionName} (${place})` : place}`,
  );
  return [
    `    ${/^node(?::|_modules\/)/.test(file) ? theme.quiet(call) : call}`,
    tag && theme.tag(`[${escapeControls(tag)}]`),
    link && theme.quiet(escapeControls(link)),
  ]
    .filter(Boolean)
    .join(' ');
}
