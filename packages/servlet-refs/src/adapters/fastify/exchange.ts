import type { FastifyReply, FastifyRequest } from 'fastify';
import { headerText, NodeExchange, type RequestExtras } from '../node/node-exchange.ts';

/** Fastify keeps the body, the route's parameters and pending headers on objects of its own. */
export class FastifyExchange extends NodeExchange {
  readonly #reply: FastifyReply;

  constructor(request: FastifyRequest, reply: FastifyReply, mountPath: string) {
    super(request.raw, reply.raw, mountPath);
    this.#reply = reply;
  }

  override get rawRequest(): RequestExtras {
    return this.#reply.request;
  }

  override get rawResponse(): unknown {
    return this.#reply;
  }

  override get headersSent(): boolean {
    return super.headersSent || Object.hasOwn(this.#reply, 'sent');
  }

  override responseHeader(name: string): string | undefined {
    return this.#isRaw ? super.responseHeader(name) : headerText(this.#reply.getHeader(name));
  }

  // On the raw response, where it also reaches a hijacked reply. Fastify's own would override it.
  override setHeader(name: string, value: string): void {
    if (!this.#isRaw) this.#reply.removeHeader(name);
    super.setHeader(name, value);
  }

  override appendHeader(name: string, value: string): void {
    if (this.#isRaw) return super.appendHeader(name, value);
    const values = [this.#reply.getHeader(name) ?? [], value].flat().map(String);
    this.#reply.removeHeader(name);
    this.response.setHeader(name, values);
    // So that the application's own `reply.header('set-cookie', ...)` adds to it.
    this.#reply.header(name, [...values]);
  }

  override end(): void {
    const reply = this.#reply.send();
    // While an `onSend` hook waits, Fastify would go on to the next hook, or answer a second time.
    if (!reply.sent) Object.defineProperty(reply, 'sent', { value: true, configurable: true });
  }

  /** Whether Fastify has handed its headers to the raw response. */
  get #isRaw(): boolean {
    return this.tap.held?.isWaiting === true || this.isDetached;
  }
}

/** Undoes `end`, so that the failure of an `onSend` hook can be answered. */
export function reopen(reply: FastifyReply): void {
  Reflect.deleteProperty(reply, 'sent');
}
