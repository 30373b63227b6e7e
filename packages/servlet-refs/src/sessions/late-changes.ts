import type { RequestContext } from '../context/request-context.ts';
import { outsideRequest } from '../context/storage.ts';
import { isDeliberate } from './changes/edits.ts';
import { changedTooLate } from './errors.ts';
import type { Session } from './session.ts';

/** Reports the fields and objects that were changed in place when no save was left to store them. */
export function reportLateChanges(context: RequestContext, session: Session): void {
  try {
    const edits = session.attributes.takeEdits().filter(isDeliberate);
    if (edits.length > 0) context.host.report(changedTooLate(edits.map(({ label }) => label)));
  } catch (error) {
    context.host.report(error);
  }
}

let waiting: [context: RequestContext, task: () => unknown][] = [];

/**
 * Calls `task`, which must not fail, when the rest of a request is over. A disposer makes a
 * request's end much slower, and most have closed by the next turn of the event loop anyway.
 */
export function afterAllElse(context: RequestContext, task: () => unknown): void {
  if (context.exchange.isDetached && !context.isClosed) context.onClose(task, 'last');
  else if (waiting.push([context, task]) === 1) outsideRequest(() => setImmediate(seeToWaiting));
}

function seeToWaiting(): void {
  const all = waiting;
  waiting = [];
  for (const [context, task] of all) {
    if (context.isClosed) task();
    else context.onClose(task, 'last');
  }
}
