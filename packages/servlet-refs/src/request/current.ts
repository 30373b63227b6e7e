import { AsyncLocalStorage } from 'node:async_hooks';
import { ServletRefsError } from '../errors.ts';
import type { RequestContext } from './request-context.ts';

/**
 * What the storage holds. An idle keep-alive socket's timer keeps this alive, so it is emptied when
 * the request is over, and the request itself can be collected.
 */
export interface ContextSlot {
  context: RequestContext | undefined;
}

const storage = new AsyncLocalStorage<ContextSlot | undefined>();

// Always `run`: `enterWith` would leak into the next request on a keep-alive socket.
export function insideRequest<T>({ slot }: RequestContext, task: () => T): T {
  return storage.run(slot, task);
}

export function outsideRequest<T>(task: () => T): T {
  return storage.run(undefined, task);
}

export function activeContext(): RequestContext | undefined {
  const context = storage.getStore()?.context;
  return context?.isActive ? context : undefined;
}

/** The current request. `what` names its user, for the error. */
export function currentContext(what: string): RequestContext {
  const context = activeContext();
  if (context) return context;
  throw new ServletRefsError(
    'CONTEXT_NOT_ACTIVE',
    storage.getStore()
      ? `${what} was used after its request had ended. Read what you need before the response ends.`
      : `${what} was used outside a request. Mount the servletRefs adapter before this code runs, ` +
          "or wrap it in runInRequest from '@injectpoint/servlet-refs/testing'.",
  );
}
