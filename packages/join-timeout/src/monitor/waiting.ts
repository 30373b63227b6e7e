import { failure } from '../errors.ts';
import { requireStack } from '../memory/stack.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import type { Attachment } from './attachments.ts';
import type { Suspension } from './sections.ts';
import type { SharedMonitor } from './shared-monitor.ts';
import type { Seat } from './wait-set.ts';

/** What ends an async wait besides a notify and its timeout. */
export interface WaitOptions {
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Ends the wait when it settles: with false, or with its rejection. Use it for `Promise.race`. */
  until?: PromiseLike<unknown> | undefined;
}

/**
 * Java's `Object.wait`, for a caller that holds the monitor. Tells whether it was notified. However
 * the wait ends, `reacquire` must take the lock back first, and no deadline covers that. An
 * interrupt ends the wait and stays pending, as the caller may have a dead owner to report first.
 */
export function waitOn(
  { shared, holds, serial }: Attachment,
  call: string,
  deadline: number,
  reacquire: () => void = () => holds.acquire(Infinity),
): boolean {
  currentControl.throwIfInterrupted(call);
  const seat = takeSeat(shared);
  // The levels stay as they are: nothing else on this thread can run and look at them.
  shared.lock.release();
  currentControl.waitUntil(() => seat.isNotified(), serial, deadline, seat.bell);
  const notified = seat.withdraw();
  reacquire();
  seat.vacate();
  return notified;
}

/** The same for an async task, with an abort in place of the interrupt. */
export function waitOnAsync(
  attachment: Attachment,
  deadline: number,
  options: WaitOptions,
): Promise<boolean> {
  options.signal?.throwIfAborted();
  const seat = takeSeat(attachment.shared);
  const suspension = attachment.holds.suspend();
  const over = resume(attachment, suspension, seat, deadline, options);
  suspension.over = over;
  // Whoever abandons the wait gets an error of its own, and may have dropped this promise.
  suspension.abandoned.signal.addEventListener('abort', () => void over.catch(() => {}));
  return over;
}

async function resume(
  { shared, holds }: Attachment,
  suspension: Suspension,
  seat: Seat,
  deadline: number,
  { signal, until }: WaitOptions,
): Promise<boolean> {
  const abandoned = suspension.abandoned.signal;
  const early = new AbortController();
  const end = (): void => early.abort(null);
  let rejection: { reason: unknown } | undefined;
  abandoned.addEventListener('abort', end);
  signal?.addEventListener('abort', end);
  if (until) void Promise.resolve(until).then(end, (reason) => ((rejection = { reason }), end()));

  await seat.bell.untilAsync(() => seat.isNotified(), deadline, early.signal);
  signal?.removeEventListener('abort', end);
  const notified = seat.withdraw();
  await holds.claim(suspension, Infinity);
  seat.vacate();
  suspension.pending = false;
  for (const section of suspension.sections) {
    if (section.suspendedBy === suspension) section.suspendedBy = undefined;
  }

  if (abandoned.aborted) {
    // Nobody is left to act on it.
    if (notified) shared.waitSet.notify();
    throw failure('WAIT_ABANDONED', ['The end of a section', shared.name]);
  }
  if (shared.ownerDied) throw shared.ownerDiedError();
  if (notified) return true;
  signal?.throwIfAborted();
  if (rejection) throw rejection.reason;
  return false;
}

function takeSeat(shared: SharedMonitor): Seat {
  // Twice as much as the wait needs, which leaves enough for the contended entry that may end it.
  requireStack(2);
  const seat = shared.waitSet.takeSeat(currentOwnerId);
  if (!seat) throw failure('TOO_MANY_WAITERS', [shared.name, shared.waitSet.capacity]);
  return seat;
}
