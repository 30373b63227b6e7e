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
}

/** The course of one request. Features hang their work on it, and it knows none of them. */
export abstract class Phases implements ResponseGate {
  abstract readonly host: PhaseHost<this>;
  readonly exchange: Exchange;
  readonly #frame: Frame = { request: this };
  #phase: Phase = 'prepare';
  #save: Step<boolean> | undefined;
  /** How far the response has been let through. */
  #passed: 'nothing' | 'start' | 'all' = 'nothing';
  #passing: Promise<unknown> | undefined;
  #listener: (() => unknown) | undefined;
  #disposers: (() => unknown)[] | undefined;
  #closing: Promise<void> | undefined;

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

  /** Whether it is too late to change the response's headers. */
  get headersSent(): boolean {
    return this.exchange.headersSent;
  }

  /** Whether it is too late for a change to be saved. */
  get isFinal(): boolean {
    return this.#passed === 'all' || this.exchange.responseEnded;
  }

  run<T>(task: () => T): T {
    return inFrame(this.#frame, task);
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

  /** `save` runs before the first byte, and again (`last`) before the response is complete. */
  saveWith(save: Step<boolean>): void {
    if (this.#save || this.isFinal) return;
    this.#save = save;
    this.exchange.holdResponse(this);
  }

  /** The listener runs while the request's beans are still alive. It must not fail. */
  afterResponse(listener: () => unknown): void {
    this.#listener = listener;
  }

  /** `dispose` must not fail. The last one added runs first. */
  onClose(dispose: () => unknown): void {
    (this.#disposers ??= []).push(dispose);
  }

  pass(last: boolean): Promise<unknown> | undefined {
    if (this.#passed === 'all') return undefined;
    this.#passed = last ? 'all' : 'start';
    if (this.#phase === 'handle') this.#phase = 'before-response';
    return (this.#passing = this.run(() => this.#save?.(last)));
  }

  refuse(error: unknown): HttpProblem {
    this.#passed = 'all';
    return problemFor(error, this.host.report);
  }

  /** Ends the request, once, whether its response was sent or its client has gone. */
  close(): Promise<void> | undefined {
    if (this.#phase === 'closed') return undefined;
    if (!this.#listener && !this.#disposers && this.#passed !== 'start') return this.#markClosed();
    this.#phase = 'after-response';
    return (this.#closing ??= this.run(() => this.#finish()));
  }

  async #finish(): Promise<void> {
    await this.#listener?.();
    // A failure of that one has gone to whoever holds the response.
    await this.#passing?.catch(() => (this.#passed = 'all'));
    // A stream that its client cuts short never passes again, and an event stream always ends so.
    if (this.#passed === 'start') await this.#save?.(false)?.catch((error) => this.refuse(error));
    // Popped one by one, because a disposer can make another bean.
    for (let dispose; (dispose = this.#disposers?.pop());) await dispose();
    this.#markClosed();
  }

  #markClosed(): undefined {
    this.#phase = 'closed';
    if (!this.isActive) this.#frame.request = undefined;
  }
}
