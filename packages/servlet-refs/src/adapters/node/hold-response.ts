import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import { getDefaultHighWaterMark } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ResponseGate } from '../../http/exchange.ts';
import { type Hold, maskAsSent, refuseChange } from './mask-as-sent.ts';
import { sendProblem } from './send-problem.ts';

type Method = 'writeHead' | 'flushHeaders' | 'write' | 'flush' | 'end';
export type Original = (...args: unknown[]) => unknown;

interface Call {
  readonly method: Method;
  readonly original: Original;
  readonly args: unknown[];
}

/** Queues what the application sends while the gate is at work, and replays it afterwards. */
export class HeldResponse implements Hold {
  endCalled = false;
  readonly #response: ServerResponse;
  readonly #gate: ResponseGate;
  readonly #end: Original;
  #queue: Call[] = [];
  #state: 'open' | 'waiting' | 'replaying' | 'refused' = 'open';
  #status = 0;
  #headersPassed: boolean;
  #endPassed = false;
  #queuedLength = 0;
  #written: number;

  constructor(response: ServerResponse, gate: ResponseGate, end: Original, written: number) {
    this.#response = response;
    this.#gate = gate;
    this.#end = end;
    this.#written = written;
    this.#headersPassed = response.headersSent;
    // These take no arguments, so they can be wrapped this late. `flush` is the compressor's.
    const methods = response as unknown as Partial<Record<Method, Original>>;
    const { flushHeaders, flush } = methods;
    if (flushHeaders) methods.flushHeaders = this.#wrap('flushHeaders', flushHeaders);
    if (flush) methods.flush = this.#wrap('flush', flush);
  }

  // Not a literal in the assignment, for the reason that `RequestContext.bind` gives.
  #wrap(method: Method, original: Original): Original {
    return (...args) => this.receive(method, original, args);
  }

  get isWaiting(): boolean {
    return this.#state === 'waiting';
  }

  /** That of the answer which is waiting, whatever a second answer has set since. */
  get status(): number {
    return this.isWaiting ? this.#status : this.#response.statusCode;
  }

  /** Lets `change` past the mask that makes a waiting response look sent. */
  amend(change: () => unknown): void {
    const state = this.#state;
    this.#state = 'replaying';
    try {
      change();
    } finally {
      this.#state = state;
    }
  }

  receive(method: Method, original: Original, args: unknown[]): unknown {
    // `end` and `write` call `writeHead` themselves.
    if (this.#state === 'replaying') return original.apply(this.#response, args);
    const call = { method, original, args };
    if (this.#state === 'refused') return this.#drop(call);
    if (method === 'end') this.endCalled = true;
    if (method === 'writeHead' && this.#state === 'waiting') refuseChange();
    if (method === 'writeHead' && !this.#headersPassed) takeHeaders(this.#response, args);
    if (this.#state === 'open' && !this.#mustWait(call)) return this.#replay(call);
    this.#queue.push(call);
    if (method !== 'write') return this.#response;
    this.#queuedLength += (args[0] as string | Uint8Array | undefined)?.length ?? 0;
    return !this.#isFull;
  }

  /**
   * Asking a writer to wait any sooner would hang it under `compression`, which moves its `drain`
   * listener to a stream that speaks only once it has been filled.
   */
  get #isFull(): boolean {
    return this.#queuedLength >= getDefaultHighWaterMark(false);
  }

  /** Asks the gate, if this call is one that it has a say in. */
  #mustWait(call: Call): boolean {
    if (this.#endPassed || call.method === 'flush') return false;
    const last = call.method === 'end' || this.#completes(call);
    if (!last && this.#headersPassed) return false;
    this.#headersPassed = true;
    this.#endPassed = last;
    // A handler that has written everything may still change its session before it calls `end`.
    const passing =
      last && call.method !== 'end'
        ? nextTurn().then(() => this.#gate.pass(true))
        : this.#gate.pass(last);
    if (!passing) return false;
    this.#state = 'waiting';
    this.#status = this.#response.statusCode;
    maskAsSent(this.#response, this);
    passing.then(() => this.#release()).catch((error) => this.#refuse(error));
    return true;
  }

  /** Whether the client would have the whole response after this call, although it is no `end`. */
  #completes({ method, args }: Call): boolean {
    if (method !== 'write' && method !== 'flushHeaders') return false;
    const response: ServerResponse & { _contentLength?: number | null } = this.#response;
    const isBodiless = response.req.method === 'HEAD' || [204, 304].includes(response.statusCode);
    // Node ignores a write to such a response.
    if (isBodiless) return method === 'flushHeaders';
    // `getHeader` does not know what was given to `writeHead`.
    const length = response.getHeader('content-length') ?? response._contentLength ?? Infinity;
    return this.#written + (method === 'write' ? byteLength(args) : 0) >= Number(length);
  }

  #release(): void {
    const response = this.#response;
    const queue = this.#queue;
    this.#state = 'open';
    response.statusCode = this.#status;
    for (const [index, call] of queue.entries()) {
      if (this.#mustWait(call)) return void (this.#queue = queue.slice(index));
      this.#replay(call);
    }
    this.#queue = [];
    const owesDrain = this.#isFull;
    this.#queuedLength = 0;
    // Where the socket is full, Node sends its own.
    if (owesDrain && !response.writableNeedDrain) response.emit('drain');
  }

  #replay({ method, original, args }: Call): unknown {
    if (method === 'write') this.#written += byteLength(args);
    this.#state = 'replaying';
    try {
      return original.apply(this.#response, args);
    } finally {
      this.#state = 'open';
    }
  }

  #refuse(error: unknown): void {
    this.#state = 'replaying';
    try {
      // Middleware that wrapped `end` after us has seen the response end, and would ignore this one.
      sendProblem(this.#response, this.#gate.refuse(error), this.#end);
    } catch {
      // The cause has been reported, and no caller is left to catch this.
      this.#response.destroy();
    }
    this.#state = 'refused';
    for (const call of this.#queue.splice(0)) this.#drop(call);
  }

  #drop({ method, args }: Call): unknown {
    const callback = args.at(-1);
    if (typeof callback === 'function') process.nextTick(callback);
    return method === 'write' || this.#response;
  }
}

/** The size of what `write` was given. Node itself complains of a wrong argument. */
export function byteLength([chunk, encoding]: unknown[]): number {
  if (typeof chunk !== 'string') return (chunk as Uint8Array | undefined)?.byteLength ?? 0;
  return Buffer.byteLength(chunk, typeof encoding === 'string' ? (encoding as 'utf8') : undefined);
}

/** Moves `writeHead`'s status and headers onto the response, where the gate sees and adds to them. */
function takeHeaders(response: ServerResponse, args: unknown[]): void {
  response.statusCode = args[0] as number;
  const given = args.at(-1);
  if (typeof given !== 'object' || given === null) return;
  args.pop();
  const flat = (Array.isArray(given) ? given : Object.entries(given)) as unknown[];
  const list = Array.isArray(flat[0]) ? flat.flat() : flat;
  const seen = new Set<string>();
  for (let at = 0; at < list.length; at += 2) {
    const name = String(list[at]).toLowerCase();
    const value = list[at + 1] as OutgoingHttpHeader;
    if (seen.has(name)) response.appendHeader(name, value as string);
    else response.setHeader(list[at] as string, value);
    seen.add(name);
  }
}
