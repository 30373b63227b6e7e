import { failure } from '../errors.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import type { Attachment } from './attachments.ts';
import type { SharedMonitor } from './shared-monitor.ts';
import type { Seat } from './wait-set.ts';

/**
 * Java's `Object.wait`, for a caller that holds the monitor. Tells whether it was notified. However
 * the wait ends, `reacquire` must take the lock back first, and no deadline covers that.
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
  // A waiter that took a notify must return to act on it, so its interrupt stays pending.
  if (!notified) currentControl.throwIfInterrupted(call);
  return notified;
}

/** The same for an async task, with an abort in place of the interrupt. */
export async function waitOnAsync(
  { shared, holds }: Attachment,
  deadline: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  signal?.throwIfAborted();
  const seat = takeSeat(shared);
  const levels = holds.suspend();
  await seat.bell.untilAsync(() => seat.isNotified(), deadline, signal);
  const notified = seat.withdraw();
  await holds.claim(levels, Infinity);
  seat.vacate();
  if (!notified) signal?.throwIfAborted();
  return notified;
}

function takeSeat(shared: SharedMonitor): Seat {
  const seat = shared.waitSet.takeSeat(currentOwnerId);
  if (!seat) throw failure('TOO_MANY_WAITERS', [shared.name, shared.waitSet.capacity]);
  return seat;
}
