import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { isPromise } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { problemFor } from '../errors.ts';
import { NodeExchange } from './node/node-exchange.ts';
import { sendProblem } from './node/send-problem.ts';
import { serve } from './node/serve.ts';

export type { Handshake } from './detached/exchange.ts';
export { withRequest } from './detached/with-request.ts';

/**
 * Wraps a `node:http` handler. What it throws or rejects with is answered as a problem document.
 *
 * @example
 * createServer(servletRefs(container, (request, response) => response.end(container.get(Page).text)));
 */
export function servletRefs<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  container: Container,
  // The server decides the types: an Express application would suggest narrower ones.
  handler: NoInfer<(request: Request, response: Response) => unknown>,
): (request: Request, response: Response) => void;
export function servletRefs(
  container: Container,
  handler: (request: Http2ServerRequest, response: Http2ServerResponse) => unknown,
): (request: Http2ServerRequest, response: Http2ServerResponse) => void;
export function servletRefs(
  container: Container,
  handler: (request: never, response: never) => unknown,
): (request: never, response: never) => void {
  const mount = Mount.open(container);
  return (request: IncomingMessage, response: ServerResponse) => {
    const fail = (error: unknown): void =>
      sendProblem(response, problemFor(error, mount.application.report));
    serve(mount, new NodeExchange(request, response), (refusal) => {
      if (refusal) return fail(refusal);
      try {
        const result = handler(request as never, response as never);
        if (isPromise(result)) result.then(undefined, fail);
      } catch (error) {
        fail(error);
      }
    });
  };
}
