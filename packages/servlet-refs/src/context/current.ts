import { isPromise } from '@injectpoint/injection-point/internal';
import { ServletRefsError } from '../errors.ts';
import type { Host, RequestContext } from './request-context.ts';
import { currentFrame, type Frame, inFrame } from './storage.ts';

/** What is being made: a singleton, one of a container that a request made, or a plan's choice. */
type Kept = 'singleton' | 'short-lived' | 'constraint';

interface KnownFrame extends Frame<RequestContext> {
  /** Set until the singleton is ready. `host` served the request that asked for it, if one did. */
  building?: { readonly host: Host | undefined; readonly kind: Kept } | undefined;
}

const frame = currentFrame as () => KnownFrame | undefined;

export function activeContext(): RequestContext | undefined {
  const context = frame()?.request;
  return context?.isActive ? context : undefined;
}

/** The current request. `what` names its user, for the error. */
export function currentContext(what: string): RequestContext {
  return activeContext() ?? refuse(what);
}

/** The application is no user's state, so a singleton that is being built may ask for it too. */
export function currentHost(what: string): Host {
  return frame()?.building?.host ?? currentContext(what).host;
}

/** The name of what the running code is building, if that is of the given kind or none is given. */
export function singletonInProgress(kind?: Kept): string | undefined {
  const current = frame();
  const building = current?.building;
  return building && (!kind || building.kind === kind) ? current.singleton : undefined;
}

/** Runs `build` where there is no request. The storage follows its awaits, timers and sockets. */
export function buildOutsideRequest<T>(singleton: string, kind: Kept, build: () => T): T {
  const host = activeContext()?.host ?? frame()?.building?.host;
  const own: KnownFrame = { request: undefined, singleton, building: { host, kind } };
  const finish = (): void => (own.building = undefined);
  let built: T | undefined;
  try {
    built = inFrame(own, build);
    return isPromise(built) ? (Promise.resolve(built).finally(finish) as T) : built;
  } finally {
    if (!isPromise(built)) finish();
  }
}

function refuse(what: string): never {
  const current = frame();
  const singleton = current?.singleton;
  if (current?.building?.kind === 'constraint') {
    throw new ServletRefsError(
      'CAPTIVE_DEPENDENCY',
      `${what} was read by a constraint of ${singleton}. Inversify caches its verdict, so one ` +
        "request's choice would serve later ones. Choose in a bindScoped factory instead.",
    );
  }
  if (current?.building) {
    throw new ServletRefsError(
      'CAPTIVE_DEPENDENCY',
      `${what} was read while the singleton ${singleton} was being built, so it would keep one ` +
        "request's value and serve it to later ones. Keep the object itself in a field, and read " +
        'from it in the method that needs the value.',
    );
  }
  const cause = singleton
    ? `by work that the singleton ${singleton} started, which belongs to no request. Pass that work the values it needs.`
    : current
      ? 'after its request had ended. Pass the promise of that work to HttpRequest.waitUntil, or read what you need before the response ends.'
      : 'outside a request. Mount the servletRefs adapter before this code runs, or wrap it in ' +
        'withRequest (a WebSocket message), runInScope (a job) or runInRequest (a test).';
  throw new ServletRefsError('CONTEXT_NOT_ACTIVE', `${what} was used ${cause}`);
}
