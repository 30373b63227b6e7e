import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type ResourceLimits,
  type WorkerOptions,
} from 'node:worker_threads';
import { failure, invalidArgument } from '../errors.ts';
import { attach } from '../monitor/attachments.ts';
import { type AbortOptions, Monitor } from '../monitor/monitor.ts';
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import {
  askSupervisor,
  awaitSupervisor,
  connect,
  supervisorFailure,
  tellSupervisor,
} from '../supervisor/link.ts';
import type { Ending } from '../supervisor/messages.ts';
import { deadlineAfter } from '../time/deadline.ts';
import { Control, type ThreadState } from './control.ts';
import { context, currentControl, plainName } from './current.ts';
import { joinOnMonitor, type MonitorDelay } from './java-join.ts';
import { type PackedError, unpackError } from './packed-error.ts';

export interface ThreadOptions {
  /** Shown in errors and thread dumps. Default `Thread-0`, `Thread-1` and so on. */
  name?: string | undefined;
  /** The second argument of the thread's function, copied as by `postMessage` when it starts. */
  data?: unknown;
  /** The buffers and ports in `data` to move rather than copy. */
  transferList?: WorkerOptions['transferList'];
  /** Lets the process exit while the thread is still running. */
  daemon?: boolean | undefined;
  /** As for `Worker`. A thread that passes them fails with `ERR_WORKER_OUT_OF_MEMORY`. */
  resourceLimits?: ResourceLimits | undefined;
  /** As for `Worker`. By default the thread has the Node options of the process. */
  execArgv?: string[] | undefined;
}

export interface JoinResult {
  outcome: 'finished' | 'failed' | 'timed-out';
  elapsedMs: number;
  /** How much of that was spent blocked on the thread's monitor. Always 0 except for `javaJoin`. */
  reacquireMs: number;
  /** The thread that held the monitor, if `javaJoin` was blocked on it. */
  heldBy?: string;
  /** Why the thread failed, if it did. */
  error?: Error;
}

interface Outcome<Result> {
  result?: Result;
  error?: Error;
}

let unnamedThreads = 0;

/**
 * Runs the default export of a module on a worker thread.
 *
 * @example
 * const thread = new Thread<number>(new URL('./sum.js', import.meta.url), { data: [1, 2] }).start();
 * const { outcome } = await thread.joinAsync(500);
 * if (outcome === 'timed-out') await thread.terminate();
 */
export class Thread<Result = unknown> {
  readonly name: string;
  /** The thread's own monitor: `self.monitor` inside it, and the one that `javaJoin` waits on. */
  readonly monitor: Monitor;
  readonly #url: string;
  readonly #options: ThreadOptions;
  readonly #serial = ++context.serial;
  readonly #control = new Control();
  #ports: { values: MessagePort; death: MessagePort } | undefined;
  #ending: Outcome<Result> | undefined;

  /** `module` is a URL or an absolute path. */
  constructor(module: URL | string, options: ThreadOptions = {}) {
    this.#url = toUrl(module);
    this.#options = { ...options };
    this.name = this.#options.name ?? `Thread-${unnamedThreads++}`;
    this.monitor = new Monitor({ name: this.name });
  }

  get state(): ThreadState {
    return this.#control.state;
  }

  /** What the thread's function returned, once it has finished. */
  get result(): Result | undefined {
    return this.#readEnding()?.result;
  }

  /** Why the thread failed, once it has. */
  get error(): Error | undefined {
    return this.#readEnding()?.error;
  }

  /** True from `start` until the worker is gone. */
  isAlive(): boolean {
    const { state } = this;
    return state !== 'NEW' && state !== 'TERMINATED';
  }

