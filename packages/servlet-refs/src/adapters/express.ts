import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { HttpProblem } from '../errors.ts';
import { NodeExchange } from './node/node-exchange.ts';
import { sendProblem } from './node/send-problem.ts';
import { serve } from './node/serve.ts';

export { requestSession } from './request-session/express.ts';
export type { SessionObject } from './request-session/session-property.ts';

type Next = (error?: unknown) => void;

interface App {
  readonly parent?: App;
  use(handler: typeof problemDetails): unknown;
}

const appsThatAnswer = new WeakSet<App>();

/**
 * Express middleware that opens the request's context. Mount it before your routes.
 *
 * @example
 * app.use(servletRefs(container));
 */
export function servletRefs(
  container: Container,
): (request: IncomingMessage, response: ServerResponse, next: Next) => void {
  const mount = Mount.open(container);
  return (request, response, next) => {
    let { app } = request as { app?: App };
    while (app?.parent) app = app.parent;
    // Error middleware has to follow the routes, and by the first request they are all there.
    if (app && !appsThatAnswer.has(app)) {
      appsThatAnswer.add(app);
      app.use(problemDetails);
    }
    serve(mount, new NodeExchange(request, response), next);
  };
}

/**
 * Error middleware that answers this package's 4xx and 503 errors. It is added after your own by
 * itself; mount it ahead of a handler of yours that answers every error.
 */
export function problemDetails(
  error: unknown,
  _request: IncomingMessage,
  response: ServerResponse,
  next: Next,
): void {
  const problem = HttpProblem.find(error);
  if (problem && !response.headersSent) sendProblem(response, problem);
  // Express's last handler would cut the connection, under an answer that may still be held.
  else if (response.writableEnded && !response.closed) response.once('close', () => next(error));
  else next(error);
}
