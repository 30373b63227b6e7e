import { describeService } from '@injectpoint/injection-point/internal';
import type { Container, Newable, ResolutionContext, ServiceIdentifier } from 'inversify';
import { activeContext, currentContext, singletonInProgress } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import { bindRequestBuilder, type Build } from './bean-builder.ts';
import { clientProxy } from './client-proxy.ts';
import { bindByConsumer } from './consumers.ts';
import type { BeanDefinition, Scope } from './decorators.ts';
import { withLifecycle } from './lifecycle.ts';
import { type Entry, ready, requestInstances } from './scoped-instances.ts';

/** Finds a request's instance, and starts to build it if there is none. */
export type Obtain = (context: RequestContext, resolver: ResolutionContext) => Entry;

export function bindRequestBean(container: Container, bean: BeanDefinition): void {
  const build = withLifecycle(bean.type, bindRequestBuilder(container, bean));
  bindInScope(container, bean, onePerRequest(build));
}

export function onePerRequest(build: Build): Obtain {
  return (context, resolver) => {
    const instances = requestInstances(context);
    return instances.find(build) ?? instances.add(build, () => build(context, resolver));
  };
}

/** Binds a bean, or what a factory makes, to the current instance or, for wider consumers, a proxy. */
export function bindInScope(
  container: Container,
  scoped:
    | BeanDefinition
    | { readonly id: ServiceIdentifier; readonly scope: Scope; readonly callable: boolean },
  obtain: Obtain,
): void {
  const id = 'id' in scoped ? scoped.id : (scoped.type as Newable);
  const kind = !('id' in scoped) ? 'bean' : scoped.callable ? 'function' : 'object';
  const name = describeService(id);
  const label = `The ${scoped.scope}-scoped ${name}`;
  const proxy = (resolver: ResolutionContext): object =>
    clientProxy(id, () => ready(name, obtain(currentContext(label), resolver)), kind);
  const real = (resolver: ResolutionContext): unknown => {
    const context = activeContext();
    if (!context && singletonInProgress() !== undefined) return proxy(resolver);
    const { instance, pending } = obtain(context ?? currentContext(label), resolver);
    // Of two beans in a cycle, the second gets a proxy.
    return instance ?? pending ?? proxy(resolver);
  };
  bindByConsumer(container, id, scoped.scope, real, proxy);
}
