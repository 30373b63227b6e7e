import type { Mount } from '../../application/mount.ts';
import { RequestContext } from '../../context/request-context.ts';
import type { NodeExchange } from './node-exchange.ts';

const CONTEXT = Symbol('servlet-refs context');

/** Calls `next` inside the request's context once that is ready, or else `next` with the reason. */
export function serve(mount: Mount, exchange: NodeExchange, next: (error?: Error) => void): void {
  const request: NodeExchange['request'] & { [CONTEXT]?: RequestContext } = exchange.request;
  const opened = request[CONTEXT];
  // A second mount goes back into the first one's context, even if something between has lost it.
  if (opened?.host.application === mount.application) {
    // Fastify keeps its route's parameters on an object that an outer adapter has not seen.
    if (exchange.rawRequest !== opened.exchange.rawRequest) opened.route = exchange.rawRequest;
    return opened.run(next);
  }

  const context = (request[CONTEXT] = new RequestContext(mount, exchange));
  exchange.intercept();
  closeWith(exchange, () => void context.close());
  // A body that arrives late is announced from the socket's context.
  if (
    request.headers['content-length'] ??
    request.headers['transfer-encoding'] ??
    request.httpVersionMajor > 1
  ) {
    const emit = request.emit.bind(request) as (...args: unknown[]) => boolean;
    request.emit = (...args: unknown[]) => context.run(() => emit(...args));
  }

  context.run(() => {
    const pending = context.prepare();
    if (!pending) return next();
    pending.then(() => next(), next).catch(mount.application.report);
  });
}

function closeWith({ request, response }: NodeExchange, close: () => void): void {
  if (response.closed) return close();
  response.on('close', close);
  // A pipelined response that is still waiting for the socket is not told when that closes.
  if (response.socket !== null) return;
  request.socket.setMaxListeners?.(0).once('close', close);
  response.once('close', () => request.socket.off?.('close', close));
}
