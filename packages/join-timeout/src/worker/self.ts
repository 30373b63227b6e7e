import type { Transferable } from 'node:worker_threads';
import { failure, invalidArgument } from '../errors.ts';
import type { Monitor } from '../monitor/monitor.ts';
import { currentControl as control } from '../thread/current.ts';
import { deadlineAfter } from '../time/deadline.ts';

/** A thread as it sees itself: the first argument of its function. */
export interface ThreadSelf {
  readonly name: string;
  /** The same monitor as `thread.monitor` outside. */
  readonly monitor: Monitor;
  /** Aborts at the first interrupt, for async work. */
  readonly signal: AbortSignal;
  /** Blocks for `ms`, keeping any monitors. An interrupt ends it with `INTERRUPTED`. */
  sleep(this: void, ms: number): void;
  isInterrupted(this: void): boolean;
  /** Clears the interrupt flag and tells whether it was set, like Java's `Thread.interrupted`. */
  interrupted(this: void): boolean;
  /**
   * Has these buffers and ports moved to the starter with the result, rather than copied.
   *
   * @example
   * return self.transfer({ pixels }, [pixels.buffer]);
   */
  transfer<T>(this: void, result: T, transferList: readonly Transferable[]): T;
}

/** The identifier under which the container of a class thread binds its `ThreadSelf`. */
export const ThreadSelf: unique symbol = Symbol.for('@injectpoint/join-timeout/ThreadSelf');

export function createSelf(
  name: string,
  monitor: Monitor,
  toTransfer: Set<Transferable>,
): ThreadSelf {
  let signal: AbortSignal | undefined;
  return {
    name,
    monitor,
    get signal() {
      return (signal ??= abortOnInterrupt());
    },
    sleep(ms) {
      // Here a missing argument is a mistake, and not a wish to sleep for ever.
      control.waitUntil(() => false, 0, deadlineAfter('sleep()', ms ?? NaN));
      control.throwIfInterrupted('sleep()');
    },
    isInterrupted: () => control.isInterrupted,
    interrupted: () => control.takeInterrupt(),
    transfer(result, transferList) {
      if (!Array.isArray(transferList))
        throw invalidArgument('The second argument of transfer()', 'an array', transferList);
      for (const each of transferList as Transferable[]) toTransfer.add(each);
      return result;
    },
  };
}

function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => controller.abort(failure('INTERRUPTED', ['an async call']));
  if (control.wasEverInterrupted) abort();
  else void control.bell.untilAsync(() => control.wasEverInterrupted, Infinity).then(abort);
  return controller.signal;
}
