import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { currentContext } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import { HttpProblem, PROBLEM_TYPE, STALE_HEADER } from '../errors.ts';
import { follow } from './fetch/follow.ts';
import { NodeExchange, type RequestExtras } from './node/node-exchange.ts';
import { serve } from './node/serve.ts';

/** What the adapter uses of Koa's context, with what routers, body parsers and Passport add. */
export interface KoaContext {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly request: object;
  readonly response: object;
  readonly originalUrl: string;
  readonly state: object;
  readonly mountPath?: string;
  readonly params?: unknown;
  status: number;
  body: unknown;
}

class KoaExchange extends NodeExchange {
  override readonly url: string;
  readonly #koa: KoaContext;

  constructor(koa: KoaContext) {
    super(koa.req, koa.res, koa.mountPath ?? '');
    this.url = koa.originalUrl;
    this.#koa = koa;
  }

  override get rawRequest(): RequestExtras {
    return this.#koa.request;
  }

  override get rawResponse(): unknown {
    return this.#koa.response;
  }

  override get routeParameters(): unknown {
    return this.#koa.params;
  }

  override get user(): unknown {
    return (this.#koa.state as RequestExtras).user ?? super.user;
  }

  override get status(): number {
    return super.status;
  }

  // Koa would otherwise make it 200 when the body is set.
  override set status(status: number) {
    this.#koa.status = status;
  }
}

/**
 * Koa middleware that opens the request's context, and answers the problems that come back to it.
 *
 * @example
 * app.use(servletRefs(container));
 */
export function servletRefs(
  container: Container,
): (koa: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const mount = Mount.open(container);
  const handle = async (koa: KoaContext, next: () => Promise<unknown>): Promise<void> => {
    const context = currentContext('servletRefs');
    await next();
    keepStreamInside(context, koa);
  };
  return (koa, next) =>
    new Promise<void>((resolve, reject) => {
      serve(mount, new KoaExchange(koa), (refusal) =>
        refusal ? reject(refusal) : resolve(handle(koa, next)),
      );
    }).catch((error: unknown) => answerProblem(koa, error));
}

/** Koa reads a streamed body once all middleware has returned, from outside the context. */
function keepStreamInside(context: RequestContext, koa: KoaContext): void {
  const { body } = koa;
  if (body instanceof Readable) {
    body._read = context.bind(body._read.bind(body));
    return;
  }
  const stream = body instanceof Response ? body.body : body;
  if (!(stream instanceof ReadableStream)) return;
  // Past the setter, which would drop the length and cancel the stream that is being followed.
  Reflect.set(koa.response, '_body', follow(context, stream));
}

function answerProblem(koa: KoaContext, error: unknown): void {
  const found = HttpProblem.find(error);
  const { res } = koa;
  if (!found || res.headersSent) throw error;
  for (const name of res.getHeaderNames()) if (STALE_HEADER.test(name)) res.removeHeader(name);
  koa.status = found.status;
  koa.body = JSON.stringify(found.problem);
  res.setHeader('content-type', PROBLEM_TYPE);
  res.setHeader('cache-control', 'no-store');
}
