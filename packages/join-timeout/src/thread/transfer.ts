import { isSharedArrayBuffer } from 'node:util/types';
import { isMarkedAsUntransferable } from 'node:worker_threads';
import { failure, type ThreadError } from '../errors.ts';

/** The error for a value that could not be posted. Node's own does not say what is wrong in a list. */
export function notCloneable(
  what: string,
  thread: string,
  cause: unknown,
  transferList?: unknown,
): ThreadError {
  const list: unknown[] = Array.isArray(transferList) ? transferList : [];
  const cure = list.map(whyUnmovable).find((why) => why !== undefined);
  return failure('NOT_CLONEABLE', [what, thread, cure], { cause });
}

function whyUnmovable(item: unknown): string | undefined {
  if (ArrayBuffer.isView(item))
    return 'Its transfer list has a typed array or a Buffer: list the .buffer of that instead.';
  if (isSharedArrayBuffer(item))
    return 'Its transfer list has a SharedArrayBuffer, which is shared without being listed.';
  if (isMarkedAsUntransferable(item as object))
    return 'Its transfer list has memory that cannot be moved, such as the pool behind a small Buffer: leave that out, to have it copied.';
  return undefined;
}
