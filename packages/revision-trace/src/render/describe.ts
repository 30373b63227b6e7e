import { splitStack } from '../stack/split.ts';
import { causeOf, isError, membersOf, read, readString, show } from '../stack/thrown.ts';
import { shorten } from '../support/text.ts';
import type { FrameResolver } from './resolve-frame.ts';
import { type ErrorTrace, titleOf, type TraceFrame } from './trace.ts';

const MAX_ERRORS = 100;
const MAX_DEPTH = 32;
const MAX_MESSAGE_LENGTH = 32_768;
const MAX_NAME_LENGTH = 200;

interface Walk {
  resolver: FrameResolver;
  /** The errors that enclose the one in hand. */
  path: unknown[];
  errorsLeft: number;
  isKept: boolean;
}

/** A trace that is only formatted, and not kept, may share its list of frames with the cache. */
export function describe(thrown: unknown, resolver: FrameResolver, isKept = true): ErrorTrace {
  return visit(thrown, [], { resolver, path: [], errorsLeft: MAX_ERRORS, isKept });
}

function visit(thrown: unknown, enclosingFrames: readonly TraceFrame[], walk: Walk): ErrorTrace {
  walk.errorsLeft--;
  if (!isError(thrown)) return { message: shorten(show(thrown), MAX_MESSAGE_LENGTH), frames: [] };

  const message = readString(thrown, 'message');
  const trace: ErrorTrace = {
    name: shorten(readString(thrown, 'name') ?? 'Error', MAX_NAME_LENGTH),
    message: shorten(message ?? '', MAX_MESSAGE_LENGTH),
    frames: [],
  };
  if (walk.path.includes(thrown)) return { ...trace, circular: true };

  const code = read(thrown, 'code');
  if (typeof code === 'string') trace.code = shorten(code, MAX_NAME_LENGTH);
  else if (typeof code === 'number') trace.code = code;

  const { header, body } = splitStack(readString(thrown, 'stack') ?? '', message);
  addHeader(trace, header, message ?? '');
  const { frames, omitted } = walk.resolver.resolve(body);
  const shared = countShared(frames, enclosingFrames);
  trace.frames =
    shared || walk.isKept ? frames.slice(0, frames.length - shared) : (frames as TraceFrame[]);
  if (shared) trace.sharedFrames = shared;
  if (omitted) trace.omittedFrames = omitted;

  walk.path.push(thrown);
  addRelated(trace, thrown, frames, walk);
  walk.path.pop();
  return trace;
}

/** Keeps what the stack's header adds, such as Node's error code or a line of faulty source. */
function addHeader(trace: ErrorTrace, header: string, message: string): void {
  const title = titleOf(trace);
  if (!header || header === title) return;
  if (header.endsWith(message) || header.includes(message.slice(0, MAX_NAME_LENGTH) + '\n')) {
    trace.header = shorten(header, MAX_MESSAGE_LENGTH);
  } else {
    // The message was changed after the stack was made, and either text may be the one that helps.
    trace.header = `${title}\n${shorten(header, MAX_MESSAGE_LENGTH)}`;
  }
}

function addRelated(
  trace: ErrorTrace,
  error: object,
  frames: readonly TraceFrame[],
  walk: Walk,
): void {
  const hasRoom = (): boolean => walk.errorsLeft > 0 && walk.path.length < MAX_DEPTH;
  let omitted = 0;
  // The cause goes first, so that a crowd of members cannot use up its room.
  const cause = causeOf(error);
  if (cause !== undefined) {
    if (hasRoom()) trace.cause = visit(cause, frames, walk);
    else omitted++;
  }
  const members = membersOf(error);
  if (members) {
    const count = Number(read(members, 'length')) || 0;
    const errors: ErrorTrace[] = (trace.errors = []);
    while (errors.length < count && hasRoom()) {
      errors.push(visit(read(members, errors.length), frames, walk));
    }
    omitted += count - errors.length;
  }
  if (omitted) trace.omittedErrors = omitted;
}

/**
 * How many of the last frames the enclosing error shows too. V8 cuts each stack at a fixed length,
 * so the run may end anywhere in the enclosing one. The top frame is always shown.
 */
export function countShared(
  frames: readonly TraceFrame[],
  enclosing: readonly TraceFrame[],
): number {
  let longest = 0;
  for (let end = enclosing.length - 1; end >= longest; end--) {
    let run = 0;
    while (run < frames.length - 1 && frames.at(-1 - run) === enclosing[end - run]) run++;
    longest = Math.max(longest, run);
  }
  return longest;
}
