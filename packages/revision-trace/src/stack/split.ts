import { FRAME_START, parseFrame, type StackFrame } from './frame.ts';
import { readString } from './thrown.ts';

export interface SplitStack {
  /** The name and message, and whatever else stands before the frames. */
  header: string;
  /** The frames, one on each line. */
  body: string;
}

/**
 * The frames of an error, or of the text of a stack, as V8 printed them. Never throws.
 *
 * @example
 * const [top] = parseStack(new Error('boom')); // { functionName, file, line, column, async }
 */
export function parseStack(error: unknown): StackFrame[] {
  const stack = typeof error === 'string' ? error : (readString(error, 'stack') ?? '');
  const { body } = splitStack(stack, readString(error, 'message'));
  return body.split('\n').flatMap((line) => parseFrame(line) ?? []);
}

/** Finds where the frames start. A message may hold lines that look just like them. */
export function splitStack(stack: string, message: string | undefined): SplitStack {
  const end = message === undefined ? -1 : endOfMessage(stack, message);
  if (end === -1) return splitAtLastRun(stack, message);
  return { header: stack.slice(0, end), body: stack.slice(end + 1) };
}

/** Where the header ends if it is V8's own `Name: message`, or else -1. */
function endOfMessage(stack: string, message: string): number {
  const newline = stack.indexOf('\n');
  const firstLineEnd = newline === -1 ? stack.length : newline;
  const colon = stack.indexOf(': ');
  if (colon === -1 || colon > firstLineEnd) return message === '' ? firstLineEnd : -1;
  const end = colon + 2 + message.length;
  const endsLine = end === stack.length || stack[end] === '\n';
  return endsLine && stack.startsWith(message, colon + 2) ? end : -1;
}

/** The message is unknown or was changed: take the last run of frames that it does not quote. */
function splitAtLastRun(stack: string, message = ''): SplitStack {
  const lines = stack.split(/\r?\n/);
  const quoted = new Set(message.split(/\r?\n/));
  const isFrame = (line = ''): boolean => FRAME_START.test(line);
  let start = lines.findLastIndex(isFrame);
  if (start === -1) return { header: stack, body: '' };
  while (isFrame(lines[start - 1])) start--;
  while (quoted.has(lines[start] as string)) start++;
  return { header: lines.slice(0, start).join('\n'), body: lines.slice(start).join('\n') };
}
