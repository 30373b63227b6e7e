import type { Container, Newable, ResolutionContext } from 'inversify';
import { activeContext, currentContext, singletonInProgress } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import { bindRequestBuilder } from './bean-builder.ts';
import { clientProxy } from './client-proxy.ts';
import { bindByConsumer } from './consumers.ts';
import type { BeanDefinition } from './decorators.ts';
import { withLifecycle } from './lifecycle.ts';
import { type Entry, ready, requestInstances } from './scoped-instances.ts';

/** Finds a request's instance, and starts to build it if there is none. */
export type Obtain = (context: RequestContext, resolver: ResolutionContext) => Entry;

export function bindRequestBean(container: Container, bean: BeanDefinition): void {
  const build = withLifecycle(bean.type, bindRequestBuilder(container, bean));
  bindInScope(container, bean, (context, resolver) => {
    const instances = requestInstances(context);
    return instances.find(bean) ?? instances.add(bean, () => build(context, resolver));
  });
}

/** Binds the bean's class to the current instance or, for consumers that outlive it, to a proxy. */
export function bindInScope(
  container: Container,
  { type, scope }: BeanDefinition,
  obtain: Obtain,
): void {
  const { name } = type;
  const label = `The ${scope}-scoped ${name}`;
  const proxy = (resolver: ResolutionContext): object =>
    clientProxy(type, () => ready(name, obtain(currentContext(label), resolver)));
  const real = (resolver: ResolutionContext): unknown => {
    const context = activeContext();
    if (!context && singletonInProgress() !== undefined) return proxy(resolver);
    const { instance, pending } = obtain(context ?? currentContext(label), resolver);
    // Of two beans in a cycle, the second gets a proxy.
    return instance ?? pending ?? proxy(resolver);
  };
  bindByConsumer(container, type as Newable, scope, real, proxy);
}
