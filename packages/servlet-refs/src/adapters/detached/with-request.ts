import type { Container } from 'inversify';
import { Mount } from '../../application/mount.ts';
import { RequestContext } from '../../context/request-context.ts';
import { sessionOf } from '../../sessions/request-session.ts';
import { DetachedExchange, type Handshake } from './exchange.ts';
import { runTask } from './run-task.ts';

/**
 * Runs one WebSocket message with its handshake's values and a freshly loaded session. It settles
 * as the task does, once that session is saved, and rejects if it could not be.
 *
 * @example
 * socket.on('message', (data) => withRequest(container, request, () => container.get(Chat).say(data)).catch(report));
 */
export async function withRequest<T>(
  container: Container,
  handshake: Handshake,
  task: () => T | Promise<T>,
): Promise<T> {
  const exchange = new DetachedExchange(handshake);
  const context = new RequestContext(Mount.open(container), exchange);
  exchange.isSignedOut = context.bind(() => sessionOf(context).hasEnded);
  return runTask(context, exchange, task);
}
