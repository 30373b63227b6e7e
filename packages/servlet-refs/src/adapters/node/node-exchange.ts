import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import { type Exchange, headerIn, noResponse, type ResponseGate } from '../../http/exchange.ts';
import { peekBody } from './peek-body.ts';
import { Tap } from './tap.ts';

/** What Express, Passport, body parsers and most routers add to a request. */
export interface RequestExtras {
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly params?: unknown;
  readonly body?: unknown;
  readonly user?: unknown;
}

export class NodeExchange implements Exchange {
  readonly url: string;
  readonly mountPath: string;
  readonly tap: Tap;
  isDetached = false;

  constructor(
    readonly request: IncomingMessage & RequestExtras,
    readonly response: ServerResponse,
    mountPath: string = request.baseUrl ?? '',
  ) {
    // Routers rewrite both as the request goes deeper.
    this.url = request.originalUrl ?? request.url ?? '/';
    this.mountPath = mountPath;
    this.tap = new Tap(response);
  }

  get rawRequest(): RequestExtras {
    return this.request;
  }

  get method(): string {
    return this.request.method ?? 'GET';
  }

  get encrypted(): boolean {
    return (this.request.socket as { encrypted?: boolean } | undefined)?.encrypted === true;
  }

  get remoteAddress(): string | undefined {
    return this.request.socket?.remoteAddress;
  }

  get routeParameters(): unknown {
    return this.rawRequest.params;
  }

  get parsedBody(): unknown {
    return this.rawRequest.body;
  }

  get user(): unknown {
    return this.rawRequest.user ?? this.request.user;
  }

  get contentType(): string | undefined {
    return this.request.headers['content-type'];
  }

  get cookieHeader(): string | undefined {
    return this.request.headers.cookie;
  }

  header(name: string): string | undefined {
    return headerIn(this.request.headers, name);
  }

  get isBodyUnread(): boolean {
    return !this.request.readableDidRead && !this.request.readableEnded;
  }

  get hasBody(): boolean {
    const { request } = this;
    const length = request.headers['content-length'];
    if (length !== undefined) return length !== '0';
    if (request.httpVersionMajor < 2) return request.headers['transfer-encoding'] !== undefined;
    return (request as unknown as Http2ServerRequest).stream?.endAfterHeaders !== true;
  }

  peekBody(limit: number): Promise<Buffer> | undefined {
    const { request } = this;
    const isTaken = request.readableEnded || request.readableFlowing === true;
    return isTaken ? undefined : peekBody(request, this.response, limit);
  }

  get rawResponse(): unknown {
    return this.response;
  }

  get headersSent(): boolean {
    return this.isDetached || this.response.headersSent;
  }

  get responseEnded(): boolean {
    return this.isDetached || this.response.writableEnded;
  }

  get clientGone(): boolean {
    const { request, response } = this;
    // Under HTTP/2 the socket stands for the stream.
    return request.socket?.destroyed === true && !response.writableFinished;
  }

  get status(): number {
    return this.tap.held?.status ?? this.response.statusCode;
  }

  set status(status: number) {
    this.response.statusCode = status;
  }

  responseHeader(name: string): string | undefined {
    return headerText(this.response.getHeader(name));
  }

  setHeader(name: string, value: string): void {
    this.#amend(() => this.response.setHeader(name, value));
  }

  appendHeader(name: string, value: string): void {
    this.#amend(() => this.response.appendHeader(name, value));
  }

  end(): void {
    this.response.end();
  }

  holdResponse(gate: ResponseGate): void {
    this.tap.hold(gate);
  }

  #amend(change: () => unknown): void {
    if (this.isDetached) throw noResponse();
    if (this.tap.held) this.tap.held.amend(change);
    else change();
  }
}

export function headerText(value: number | string | string[] | undefined): string | undefined {
  return value === undefined ? undefined : [value].flat().join(', ');
}
