import { isPromise } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { problemFor } from '../errors.ts';
import { activeContext } from '../context/current.ts';
import { RequestContext } from '../context/request-context.ts';
import { FetchExchange } from './fetch/fetch-exchange.ts';
import { discard, release } from './fetch/release.ts';

export type { RouteDetails } from '../http/exchange.ts';
export { attachRoute, honoRoutes } from './fetch/hono.ts';

type Answer = Response | void;

/** The second argument of @hono/node-server. A `Request` itself has no client address. */
type NodeBindings = { incoming?: { socket?: { remoteAddress?: string } } } | undefined;

/**
 * Wraps a Fetch handler. What it throws is answered as a problem document. It may return nothing
 * once it has called `HttpResponse.redirect`.
 *
 * @example
 * serve({ fetch: servletRefs(container, app.fetch) });
 */
export function servletRefs<Rest extends unknown[]>(
  container: Container,
  handler: (request: Request, ...rest: Rest) => Response | void | Promise<Response | void>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  const mount = Mount.open(container);

  // Without `async`: a handler that answers at once then costs one promise, and no turn of waiting.
  return (request, ...rest) => {
    const outer = activeContext();
    const { incoming } = (rest[0] as NodeBindings) ?? {};
    const raw = outer?.host.application === mount.application && outer.exchange.rawRequest;
    const handle = (): Answer | Promise<Answer> => handler(request, ...rest);
    if (raw && (raw === request || raw === incoming)) return answerWithin(handle);

    const exchange = new FetchExchange(request, incoming?.socket?.remoteAddress);
    const context = new RequestContext(mount, exchange);
    const send = (answer: Answer): Response | Promise<Response> =>
      release(
        context,
        exchange,
        exchange.endedEarly ? cookiesOf(answer) : (answer ?? new Response(null)),
      );
    const fail = (error: unknown): Response | Promise<Response> => {
      if (!exchange.endedEarly)
        for (const name of ['content-type', 'location']) exchange.headers?.delete(name);
      return send(problemFor(error, mount.report).getResponse());
    };
    return context.run(() => {
      try {
        const answer = context.prepare()?.then(handle) ?? handle();
        return isPromise(answer)
          ? Promise.resolve(answer).then(send, fail)
          : Promise.resolve(send(answer));
      } catch (error) {
        return Promise.reject(error).catch(fail);
      }
    });
  };
}

/** For a second mount, whose request the first one has opened and will end. */
async function answerWithin(handle: () => Answer | Promise<Answer>): Promise<Response> {
  return (await handle()) ?? new Response(null);
}

/** All that is kept of a handler's answer once it has called `redirect`. */
function cookiesOf(answer: Answer): Response {
  const cookies = answer?.headers.getSetCookie() ?? [];
  discard(answer ?? undefined);
  return new Response(null, { headers: cookies.map((cookie) => ['set-cookie', cookie]) });
}
