import type { Attachment } from '../monitor/attachments.ts';
import { waitOn } from '../monitor/waiting.ts';
import { currentControl } from './current.ts';

export interface MonitorDelay {
  reacquireMs: number;
  heldBy?: string;
}

/**
 * The algorithm of Java's `Thread.join`: a synchronized method that waits on the thread's own
 * monitor. The timeout bounds only the wait, and neither the entry before it nor the one after.
 * It reads none of the data that the monitor guards, so a dead owner is left for the next entrant,
 * unless the caller is itself inside the monitor.
 */
export function joinOnMonitor(
  monitor: Attachment,
  ms: number,
  isAlive: () => boolean,
  nameOf: (ownerId: number) => string,
): MonitorDelay {
  const delay: MonitorDelay = { reacquireMs: 0 };
  const timed = (take: 'enter' | 'acquire'): void => {
    let blockedAt: number | undefined;
    monitor.holds[take](Infinity, (owner) => {
      blockedAt ??= performance.now();
      delay.heldBy = nameOf(owner);
    });
    if (blockedAt !== undefined) delay.reacquireMs += performance.now() - blockedAt;
  };

  const wasInside = monitor.holds.byCaller;
  timed('enter');
  try {
    const deadline = performance.now() + ms;
    while (isAlive()) {
      const notified = waitOn(monitor, 'javaJoin()', deadline, () => timed('acquire'));
      if (wasInside && monitor.shared.ownerDied) throw monitor.shared.ownerDiedError();
      if (!notified) currentControl.throwIfInterrupted('javaJoin()');
      if (performance.now() >= deadline) break;
    }
  } finally {
    monitor.holds.exit();
  }
  return delay;
}
