import { isPromise } from '@injectpoint/injection-point/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { openedFor } from '../node/tap.ts';

// Fastify has no event for "all `onResponse` hooks have run", and a hook of ours on every route
// would slow those that have none. So the hooks of a route that has some are wrapped, in its
// private context.

type Done = (error?: unknown) => void;
type Hook = (request: FastifyRequest, reply: FastifyReply, done: Done) => unknown;
type WithRoute = Record<symbol, { onResponse?: Hook[] | null } | undefined>;

/** Fastify does not notice a hook that never finishes, but its request has to end some time. */
const LONGEST_HOOK = 30_000;

/** Returns what makes a request last until its route's `onResponse` hooks have finished. */
export function outlastHooks(application: object): (request: FastifyRequest) => void {
  const wrapped = new WeakSet<Hook[]>();
  let key: symbol | undefined;
  return (request) => {
    key ??=
      Object.getOwnPropertySymbols(request).find(
        (each) => each.description === 'fastify.context',
      ) ?? Symbol('unknown');
    const hooks = (request as unknown as WithRoute)[key]?.onResponse;
    if (!hooks || wrapped.has(hooks)) return;
    wrapped.add(hooks);
    for (const [index, hook] of hooks.entries()) hooks[index] = withinRequest(hook, application);
  };
}

function withinRequest(hook: Hook, application: object): Hook {
  return (request, reply, done) => {
    const context = openedFor(reply.raw, application);
    if (!context?.isActive) return hook(request, reply, done);
    const finished = Promise.withResolvers<void>();
    const timer = setTimeout(finished.resolve, LONGEST_HOOK).unref();
    const finish = (): void => (clearTimeout(timer), finished.resolve());
    context.waitUntil(finished.promise);
    try {
      const result = context.run(() => hook(request, reply, (error) => (finish(), done(error))));
      if (isPromise(result)) result.then(finish, finish);
      else if (hook.length < 3) finish();
      return result;
    } catch (error) {
      finish();
      throw error;
    }
  };
}
