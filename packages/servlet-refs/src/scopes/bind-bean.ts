import {
  classMetadata,
  isPromise,
  receiverOf,
  shareClassMetadata,
} from '@injectpoint/injection-point/internal';
import { type Container, inject, type Newable, type ResolutionContext } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { currentContext } from '../request/current.ts';
import type { RequestContext } from '../request/request-context.ts';
import { constructStored, stateKeeper } from './bean-state.ts';
import { clientProxy } from './client-proxy.ts';
import { bindByConsumer } from './consumers.ts';
import { type BeanClass, type BeanDefinition, definitionOf } from './decorators.ts';
import { factoryInProgress, runAsFactory } from './factories.ts';
import { checkGuarded } from './guard.ts';
import { builders, suppliers } from './lifetimes.ts';

type Build = (resolver: ResolutionContext) => unknown;

const UNDER_CONSTRUCTION = Symbol('under construction');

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

  const build = bindBuilder(container, bean);
  const label = `The ${bean.scope}-scoped ${type.name}`;
  const current = (resolver: ResolutionContext): unknown => {
    const context = currentContext(label);
    return context.beans?.get(bean) ?? create(context, bean, () => build(resolver));
  };
  const proxy: Build = (resolver) => clientProxy(type, () => ready(bean, current(resolver)));
  const instance: Build = (resolver) => {
    if (factoryInProgress()) return proxy(resolver);
    checkGuarded(resolver, label);
    const found = current(resolver);
    // Two beans can depend on each other, since the second gets a proxy of the first.
    return found === UNDER_CONSTRUCTION ? proxy(resolver) : found;
  };
  suppliers.set(instance, bean);
  bindByConsumer(container, type, bean.scope, instance, proxy);
}

/** Lets Inversify construct the class, under a private identifier and a stand-in constructor. */
function bindBuilder(container: Container, bean: BeanDefinition): Build {
  const type = bean.type as Newable<object>;
  const isStored = bean.scope !== 'request';
  // The stored key is the identifier, so a second bean with that key is found already bound.
  const id = isStored ? Symbol.for(`${bean.scope}-scoped ${bean.key}`) : Symbol(type.name);
  if (container.isBound(id)) {
    throw new ServletRefsError(
      'BEAN_NAME_CLASH',
      `Two ${bean.scope}-scoped beans are stored as "${bean.key}". Give one its own { key }.`,
    );
  }
  function builder(...dependencies: unknown[]): object {
    return isStored ? constructStored(type, dependencies) : new type(...dependencies);
  }
  Object.defineProperty(builder, 'name', { value: type.name });
  shareClassMetadata(type, builder);
  builders.set(builder, bean);

  const receiver = receiverOf(inject(id));
  container
    .bind(id)
    .to(builder as unknown as Newable)
    .inTransientScope();
  container.bind(receiver).toSelf();
  return (resolver) => resolver.get(receiver).received;
}

/** Makes a bean's instance for this request. Gives a promise where that takes time. */
function create(context: RequestContext, bean: BeanDefinition, build: () => unknown): unknown {
  const preDestroy = classMetadata(bean.type)?.lifecycle.preDestroyMethodNames;
  if (preDestroy?.size && context.isClosed) {
    throw new ServletRefsError(
      'CONTEXT_NOT_ACTIVE',
      `${bean.type.name} was first used after the client had gone, too late for its @preDestroy.`,
    );
  }
  const keepState = bean.scope === 'request' ? undefined : stateKeeper(context, bean);
  const beans = (context.beans ??= new Map());
  let built: unknown;
  beans.set(bean, UNDER_CONSTRUCTION);
  try {
    built = runAsFactory(undefined, build);
  } finally {
    beans.delete(bean);
  }
  if (preDestroy?.size) context.onClose(() => destroy(context, built, preDestroy));

  const finish = (instance: unknown): unknown => {
    keepState?.(instance as object);
    beans.set(bean, instance);
    return instance;
  };
  if (!isPromise(built)) return finish(built);
  // The promise stands for the bean meanwhile, so that overlapping lookups share one instance.
  const pending = built.then(finish);
  pending.catch(() => beans.delete(bean));
  beans.set(bean, pending);
  return pending;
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

function ready({ type: { name } }: BeanDefinition, found: unknown): object {
  if (found !== UNDER_CONSTRUCTION && !isPromise(found)) return found as object;
  throw new ServletRefsError(
    'BEAN_NOT_READY',
    found === UNDER_CONSTRUCTION
      ? `${name} was used by one of its own dependencies while it was being built. Use it later.`
      : `${name} is built asynchronously, and a proxy cannot wait. ` +
          `Call await container.getAsync(${name}) earlier in the request.`,
  );
}
