import { failure, invalidArgument } from '../errors.ts';
import {
  isOptions,
  optionsCheck,
  TIME_LIMIT_BY_SIGNAL,
  TIME_LIMIT_FIRST,
  warnOfIgnored,
} from '../ignored.ts';
import { context, currentControl, currentOwnerId, plainName } from '../thread/current.ts';
import { deadlineAfter } from '../time/deadline.ts';
import { enterAsync, inSection } from './async-entry.ts';
import { attach, type Attachment, keepFor } from './attachments.ts';
import type { Holds } from './holds.ts';
import { SharedMonitor } from './shared-monitor.ts';
import { waitOn, waitOnAsync, type WaitOptions } from './waiting.ts';

export interface MonitorOptions {
  /** Shown in errors and thread dumps, cut to 128 bytes. */
  name?: string | undefined;
  /** How many callers can be in `wait` or `waitAsync` at once. Each takes 12 bytes. Default 1024. */
  maxWaiters?: number | undefined;
}

export interface AbortOptions {
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const MOST_WAITERS = 65_536;

const check = {
  monitor: optionsCheck('new Monitor()', ['name', 'maxWaiters']),
  enterAsync: optionsCheck('enterAsync()', ['signal'], 'For a time limit, use tryEnterAsync(ms).'),
  tryEnterAsync: optionsCheck('tryEnterAsync()', ['signal'], TIME_LIMIT_FIRST),
  synchronizedAsync: optionsCheck('synchronizedAsync()', ['signal'], TIME_LIMIT_BY_SIGNAL),
  waitAsync: optionsCheck('waitAsync()', ['signal', 'until'], TIME_LIMIT_FIRST),
  recoverAsync: optionsCheck('recoverAsync()', ['signal'], TIME_LIMIT_BY_SIGNAL),
};

/** How `Monitor.from` hands the constructor a monitor that already exists. */
const EXISTING = Symbol('existing');

/**
 * A reentrant lock with a wait set, like the one in every Java object, shared between threads.
 *
 * @example
 * const monitor = new Monitor(); // Monitor.from(monitor.buffer) in another thread
 * monitor.synchronized(() => {
 *   while (!isReady()) monitor.wait();
 * });
 */
export class Monitor {
  /** Send this to another thread, and open it there with `Monitor.from`. */
  readonly buffer: SharedArrayBuffer;
  readonly name: string;
  readonly #attachment: Attachment;
  readonly #shared: SharedMonitor;
  readonly #holds: Holds;

