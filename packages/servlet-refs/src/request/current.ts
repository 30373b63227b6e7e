import { AsyncLocalStorage } from 'node:async_hooks';
import { ServletRefsError } from '../errors.ts';
import type { RequestContext } from './request-context.ts';

const storage = new AsyncLocalStorage<RequestContext | undefined>();

// Always `run`: `enterWith` would leak into the next request on a keep-alive socket.
export function insideRequest<T>(context: RequestContext, task: () => T): T {
  return storage.run(context, task);
}

export function outsideRequest<T>(task: () => T): T {
  return storage.run(undefined, task);
}

export function activeContext(): RequestContext | undefined {
  const context = storage.getStore();
  return context?.isActive ? context : undefined;
}

/** The current request. `what` names its user, for the error. */
export function currentContext(what: string): RequestContext {
  const context = storage.getStore();
  if (context?.isActive) return context;
  throw new ServletRefsError(
    'CONTEXT_NOT_ACTIVE',
    context
      ? `${what} was used after its request had ended. Read what you need before the response ends.`
      : `${what} was used outside a request. Mount the servletRefs adapter before this code runs, ` +
          "or wrap it in runInRequest from '@injectpoint/servlet-refs/testing'.",
  );
}
