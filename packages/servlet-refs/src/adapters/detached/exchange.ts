import type { IncomingHttpHeaders } from 'node:http';
import { type Exchange, headerIn, noResponse } from '../../http/exchange.ts';

/** The request that opened a connection: Node's or Fastify's, or socket.io's `socket.request`. */
export interface Handshake {
  readonly headers: IncomingHttpHeaders;
  readonly url?: string | undefined;
  readonly originalUrl?: string | undefined;
  readonly method?: string | undefined;
  readonly socket?: { readonly remoteAddress?: string | undefined; readonly encrypted?: boolean };
  readonly params?: unknown;
  readonly user?: unknown;
}

/** A request that has no response: a message on a socket, or a job. */
export class DetachedExchange implements Exchange {
  readonly isDetached = true;
  readonly mountPath = '';
  readonly hasBody = false;
  readonly parsedBody = undefined;
  readonly rawResponse = undefined;
  readonly headersSent = true;
  readonly clientGone = false;
  readonly url: string;
  readonly method: string;
  readonly encrypted: boolean;
  readonly remoteAddress: string | undefined;
  readonly routeParameters: unknown;
  responseEnded = false;
  status = 200;
  /** Whether the session that the handshake's user came with has ended since. */
  isSignedOut = (): boolean => false;

  constructor(readonly rawRequest: Handshake) {
    this.url = rawRequest.originalUrl ?? rawRequest.url ?? '/';
    this.method = rawRequest.method ?? 'GET';
    this.encrypted = rawRequest.socket?.encrypted === true;
    this.remoteAddress = rawRequest.socket?.remoteAddress;
    this.routeParameters = rawRequest.params;
  }

  get user(): unknown {
    return this.isSignedOut() ? undefined : this.rawRequest.user;
  }

  get contentType(): string | undefined {
    return undefined;
  }

  get cookieHeader(): string | undefined {
    return this.header('cookie');
  }

  header(name: string): string | undefined {
    return headerIn(this.rawRequest.headers, name);
  }

  peekBody(): undefined {}

  responseHeader(): undefined {}

  setHeader(): never {
    throw noResponse();
  }

  appendHeader(): never {
    throw noResponse();
  }

  end(): never {
    throw noResponse();
  }

  holdResponse(): void {}
}
