import { currentContext } from '../../context/current.ts';
import type { RouteDetails } from '../../http/exchange.ts';
import { MULTIPART } from '../../http/form.ts';
import { FetchExchange } from './fetch-exchange.ts';

/** Tells the adapter what a router has found out about the current request. */
export function attachRoute(details: RouteDetails): void {
  currentContext('attachRoute').route = details;
}

/** What `honoRoutes` uses of Hono's context. */
interface HonoContext {
  readonly var: object;
  readonly req: { param(): unknown; readonly bodyCache: object };
}

/**
 * Hono middleware that passes on route parameters, the `user` variable and parsed multipart fields.
 *
 * @example
 * app.use(honoRoutes);
 */
export function honoRoutes(hono: HonoContext, next: () => Promise<void>): Promise<void> {
  attachRoute({
    get params() {
      return hono.req.param();
    },
    get user() {
      return (hono.var as RouteDetails).user;
    },
  });
  const { exchange } = currentContext('honoRoutes');
  if (exchange instanceof FetchExchange && MULTIPART.test(exchange.header('content-type') ?? '')) {
    // Hono parses a copy of the body, and keeps the promise here. Ours is the first to hear it.
    let parsing: Promise<FormData> | undefined = Reflect.get(hono.req.bodyCache, 'formData');
    const listen = (): void =>
      void parsing?.then(
        (form) => (exchange.parsedBody = form),
        () => {},
      );
    listen();
    Object.defineProperty(hono.req.bodyCache, 'formData', {
      configurable: true,
      get: () => parsing,
      set(promise: Promise<FormData>) {
        parsing = promise;
        listen();
      },
    });
  }
  return next();
}
