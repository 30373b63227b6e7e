import { classMetadata, isPromise } from '@injectpoint/injection-point/internal';
import type { RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';
import type { Build } from './bean-builder.ts';

type Methods = Record<string | symbol, ((argument?: unknown) => unknown) | undefined>;

/** Hangs each instance's `@preDestroy` methods on its request. */
export function withLifecycle(type: Function, build: Build): Build {
  const methods = [...(classMetadata(type)?.lifecycle.preDestroyMethodNames ?? [])];
  if (methods.length === 0) return build;
  return (context, resolver) => {
    if (context.phase === 'closed') {
      throw new ServletRefsError(
        'CONTEXT_NOT_ACTIVE',
        `${type.name} was first used after the client had gone, too late for its @preDestroy.`,
      );
    }
    const built = build(context, resolver);
    context.onClose(() => destroy(context, built, methods));
    return built;
  };
}

async function destroy(
  context: RequestContext,
  built: unknown,
  methods: Iterable<string | symbol>,
): Promise<void> {
  // A bean that failed to start has nothing to destroy, and its failure went to whoever asked.
  const instance = (isPromise(built) ? await built.catch(() => undefined) : built) as
    | Methods
    | undefined;
  if (!instance) return;
  for (const method of methods) {
    try {
      await instance[method]?.();
    } catch (cause) {
      const message = `${instance.constructor.name}.${String(method)} failed; see the cause.`;
      context.host.report(new ServletRefsError('PRE_DESTROY_FAILED', message, { cause }));
    }
  }
}
