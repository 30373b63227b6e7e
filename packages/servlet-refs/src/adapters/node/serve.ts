import type { Mount } from '../../application/mount.ts';
import { RequestContext } from '../../context/request-context.ts';
import type { NodeExchange } from './node-exchange.ts';
import { openedFor } from './tap.ts';
import { watchUpgrade } from './upgrade.ts';

/** Calls `next` inside the request's context once that is ready, or else `next` with the reason. */
export function serve(mount: Mount, exchange: NodeExchange, next: (error?: Error) => void): void {
  const { request, response } = exchange;
  const opened = openedFor(response, mount.application);
  // A second mount goes back into the first one's context, even if something between has lost it.
  if (opened) return reenter(opened, exchange, next);

  const context = new RequestContext(mount, exchange);
  exchange.tap.install(context);
  if ((request as { upgrade?: boolean }).upgrade) watchUpgrade(context, exchange);
  if (response.socket === null) closeWithSocket(context, exchange);
  if (
    request.headers['content-length'] ??
    request.headers['transfer-encoding'] ??
    request.httpVersionMajor > 1
  )
    bindEvents(context, request);
  context.run(() => {
    const pending = context.prepare();
    if (!pending) return next();
    pending.then(() => next(), next).catch(mount.report);
  });
}

function reenter(context: RequestContext, exchange: NodeExchange, next: () => void): void {
  // Fastify and Koa keep what their routers find on objects that an outer adapter has not seen.
  if (exchange.rawRequest !== context.exchange.rawRequest) {
    context.route = {
      get params() {
        return exchange.routeParameters;
      },
      get body() {
        return exchange.parsedBody;
      },
      get user() {
        return exchange.user;
      },
    };
  }
  context.run(next);
}

/** A body that arrives late is announced from the socket's context. */
function bindEvents(context: RequestContext, request: NodeExchange['request']): void {
  request.emit = context.bind(request.emit.bind(request) as (...args: unknown[]) => boolean);
}

/** A pipelined response that is still waiting for the socket is not told when that closes. */
function closeWithSocket(context: RequestContext, { request, response }: NodeExchange): void {
  const close = (): void => void context.close();
  request.socket.setMaxListeners?.(0).once('close', close);
  response.once('close', () => request.socket.off?.('close', close));
}
