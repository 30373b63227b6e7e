import { type ErrorReporter, type HttpProblem, problemFor } from '../errors.ts';
import type { Exchange, ResponseGate } from '../http/exchange.ts';
import { type Frame, inFrame } from './storage.ts';

/** A request goes through these in order. One whose client leaves skips ahead to `after-response`. */
export type Phase = 'prepare' | 'handle' | 'before-response' | 'after-response' | 'closed';

/** Gives a promise only where it has to wait, so that most requests make none. */
export type Step<Argument> = (argument: Argument) => Promise<unknown> | undefined;

export interface PhaseHost<Request> {
  readonly report: ErrorReporter;
  /** Run in order for each request, to fetch what is later read synchronously. */
  readonly preparations: readonly Step<Request>[];
  /** The requests that have work to do after their response, which a shutdown waits for. */
  readonly unfinished: Set<Phases>;
}

/** What features have hung on a request. Most requests never need one. */
class Tasks {
  readonly beforeResponse: ((status: number) => unknown)[] = [];
  readonly pending = new Set<Promise<unknown>>();
  readonly afterResponse: (() => unknown)[] = [];
  readonly disposers: (() => unknown)[] = [];
  /** Whether the `beforeResponse` tasks are running, to which the response is still open. */
  isAnswering = false;
  closing: Promise<void> | undefined;
}

/** The course of one request. Features hang their work on it, and it knows none of them. */
export abstract class Phases implements ResponseGate {
  abstract readonly host: PhaseHost<this>;
  readonly exchange: Exchange;
  readonly #frame: Frame = { request: this };
  #phase: Phase = 'prepare';
  #tasks: Tasks | undefined;
  #save: Step<boolean> | undefined;
  /** How far the response has been let through. */
  #passed: 'nothing' | 'start' | 'all' = 'nothing';
  #passing: Promise<unknown> | undefined;

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  get phase(): Phase {
    return this.#phase;
  }

  /**
   * A timer or a pool that outlives its request must not serve that user's values to later ones.
   * But a handler whose client has gone keeps its context, so that it can finish its work.
   */
  get isActive(): boolean {
    return this.#phase !== 'closed' || !this.exchange.responseEnded;
  }

