import { inspect } from '../builtins.ts';
import { failure } from '../errors.ts';
import { attach } from '../monitor/attachments.ts';
import { type AbortOptions, Monitor } from '../monitor/monitor.ts';
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import { askSupervisor, awaitSupervisor, tellSupervisor } from '../supervisor/link.ts';
import { deadlineAfter } from '../time/deadline.ts';
import type { Control, ThreadState } from './control.ts';
import { currentControl, plainName } from './current.ts';
import { joinOnMonitor, type MonitorDelay } from './java-join.ts';
import { check, type StopOptions, stopDeadlines, type ThreadOptions, toUrl } from './options.ts';
import { Run } from './run.ts';

export interface JoinResult {
  outcome: 'finished' | 'failed' | 'timed-out';
  /** The whole call. */
  elapsedMs: number;
  /** How much of that was spent blocked on the thread's monitor. Always 0 except for `javaJoin`. */
  reacquireMs: number;
  /** The thread that held the monitor, if `javaJoin` was blocked on it. */
  heldBy?: string;
  /** Why the thread failed, if it did. It is decoded when first read. */
  error?: Error;
}

export interface StopResult {
  /** `stuck` means that it had not ended by the timeout, as a native call cannot be terminated. */
  outcome: 'finished' | 'failed' | 'terminated' | 'stuck';
  elapsedMs: number;
  /** For `failed` and `terminated`. A thread that lets the interrupt end it fails with `INTERRUPTED`. */
  error?: Error;
}

let unnamedThreads = 0;

/**
 * Runs the default export of a module on a worker thread.
 *
 * @example
 * const thread = new Thread<number>(new URL('./sum.js', import.meta.url), { data: [1, 2] }).start();
 * const { outcome } = await thread.joinAsync(500);
 * if (outcome === 'timed-out') await thread.stop({ graceMs: 300, timeoutMs: 1000 });
 */
export class Thread<Result = unknown> {
  readonly name: string;
  /** The thread's own monitor: `self.monitor` inside it, and the one that `javaJoin` waits on. */
  readonly monitor: Monitor;
  readonly #url: string;
  readonly #options: ThreadOptions;
  readonly #run: Run;
  readonly #control: Control;

  /** `module` is a URL or an absolute path. */
  constructor(module: URL | string, options: ThreadOptions = {}) {
    this.#url = toUrl(module);
    check.thread(options);
    this.#options = { ...options };
    this.name = this.#options.name ?? `Thread-${unnamedThreads++}`;
    this.#run = new Run(this.name);
    this.#control = this.#run.control;
    this.monitor = new Monitor({ name: this.name });
  }

  get state(): ThreadState {
    return this.#control.state;
  }

  /** What the thread's function returned, once it has finished. It is decoded when first read. */
  get result(): Result | undefined {
    return this.#run.result as Result | undefined;
  }

  /** Why the thread failed, once it has. */
  get error(): Error | undefined {
    return this.#run.error;
  }

  /** True from `start` until the thread can run no more code. */
  isAlive(): boolean {
    const { state } = this;
    return state !== 'NEW' && state !== 'TERMINATED';
  }

  /** Returns at once; the worker starts and loads its module in the background. */
  start(): this {
    if (this.state !== 'NEW') throw failure('ALREADY_STARTED', [this.name]);
    this.#run.start(this.#url, this.monitor.buffer, this.#options);
    return this;
  }

  /** Resolves once the module has loaded and its function is being called, or the thread is dead. */
  async running(options?: AbortOptions): Promise<void> {
    check.running(options);
    await this.#until(() => this.#control.runningAs !== 0 || !this.isAlive(), Infinity, options);
  }

