import type { RequestContext } from '../../context/request-context.ts';
import type { NodeExchange } from './node-exchange.ts';

/**
 * A WebSocket library answers a handshake on the socket itself, and the response is never used.
 * What the request has done until then is saved, and a later change is refused and not lost.
 */
export function watchUpgrade(context: RequestContext, exchange: NodeExchange): void {
  const { socket } = exchange.request;
  const write = socket.write.bind(socket) as (...args: unknown[]) => boolean;
  let isFirst = true;
  socket.write = (...args: unknown[]) => {
    if (isFirst && !exchange.response.headersSent) {
      exchange.isDetached = true;
      exchange.status = 101;
      context.pass(true)?.catch((error: unknown) => context.refuse(error));
    }
    isFirst = false;
    return write(...args);
  };
}