  /** Returns at once; the worker starts and loads its module in the background. */
  start(): this {
    if (this.state !== 'NEW') throw failure('ALREADY_STARTED', [this.name]);
    connect();
    const { data, transferList = [], daemon, resourceLimits, execArgv } = this.#options;
    const { port1: values, port2: port } = new MessageChannel();
    const { port1: death, port2: deathPort } = new MessageChannel();
    // Set first, because once the supervisor is told, the state is the thread's to write.
    this.#control.state = 'RUNNABLE';
    try {
      values.postMessage(data, transferList);
      tellSupervisor(
        {
          type: 'start',
          serial: this.#serial,
          job: { url: this.#url, name: this.name, port, monitor: this.monitor.buffer },
          controlCells: this.#control.cells,
          deathPort,
          resourceLimits,
          execArgv,
        },
        [port, deathPort],
      );
    } catch (cause) {
      this.#control.state = 'NEW';
      values.close();
      death.close();
      throw failure('NOT_CLONEABLE', ['data', this.name], { cause });
    }
    // Listening on the port is what keeps the process alive while the thread runs.
    death.on('message', (error: PackedError) => this.#died(values, error));
    death.on('close', () => this.#ending ?? this.#end({ error: supervisorFailure('has stopped') }));
    if (daemon) death.unref();
    this.#ports = { values, death };
    return this;
  }

  /** Resolves once the module has loaded and its function is being called, or the thread is dead. */
  async running(options?: AbortOptions): Promise<void> {
    await this.#until(() => this.#control.runningAs !== 0 || !this.isAlive(), Infinity, options);
  }

  /** Sets the interrupt flag, which makes `sleep`, `wait` and the blocking joins throw in the thread. */
  interrupt(): void {
    this.#control.interrupt();
    tellSupervisor({ type: 'interrupt', serial: this.#serial });
  }

  isInterrupted(): boolean {
    return this.#control.isInterrupted;
  }

  /** Stops the thread wherever it is, without running its `finally` blocks, and waits for its end. */
  async terminate(): Promise<void> {
    if (this.state === 'NEW') this.#end({ error: failure('THREAD_TERMINATED', [this.name]) });
    tellSupervisor({ type: 'terminate', serial: this.#serial });
    await this.joinAsync();
  }

  /** Blocks until the thread ends or `ms` pass, whatever it holds. 0 polls; no argument has no limit. */
  join(ms?: number): JoinResult {
    const calledAt = performance.now();
    const deadline = deadlineAfter('join()', ms);
    if (this.isAlive()) {
      awaitSupervisor(deadline);
      currentControl.waitUntil(() => !this.isAlive(), this.#serial, deadline);
      if (this.isAlive()) currentControl.throwIfInterrupted('join()');
    }
    return this.#report(calledAt);
  }

  /** Like `join`, without blocking the event loop. An abort ends the join and leaves the thread be. */
  async joinAsync(ms?: number, options?: AbortOptions): Promise<JoinResult> {
    const calledAt = performance.now();
    await this.#until(() => !this.isAlive(), deadlineAfter('joinAsync()', ms), options);
    return this.#report(calledAt);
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
    return this.#report(calledAt, delay);
  }

  async #until(isDone: () => boolean, deadline: number, options?: AbortOptions): Promise<void> {
    const signal = options?.signal;
    signal?.throwIfAborted();
    if (!(await this.#control.bell.untilAsync(isDone, deadline, signal))) signal?.throwIfAborted();
  }

  #report(calledAt: number, delay: MonitorDelay = { reacquireMs: 0 }): JoinResult {
    const times = { elapsedMs: performance.now() - calledAt, ...delay };
    if (this.isAlive()) return { outcome: 'timed-out', ...times };
    const { error } = this;
    return error ? { outcome: 'failed', ...times, error } : { outcome: 'finished', ...times };
  }

  #nameOf(ownerId: number): string {
    if (ownerId === this.#control.runningAs) return this.name;
    return (askSupervisor({ type: 'name', ownerId }) as string | undefined) ?? plainName(ownerId);
  }

  /** Reads the port directly, as a thread that has been blocked has had no `message` event yet. */
  #readEnding(): Outcome<Result> | undefined {
    const ports = this.#ports;
    const received = ports && receiveMessageOnPort(ports.death);
    if (received) this.#died(ports.values, received.message as PackedError);
    return this.#ending;
  }

  /** What the thread itself reported counts before the supervisor's `error`. */
  #died(values: MessagePort, error: PackedError): void {
    let ending: Ending;
    try {
      ending = (receiveMessageOnPort(values)?.message as Ending | undefined) ?? { error };
    } catch (cause) {
      // A worker has a larger stack than the main thread, and can send what is too deep to read.
      return this.#end({ error: failure('NOT_CLONEABLE', ['result', this.name], { cause }) });
    }
    if ('error' in ending) this.#end({ error: unpackError(ending.error) });
    else this.#end({ result: ending.result as Result });
  }

  #end(outcome: Outcome<Result>): void {
    this.#ending = outcome;
    this.#ports?.values.close();
    this.#ports?.death.close();
    this.#ports = undefined;
    // The supervisor does this too, but a moment after its message, and only if it is still there.
    this.#control.markEnded();
  }
}

function toUrl(module: URL | string): string {
  if (module instanceof URL) return module.href;
  if (typeof module === 'string') {
    if (isAbsolute(module)) return pathToFileURL(module).href;
    if (URL.canParse(module)) return module;
  }
  const expected = "an absolute path or a URL, such as new URL('./worker.js', import.meta.url)";
  throw invalidArgument('The module of a Thread', expected, module);
}
