import type { IncomingHttpHeaders } from 'node:http';
import { type HttpProblem, ServletRefsError } from '../errors.ts';

/** Stands between a response and the client, so that work can be finished before it is released. */
export interface ResponseGate {
  /**
   * Called before the headers go, and again (`last`) before the response is complete. A promise
   * holds the response back.
   */
  pass(last: boolean): Promise<unknown> | undefined;
  /** The answer to give instead, when passing has failed. */
  refuse(error: unknown): HttpProblem;
}

/** What only the application's router knows. Each is read when needed, so getters work. */
export interface RouteDetails {
  /** For `@PathParam`. */
  readonly params?: unknown;
  /** For `Principal`. */
  readonly user?: unknown;
  /** What a parser has made of the body, for `@BodyParam`. */
  readonly body?: unknown;
}

/** One request and its response. This is all that the core knows of a server. */
export interface Exchange {
  readonly rawRequest: unknown;
  readonly method: string;
  /** The path and query, as the client sent them. */
  readonly url: string;
  readonly mountPath: string;
  readonly encrypted: boolean;
  readonly remoteAddress: string | undefined;
  /** These three come from the application's router and middleware, and can appear at any time. */
  readonly routeParameters?: unknown;
  readonly parsedBody: unknown;
  readonly user: unknown;
  readonly hasBody: boolean;
  /** Known where parsers leave `{}` on a request whose body they have passed over. */
  readonly isBodyUnread?: boolean;
  /** Every request is asked for these two, and a header of a fixed name is quicker to read. */
  readonly contentType: string | undefined;
  readonly cookieHeader: string | undefined;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
  /**
   * Reads the body and leaves it for the application to read again. It stops once it has more
   * than `limit` bytes. Gives `undefined` where the application has already read it.
   */
  peekBody(limit: number): Promise<Buffer> | undefined;

  readonly rawResponse: unknown;
  /** There is no response to set a cookie on, as for a message on a socket, or a job. */
  readonly isDetached: boolean;
  readonly headersSent: boolean;
  readonly responseEnded: boolean;
  /** Whether the client has left without its whole answer. */
  readonly clientGone: boolean;
  /** For a server on which watching is costly, so that only requests with tasks are watched. */
  watchClient?(onGone: () => void): void;
  status: number;
  responseHeader(name: string): string | undefined;
  /** These two also reach a response that is being held, although that counts as sent. */
  setHeader(name: string, value: string): void;
  appendHeader(name: string, value: string): void;
  /** Ends the response, with no body. */
  end(): void;
  holdResponse(gate: ResponseGate): void;
}

export function headerIn(headers: IncomingHttpHeaders, name: string): string | undefined {
  const value = headers[name];
  // The object has a prototype, so `constructor` finds a function.
  if (typeof value === 'string') return value;
  return Array.isArray(value) ? value.join(', ') : undefined;
}

export function noResponse(): ServletRefsError {
  return new ServletRefsError(
    'RESPONSE_SENT',
    'A job, a WebSocket message and an accepted handshake have no response that could carry a ' +
      "header or a new session's cookie. Do this in an ordinary request.",
  );
}
