import type { OutgoingHttpHeader, ServerResponse } from 'node:http';
import { getDefaultHighWaterMark } from 'node:stream';
import type { ResponseGate } from '../../http/exchange.ts';
import { type Hold, maskAsSent, refuseChange } from './mask-as-sent.ts';
import { sendProblem } from './send-problem.ts';

type Method = 'writeHead' | 'flushHeaders' | 'write' | 'end';
type Original = (...args: unknown[]) => unknown;

interface Call {
  readonly method: Method;
  readonly original: Original;
  readonly args: unknown[];
}

/**
 * Wraps a response's sending methods, and returns how to put a gate on them. The wrapping cannot
 * wait for a session: in `response.end(session.id)`, `end` is looked up before the session is used.
 */
export function interceptResponse(response: ServerResponse): (gate: ResponseGate) => HeldResponse {
  let held: HeldResponse | undefined;
  const wrap =
    (method: Method, original: Original): Original =>
    (...args) =>
      held ? held.receive({ method, original, args }) : original.apply(response, args);
  const methods = response as unknown as Record<Method, Original>;
  const { end } = methods;
  methods.writeHead = wrap('writeHead', methods.writeHead);
  methods.flushHeaders = wrap('flushHeaders', methods.flushHeaders);
  methods.write = wrap('write', methods.write);
  methods.end = wrap('end', end);
  return (gate) => (held = new HeldResponse(response, gate, end));
}

/** Queues what the application sends while the gate is at work, and replays it afterwards. */
export class HeldResponse implements Hold {
  endCalled = false;
  readonly #response: ServerResponse;
  readonly #gate: ResponseGate;
  readonly #end: Original;
  readonly #queue: Call[] = [];
  #state: 'open' | 'waiting' | 'replaying' | 'refused' = 'open';
  #headersPassed: boolean;
  #endPassed = false;
  #queuedLength = 0;

  constructor(response: ServerResponse, gate: ResponseGate, end: Original) {
    this.#response = response;
    this.#gate = gate;
    this.#end = end;
    this.#headersPassed = response.headersSent;
  }

  get isWaiting(): boolean {
    return this.#state === 'waiting';
  }

  /** Lets `change` past the mask that makes a waiting response look sent. */
  amend(change: () => unknown): void {
    const state = this.#state;
    this.#state = 'open';
    try {
      change();
    } finally {
      this.#state = state;
    }
  }

  receive(call: Call): unknown {
    // `end` and `write` call `writeHead` themselves.
    if (this.#state === 'replaying') return call.original.apply(this.#response, call.args);
    if (this.#state === 'refused') return this.#drop(call);
    if (call.method === 'end') this.endCalled = true;
    if (call.method === 'writeHead' && this.#state === 'waiting') refuseChange();
    if (call.method === 'writeHead' && !this.#headersPassed) takeHeaders(this.#response, call.args);
    if (this.#state === 'open' && !this.#mustWait(call)) return this.#replay(call);
    this.#queue.push(call);
    if (call.method !== 'write') return this.#response;
    this.#queuedLength += (call.args[0] as string | Uint8Array | undefined)?.length ?? 0;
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
  #mustWait({ method }: Call): boolean {
    const last = method === 'end';
    if (last ? this.#endPassed : this.#headersPassed) return false;
    this.#headersPassed = true;
    this.#endPassed = last;
    const passing = this.#gate.pass(last);
    if (!passing) return false;
    this.#state = 'waiting';
    maskAsSent(this.#response, this);
    const { statusCode } = this.#response;
    passing.then(() => this.#release(statusCode)).catch((error) => this.#refuse(error));
    return true;
  }

  #release(statusCode: number): void {
    const response = this.#response;
    this.#state = 'open';
    response.statusCode = statusCode;
    for (let call; (call = this.#queue[0]); this.#queue.shift()) {
      if (this.#mustWait(call)) return;
      this.#replay(call);
    }
    const owesDrain = this.#isFull;
    this.#queuedLength = 0;
    // Where the socket is full, Node sends its own.
    if (owesDrain && !response.writableNeedDrain) response.emit('drain');
  }

  #replay({ original, args }: Call): unknown {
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

/** Moves `writeHead`'s headers onto the response, so that they cannot replace the session cookie. */
function takeHeaders(response: ServerResponse, args: unknown[]): void {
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
