import type { StackFrame } from '../stack/frame.ts';

/** A frame in the original source, with its path as the trace shows it. */
export interface TraceFrame extends StackFrame {
  /** What the square brackets hold, such as `git: 1a2b3c4` or `router@2.2.0`. */
  readonly tag?: string;
  /** The whole hash or number, where the tag names a revision. */
  readonly revision?: string;
  readonly link?: string;
  /** The line as it stood in the stack, where it names no place in a file. */
  readonly text?: string;
}

/** The JSON form of anything thrown. */
export interface ErrorTrace {
  /** Absent where the value is not an error. */
  name?: string;
  message: string;
  code?: string | number;
  /** What stands before the frames, where that is more than `name: message`. */
  header?: string;
  frames: TraceFrame[];
  /** How many further frames are left out because the enclosing error shows them. */
  sharedFrames?: number;
  /** How many further frames are left out because there are too many. */
  omittedFrames?: number;
  /** The members of an `AggregateError`. */
  errors?: ErrorTrace[];
  cause?: ErrorTrace;
  /** How many members, and the cause if any, are left out because there are too many. */
  omittedErrors?: number;
  /** Set where this is one of the errors that enclose it. */
  circular?: true;
}

export function titleOf({ name, message }: ErrorTrace): string {
  return name && message ? `${name}: ${message}` : name || message;
}