  /** Whether it is too late to add a task. */
  get isClosed(): boolean {
    // Not every server tells of a client that leaves unless it is asked to.
    if (!this.#tasks && this.exchange.clientGone) this.#markClosed();
    return this.#phase === 'closed';
  }

  /** Whether it is too late to change the response's headers. */
  get headersSent(): boolean {
    return !this.#tasks?.isAnswering && this.exchange.headersSent;
  }

  /** Whether it is too late for a change to be saved. */
  get isFinal(): boolean {
    return !this.#tasks?.isAnswering && (this.#passed === 'all' || this.exchange.responseEnded);
  }

  /** What a shutdown should wait for now. A request that is still being handled is not waited for. */
  get remainingWork(): Promise<unknown> | undefined {
    const { exchange } = this;
    if (this.#tasks?.pending.size) return Promise.all(this.#tasks.pending);
    if (this.#phase === 'closed' || !(exchange.responseEnded || exchange.clientGone)) return;
    return this.#tasks?.closing ?? new Promise<void>((resolve) => this.onClose(resolve));
  }

  run<T>(task: () => T): T {
    return inFrame(this.#frame, task);
  }

  /**
   * For replacing a method. V8 puts a function literal that is assigned straight to a property in
   * its old space, where it would keep the whole request until a full collection.
   */
  bind<Args extends unknown[], T>(task: (...args: Args) => T): (...args: Args) => T {
    return (...args) => this.run(() => task(...args));
  }

  prepare(from = 0): Promise<unknown> | undefined {
    const { preparations } = this.host;
    for (let at = from; at < preparations.length; at++) {
      const pending = preparations[at]?.(this);
      if (pending) return pending.then(() => this.prepare(at + 1));
    }
    if (this.#phase === 'prepare') this.#phase = 'handle';
    return undefined;
  }

  /** Awaited before the first byte and the save, the last one added first. A failure is the answer. */
  beforeResponse(task: (status: number) => unknown): void {
    this.#engage().beforeResponse.push(task);
    this.exchange.holdResponse(this);
  }

  /** `save` runs before the first byte, and again (`last`) before the response is complete. */
  saveWith(save: Step<boolean>): void {
    if (this.#save || this.isFinal) return;
    this.#save = save;
    this.exchange.holdResponse(this);
    // A stream is saved again when its client goes, so that has to be noticed.
    if (this.exchange.headersSent && this.#passed === 'nothing') this.#startPassing();
  }

  /** Keeps the request and its beans until `work` is done. It must not reject. */
  waitUntil(work: Promise<unknown>): void {
    const tasks = this.#engage();
    const followed: Promise<unknown> = work.then(() => tasks.pending.delete(followed));
    tasks.pending.add(followed);
    if (this.#phase !== 'closed') return;
    // Its client has gone, and its handler is still at work.
    this.#phase = 'after-response';
    this.host.unfinished.add(this);
    tasks.closing = this.run(() => this.#finish(tasks));
  }

  /** The listener runs while the request's beans are still alive. It must not fail. */
  afterResponse(listener: () => unknown): void {
    this.#engage().afterResponse.push(listener);
  }

  /** `dispose` must not fail. The last one added runs first, unless it asks to be `last`. */
  onClose(dispose: () => unknown, place?: 'last'): void {
    this.#engage().disposers[place ? 'unshift' : 'push'](dispose);
  }

  pass(last: boolean): Promise<unknown> | undefined {
    if (this.#passed === 'all') return undefined;
    const tasks = this.#tasks;
    const isPresent = this.#phase === 'handle' || this.#phase === 'prepare';
    if (isPresent) this.#phase = 'before-response';
    if (last) this.#passed = 'all';
    else this.#startPassing();

    const save = (): Promise<unknown> | undefined => this.#save?.(last);
    if (!tasks?.beforeResponse.length) return (this.#passing = this.run(save));
    if (isPresent && !this.exchange.clientGone)
      return (this.#passing = this.run(() => this.#answer(tasks).then(save)));
    // Work that was never completed must not be recorded in the session as done.
    this.#passed = 'all';
    return undefined;
  }

  refuse(error: unknown): HttpProblem {
    this.#passed = 'all';
    return problemFor(error, this.host.report);
  }

  /** Ends the request, once, whether its response was sent or its client has gone. */
  close(): Promise<void> | undefined {
    const tasks = this.#tasks;
    if (!tasks || this.#phase === 'closed') return this.#markClosed();
    this.#phase = 'after-response';
    return (tasks.closing ??= this.run(() => this.#finish(tasks)));
  }

  #startPassing(): void {
    this.#passed = 'start';
    this.#engage();
  }

  #engage(): Tasks {
    if (!this.#tasks) {
      this.#tasks = new Tasks();
      if (this.#phase !== 'closed') this.host.unfinished.add(this);
      this.exchange.watchClient?.(() => void this.close());
    }
    return this.#tasks;
  }

  async #answer(tasks: Tasks): Promise<void> {
    tasks.isAnswering = true;
    try {
      // Not within the handler's call that sends: the response is held only once that returns.
      await Promise.resolve();
      for (let task; (task = tasks.beforeResponse.pop());) await task(this.exchange.status);
    } finally {
      tasks.isAnswering = false;
    }
  }

  async #finish({ pending, afterResponse, disposers }: Tasks): Promise<void> {
    // A failure of that one has gone to whoever holds the response.
    await this.#passing?.catch(() => (this.#passed = 'all'));
    while (pending.size > 0) await Promise.all(pending);
    for (const listener of afterResponse.splice(0)) await listener();
    // A stream that its client cuts short never passes again, and an event stream always ends so.
    if (this.#passed === 'start') await this.#save?.(false)?.catch((error) => this.refuse(error));
    // One by one, because each can make another bean, or more work.
    while (pending.size > 0 || disposers.length > 0)
      await (pending.size > 0 ? Promise.all(pending) : disposers.pop()?.());
    this.#markClosed();
  }

  #markClosed(): undefined {
    this.#phase = 'closed';
    if (this.#tasks) this.host.unfinished.delete(this);
    if (!this.isActive) this.#frame.request = undefined;
  }
}
