import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { problemFor } from '../errors.ts';
import { activeContext } from '../context/current.ts';
import { RequestContext } from '../context/request-context.ts';
import { FetchExchange } from './fetch/fetch-exchange.ts';
import { discard, release } from './fetch/release.ts';

export type { RouteDetails } from '../http/exchange.ts';
export { attachRoute, honoRoutes } from './fetch/hono.ts';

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

  return async (request, ...rest) => {
    const outer = activeContext();
    const { incoming } = (rest[0] as NodeBindings) ?? {};
    const raw = outer?.host.application === mount.application && outer.exchange.rawRequest;
    if (raw && (raw === request || raw === incoming)) {
      return (await handler(request, ...rest)) ?? new Response(null);
    }

    const exchange = new FetchExchange(request, incoming?.socket?.remoteAddress);
    const context = new RequestContext(mount, exchange);
    return context.run(async () => {
      let answer: Response | undefined;
      try {
        await context.prepare();
        answer = (await handler(request, ...rest)) ?? undefined;
      } catch (error) {
        answer = problemFor(error, mount.application.report).getResponse();
        if (!exchange.endedEarly) {
          for (const name of ['content-type', 'location']) exchange.headers?.delete(name);
        }
      }
      if (exchange.endedEarly) {
        discard(answer);
        const headers = answer?.headers.getSetCookie().map((cookie) => ['set-cookie', cookie]);
        answer = new Response(null, { headers: headers as [string, string][] | undefined });
      }
      return release(context, exchange, answer ?? new Response(null));
    });
  };
}
