import { classMetadata, isPromise } from '@injectpoint/injection-point/internal';
import type { Container, Newable, ResolutionContext } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { currentContext } from '../request/current.ts';
import type { RequestContext } from '../request/request-context.ts';
import { bindBuilder, type Build } from './bean-builder.ts';
import { stateKeeper } from './bean-state.ts';
import { clientProxy } from './client-proxy.ts';
import { bindByConsumer } from './consumers.ts';
import { type BeanClass, type BeanDefinition, definitionOf } from './decorators.ts';
import { factoryInProgress, runAsFactory } from './factories.ts';
import { checkGuarded } from './guard.ts';
import { suppliers } from './lifetimes.ts';
import type { BeanEntry } from './request-beans.ts';

/** Binds a class in the scope that its decorator names, or the plain way where it has none. */
export function bindBean(container: Container, type: BeanClass): void {
  if (container.isCurrentBound(type)) {
    throw new ServletRefsError(
      'ALREADY_BOUND',
      `${type.name} is listed as a bean, but is already bound. Remove the other binding.`,
    );
  }
  const bean = definitionOf(type);
  if (!bean) return void container.bind(type as Newable).toSelf();

  const create = creator(bean, bindBuilder(container, bean));
  const label = `The ${bean.scope}-scoped ${type.name}`;
  const current = (resolver: ResolutionContext): BeanEntry => {
    const context = currentContext(label);
    return context.beans.find(bean) ?? create(context, resolver);
  };
  const proxy = (resolver: ResolutionContext): object =>
    clientProxy(type, () => ready(current(resolver)));
  const real = (resolver: ResolutionContext): unknown => {
    if (factoryInProgress()) return proxy(resolver);
    checkGuarded(resolver, label);
    const { instance, pending } = current(resolver);
    // With neither it is under construction: of two beans in a cycle, the second gets a proxy.
    return instance ?? pending ?? proxy(resolver);
  };
  suppliers.set(real, bean);
  bindByConsumer(container, type, bean.scope, real, proxy);
}

/** Returns the function that makes a bean's instance for one request. */
function creator(
  bean: BeanDefinition,
  build: Build,
): (context: RequestContext, resolver: ResolutionContext) => BeanEntry {
  const preDestroy = [...(classMetadata(bean.type)?.lifecycle.preDestroyMethodNames ?? [])];
  return (context, resolver) => {
    if (preDestroy.length > 0 && context.isClosed) {
      throw new ServletRefsError(
        'CONTEXT_NOT_ACTIVE',
        `${bean.type.name} was first used after the client had gone, too late for its @preDestroy.`,
      );
    }
    const keepState = bean.scope === 'request' ? undefined : stateKeeper(context, bean);
    const entry = context.beans.add(bean);
    const finish = (instance: unknown): object => {
      keepState?.(instance as object);
      return (entry.instance = instance as object);
    };
    try {
      const built = runAsFactory(undefined, () => build(context, resolver));
      if (preDestroy.length > 0) context.onClose(() => destroy(context, built, preDestroy));
      // The promise stands for the bean meanwhile, so that overlapping lookups share one instance.
      if (isPromise(built))
        (entry.pending = built.then(finish)).catch(() => context.beans.remove(entry));
      else finish(built);
    } catch (error) {
      context.beans.remove(entry);
      throw error;
    }
    return entry;
  };
}

async function destroy(
  context: RequestContext,
  built: unknown,
  methods: Iterable<string | symbol>,
): Promise<void> {
  // A bean that failed to start has nothing to destroy, and its failure went to whoever asked.
  const settled = isPromise(built) ? await built.catch(() => undefined) : built;
  const instance = settled as Record<string | symbol, (() => unknown) | undefined> | undefined;
  if (!instance) return;
  for (const method of methods) {
    try {
      await instance[method]?.();
    } catch (cause) {
      const message = `${instance.constructor.name}.${String(method)} failed; see the cause.`;
      context.mount.application.report(
        new ServletRefsError('PRE_DESTROY_FAILED', message, { cause }),
      );
    }
  }
}

function ready({ bean, instance, pending }: BeanEntry): object {
  if (instance) return instance;
  const { name } = bean.type;
  throw new ServletRefsError(
    'BEAN_NOT_READY',
    !pending
      ? `${name} was used by one of its own dependencies while it was being built. Use it later.`
      : `${name} is built asynchronously, and a proxy cannot wait. ` +
          `Call await container.getAsync(${name}) earlier in the request.`,
  );
}