  /** Sets the interrupt flag, which makes `sleep`, `wait` and the blocking joins throw in the thread. */
  interrupt(): void {
    this.#control.interrupt();
    tellSupervisor({ type: 'interrupt', serial: this.#run.serial });
  }

  isInterrupted(): boolean {
    return this.#control.isInterrupted;
  }

  /** Stops the thread wherever it is, without running its `finally` blocks, and waits for its end. */
  async terminate(): Promise<void> {
    this.#askToTerminate();
    await this.#untilEnded(Infinity);
  }

  /**
   * Interrupts the thread, gives it `graceMs` to end, and then terminates it. Resolves within
   * `timeoutMs` of the call, whatever the thread does.
   */
  async stop(options: StopOptions = {}): Promise<StopResult> {
    const calledAt = performance.now();
    const { graceEnds, deadline } = stopDeadlines(options);
    if (this.isAlive()) this.interrupt();
    await this.#untilEnded(graceEnds);
    this.#askToTerminate();
    await this.#untilEnded(deadline);
    const { verdict } = this.#control;
    if (!verdict) return this.#report({ outcome: 'stuck' }, calledAt);
    if (verdict === 'returned') return this.#report({ outcome: 'finished' }, calledAt);
    return this.#report({ outcome: verdict === 'terminated' ? verdict : 'failed' }, calledAt);
  }

  /** Blocks until the thread ends or `ms` pass, whatever it holds. 0 polls; no argument has no limit. */
  join(ms?: number): JoinResult {
    const calledAt = performance.now();
    const deadline = deadlineAfter('join()', ms);
    if (this.isAlive()) {
      awaitSupervisor(deadline);
      currentControl.waitUntil(() => !this.isAlive(), this.#run.serial, deadline);
      if (this.isAlive()) currentControl.throwIfInterrupted('join()');
    }
    return this.#joined(calledAt);
  }

  /** Like `join`, without blocking the event loop. An abort ends the join and leaves the thread be. */
  async joinAsync(ms?: number, options?: AbortOptions): Promise<JoinResult> {
    const calledAt = performance.now();
    check.joinAsync(options);
    await this.#untilEnded(deadlineAfter('joinAsync()', ms), options);
    return this.#joined(calledAt);
  }

  /**
   * Joins exactly as Java does, hazard included: it cannot return while another thread holds
   * `monitor`, however long ago `ms` ran out. As in Java, 0 has no limit.
   */
  javaJoin(ms = 0): JoinResult {
    const calledAt = performance.now();
    const deadline = deadlineAfter('javaJoin()', ms === 0 ? undefined : ms);
    if (this.isAlive()) awaitSupervisor(deadline);
    const left = deadline - performance.now();
    const monitor = attach(new SharedMonitor(this.monitor.buffer));
    const delay = joinOnMonitor(
      monitor,
      left,
      () => this.isAlive(),
      (id) => this.#nameOf(id),
    );
    return this.#joined(calledAt, delay);
  }

  #askToTerminate(): void {
    if (this.state === 'NEW') this.#control.markEnded('terminated');
    if (this.isAlive()) tellSupervisor({ type: 'terminate', serial: this.#run.serial });
  }

  #untilEnded(deadline: number, options?: AbortOptions): Promise<void> {
    return this.#until(() => !this.isAlive(), deadline, options);
  }

  async #until(isDone: () => boolean, deadline: number, options?: AbortOptions): Promise<void> {
    const signal = options?.signal;
    signal?.throwIfAborted();
    if (!(await this.#control.bell.untilAsync(isDone, deadline, signal))) signal?.throwIfAborted();
  }

  #joined(calledAt: number, delay: MonitorDelay = { reacquireMs: 0 }): JoinResult {
    if (this.isAlive()) return this.#report({ outcome: 'timed-out', ...delay }, calledAt);
    const { verdict = 'returned' } = this.#control;
    const outcome = verdict === 'returned' ? 'finished' : 'failed';
    return this.#report({ outcome, ...delay }, calledAt);
  }

  /** Adds the time, last of all, and an `error` that costs nothing until it is read. */
  #report<const Facts extends { outcome: string }>(
    facts: Facts,
    calledAt: number,
  ): Facts & { elapsedMs: number } {
    const report = Object.assign({ outcome: facts.outcome, elapsedMs: 0 }, facts);
    if (facts.outcome === 'failed' || facts.outcome === 'terminated') {
      const settle = (value: unknown): unknown =>
        Object.defineProperty(report, 'error', { value, writable: true });
      Object.defineProperties(report, {
        error: { get: () => this.error, set: settle, enumerable: true, configurable: true },
        // Or a log would show `[Getter]`.
        [inspect.custom]: { value: () => ({ ...report }) },
      });
    }
    report.elapsedMs = performance.now() - calledAt;
    return report;
  }

  #nameOf(ownerId: number): string {
    if (ownerId === this.#control.runningAs) return this.name;
    return (askSupervisor({ type: 'name', ownerId }) as string | undefined) ?? plainName(ownerId);
  }
}
