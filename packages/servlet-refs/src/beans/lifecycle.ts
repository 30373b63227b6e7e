import { classMetadata, isPromise } from '@injectpoint/injection-point/internal';
import type { RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';
import type { Build } from './bean-builder.ts';
import { type Answer, beforeResponseMethodsOf } from './decorators.ts';

type Methods = Record<string | symbol, ((answer?: Answer) => unknown) | undefined>;

/** One thing to do with an instance as its request ends, and what an error calls it. */
export type Disposal = readonly [name: string, dispose: (instance: never) => unknown];

/** Hangs each instance's `@BeforeResponse` and `@preDestroy` methods on its request. */
export function withLifecycle(type: Function, build: Build): Build {
  const disposals = [...(classMetadata(type)?.lifecycle.preDestroyMethodNames ?? [])].map(
    (method): Disposal => [
      `${type.name}.${String(method)}`,
      (instance: Methods) => instance[method]?.(),
    ],
  );
  return withDisposal(type.name, disposals, withBeforeResponse(type, build));
}

export function withDisposal(name: string, disposals: readonly Disposal[], build: Build): Build {
  if (disposals.length === 0) return build;
  return (context, resolver) => {
    if (context.isClosed) {
      throw new ServletRefsError(
        'CONTEXT_NOT_ACTIVE',
        `${name} was first used after the client had gone, too late for its @preDestroy or dispose. ` +
          'To finish work whatever the client does, pass its promise to HttpRequest.waitUntil.',
      );
    }
    const built = build(context, resolver);
    context.onClose(() => destroy(context, built, disposals));
    return built;
  };
}

function withBeforeResponse(type: Function, build: Build): Build {
  const methods = beforeResponseMethodsOf(type);
  if (methods.length === 0) return build;
  return (context, resolver) => {
    if (context.exchange.isDetached ? context.isFinal : context.headersSent) {
      throw new ServletRefsError(
        'RESPONSE_SENT',
        `${type.name} was first used after the response had begun, too late for its ` +
          '@BeforeResponse method. Use it before answering, or give later work a scope of its own ' +
          'with runInScope.',
      );
    }
    const built = build(context, resolver);
    context.beforeResponse(async (status) => {
      const instance = await startedOrNot(built);
      for (const method of methods) await instance?.[method]?.({ status });
    });
    return built;
  };
}

/** A bean that failed to start has nothing to finish, and its failure went to whoever asked. */
async function startedOrNot(built: unknown): Promise<Methods | undefined> {
  return (isPromise(built) ? await built.catch(() => undefined) : built) as Methods | undefined;
}

async function destroy(
  context: RequestContext,
  built: unknown,
  disposals: readonly Disposal[],
): Promise<void> {
  const instance = await startedOrNot(built);
  if (!instance) return;
  for (const [name, dispose] of disposals) {
    try {
      await dispose(instance as never);
    } catch (cause) {
      const message = `${name} failed; see the cause.`;
      context.host.report(new ServletRefsError('PRE_DESTROY_FAILED', message, { cause }));
    }
  }
}