  constructor(options: MonitorOptions = {}) {
    this.#attachment =
      (options as { [EXISTING]?: Attachment })?.[EXISTING] ?? attach(create(options));
    this.#shared = this.#attachment.shared;
    this.#holds = this.#attachment.holds;
    this.buffer = this.#shared.buffer;
    this.name = this.#shared.name;
    keepFor(this.#attachment, this);
  }

  /** Opens the monitor whose `buffer` this is, in any thread or plain `Worker`. */
  static from(buffer: SharedArrayBuffer): Monitor {
    const attachment = attach(SharedMonitor.open(buffer));
    const known = attachment.monitor?.deref() as Monitor | undefined;
    return known ?? new Monitor({ [EXISTING]: attachment } as MonitorOptions);
  }

  /** Whether the calling code holds the monitor, like Java's `Thread.holdsLock`. */
  isHeld(): boolean {
    return this.#holds.byCaller;
  }

  /** Blocks until the thread holds the monitor. An interrupt does not end this wait. */
  enter(): void;
  enter(ms?: unknown): void {
    if (typeof ms === 'number') warnOfIgnored('enter()', 'a time limit', 'Use tryEnter(ms).');
    this.#enter(Infinity);
  }

  /** Like `enter`, but gives up after `ms` and returns false. */
  tryEnter(ms = 0): boolean {
    // Reading the clock would cost more than an uncontended entry does.
    return this.#enter(ms === 0 ? 0 : deadlineAfter('tryEnter()', ms));
  }

  /** Gives up one level, taken by `enter`, `tryEnter` or their async forms. */
  exit(): void {
    this.#holds.exit();
  }

  /** Runs `body` holding the monitor, and returns its result. */
  synchronized<T>(body: () => T): T {
    this.#checkSynchronous('synchronized', body);
    return this.#checkResult('synchronized', this.#holds.during(body, false));
  }

  /**
   * Releases every level until a notify, an interrupt or `ms`, then takes them all back, however
   * long that takes. Returns false if it timed out. Unlike Java's, 0 does not mean for ever.
   */
  wait(ms?: number): boolean {
    const deadline = deadlineAfter('wait()', ms);
    this.#checkHeld('wait()');
    const notified = waitOn(this.#attachment, 'wait()', deadline);
    // Both come before an interrupt, which then stays pending.
    if (this.#shared.ownerDied) throw this.#shared.ownerDiedError();
    if (!notified) currentControl.throwIfInterrupted('wait()');
    return notified;
  }

  /** Wakes the waiter that has waited longest. */
  notify(): void {
    this.#checkHeld('notify()');
    this.#shared.waitSet.notify();
  }

  notifyAll(): void {
    this.#checkHeld('notifyAll()');
    this.#shared.waitSet.notifyAll();
  }

  /**
   * Reopens the monitor after `OWNER_DIED`. Runs `repair` holding it, unless another caller has
   * already recovered it, and tells whether it did. If `repair` throws, the monitor stays closed.
   */
  recover(repair: () => void = () => {}): boolean {
    this.#checkSynchronous('recover', repair);
    return this.#holds.during(() => {
      if (!this.#shared.ownerDied) return false;
      this.#checkResult('recover', repair());
      this.#shared.markRecovered();
      return true;
    }, true);
  }

  /** Enters without blocking; pair it with `exit`. To nest entries, use `synchronizedAsync`. */
  async enterAsync(options?: AbortOptions): Promise<void> {
    check.enterAsync(options);
    await enterAsync(this.#attachment, Infinity, options?.signal);
  }

  async tryEnterAsync(ms = 0, options?: AbortOptions): Promise<boolean> {
    const deadline = deadlineAfter('tryEnterAsync()', ms);
    check.tryEnterAsync(options);
    return await enterAsync(this.#attachment, deadline, options?.signal);
  }

  /** Holds the monitor until `body` settles. Calls made from `body` re-enter; other tasks queue. */
  async synchronizedAsync<T>(body: () => T | PromiseLike<T>, options?: AbortOptions): Promise<T> {
    checkFunction('synchronizedAsync', body);
    check.synchronizedAsync(options);
    return await inSection(this.#attachment, body, false, options?.signal);
  }

  /**
   * Like `wait`, without blocking. Always await it, as the monitor is not held until it settles:
   * to end it early, give it `ms`, `signal` or `until` rather than racing it.
   */
  waitAsync(options: WaitOptions): Promise<boolean>;
  waitAsync(ms?: number, options?: WaitOptions): Promise<boolean>;
  waitAsync(ms?: number | WaitOptions, options?: WaitOptions): Promise<boolean> {
    if (isOptions(ms)) return this.waitAsync(undefined, ms);
    // Not an async method, whose own promise would count as unhandled when a wait is abandoned.
    try {
      const deadline = deadlineAfter('waitAsync()', ms);
      check.waitAsync(options);
      checkWaitOptions(options ?? {});
      this.#checkHeld('waitAsync()');
      return waitOnAsync(this.#attachment, deadline, options ?? {});
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async recoverAsync(repair: () => unknown = () => {}, options?: AbortOptions): Promise<boolean> {
    checkFunction('recoverAsync', repair);
    check.recoverAsync(options);
    const mend = async (): Promise<boolean> => {
      if (!this.#shared.ownerDied) return false;
      await repair();
      this.#checkHeld('The end of a repair');
      this.#shared.markRecovered();
      return true;
    };
    return await inSection(this.#attachment, mend, true, options?.signal);
  }

  #enter(deadline: number): boolean {
    if (!this.#holds.enter(deadline)) return false;
    // Nested entries pass, so that a repair can call code that synchronizes.
    if (this.#shared.ownerDied && this.#holds.single) this.#refuse();
    return true;
  }

  /** Leaves first: a caller whose `enter` throws never reaches its `exit`. */
  #refuse(): never {
    try {
      throw this.#shared.ownerDiedError();
    } finally {
      this.#holds.exit();
    }
  }

  #checkHeld(call: string): void {
    if (!this.isHeld()) throw this.#holds.refusal(call);
  }

  #checkSynchronous(call: string, body: () => unknown): void {
    checkFunction(call, body);
    if ((body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') {
      throw failure('ASYNC_CALLBACK', [call, this.name]);
    }
  }

  /** A plain function that returns a promise can only be caught after it has run. */
  #checkResult<T>(call: string, result: T): T {
    if (typeof (result as { then?: unknown } | undefined)?.then !== 'function') return result;
    throw failure('ASYNC_CALLBACK', [call, this.name]);
  }
}

function create(options: MonitorOptions): SharedMonitor {
  if (!isOptions(options)) {
    const expected = 'an options object (to open a buffer, use Monitor.from)';
    throw invalidArgument('The argument of new Monitor()', expected, options);
  }
  check.monitor(options);
  const serial = ++context.serial;
  const { name = `${plainName(currentOwnerId)}#${serial}`, maxWaiters = 1024 } = options;
  if (typeof name !== 'string') throw invalidArgument('The name option', 'a string', name);
  if (!Number.isInteger(maxWaiters) || maxWaiters < 0 || maxWaiters > MOST_WAITERS) {
    const expected = `a whole number from 0 to ${MOST_WAITERS}`;
    throw invalidArgument('The maxWaiters option', expected, maxWaiters);
  }
  return SharedMonitor.create(name, maxWaiters, currentOwnerId, serial);
}

/** Before the monitor is given up, so that a mistake cannot leave the caller without it. */
function checkWaitOptions({ signal, until }: WaitOptions): void {
  if (signal != null && typeof signal.addEventListener !== 'function')
    throw invalidArgument('The signal option', 'an AbortSignal', signal);
  if (until !== undefined && typeof until?.then !== 'function')
    throw invalidArgument('The until option', 'a promise', until);
}

function checkFunction(call: string, body: unknown): void {
  if (typeof body !== 'function')
    throw invalidArgument(`The argument of ${call}()`, 'a function', body);
}
