import type { IncomingMessage, ServerResponse } from 'node:http';
import { isPromise } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { problemFor } from '../errors.ts';
import { NodeExchange } from './node/node-exchange.ts';
import { sendProblem } from './node/send-problem.ts';
import { serve } from './node/serve.ts';

/**
 * Wraps a `node:http` handler. What it throws or rejects with is answered as a problem document.
 *
 * @example
 * createServer(servletRefs(container, (request, response) => response.end(container.get(Page).text)));
 */
export function servletRefs<
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  container: Container,
  handler: (request: Request, response: Response) => unknown,
): (request: Request, response: Response) => void {
  const mount = Mount.open(container);
  return (request, response) => {
    const fail = (error: unknown): void =>
      sendProblem(response, problemFor(error, mount.application.report));
    serve(mount, new NodeExchange(request, response), (refusal) => {
      if (refusal) return fail(refusal);
      try {
        const result = handler(request, response);
        if (isPromise(result)) result.then(undefined, fail);
      } catch (error) {
        fail(error);
      }
    });
  };
}
