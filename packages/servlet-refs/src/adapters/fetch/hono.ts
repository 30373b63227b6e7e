import { currentContext } from '../../context/current.ts';
import type { RouteDetails } from '../../http/exchange.ts';
import { JSON_LIKE, MULTIPART } from '../../http/form.ts';
import { FetchExchange, keepResult } from './fetch-exchange.ts';

/** Tells the adapter what a router has found out about the current request. */
export function attachRoute(details: RouteDetails): void {
  currentContext('attachRoute').route = details;
}

/** What `honoRoutes` uses of Hono's context. */
interface HonoContext {
  readonly var: object;
  readonly req: { param(): unknown; json(): Promise<unknown>; readonly bodyCache: object };
}

class HonoRoute implements RouteDetails {
  body: unknown;

  constructor(private readonly hono: HonoContext) {}

  get params(): unknown {
    return this.hono.req.param();
  }

  get user(): unknown {
    return (this.hono.var as RouteDetails).user;
  }
}

/**
 * Hono middleware that passes on route parameters, the `user` variable and what Hono has parsed.
 *
 * @example
 * app.use(honoRoutes);
 */
export function honoRoutes(hono: HonoContext, next: () => Promise<void>): Promise<void> {
  const context = currentContext('honoRoutes');
  const route = (context.route = new HonoRoute(hono));
  const { exchange } = context;
  const type = exchange.contentType;
  if (type === undefined) return next();
  if (JSON_LIKE.test(type)) keepResult(hono.req, 'json', (body) => (route.body = body));
  if (exchange instanceof FetchExchange && MULTIPART.test(type)) {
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
