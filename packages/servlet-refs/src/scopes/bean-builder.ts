import {
  classMetadata,
  receiverOf,
  shareClassMetadata,
} from '@injectpoint/injection-point/internal';
import { type Container, inject, type Newable, type ResolutionContext } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import type { RequestContext } from '../request/request-context.ts';
import { type Reader, readerOf } from '../values/producers.ts';
import { requestValues } from '../values/qualifiers.ts';
import { constructStored } from './bean-state.ts';
import type { BeanDefinition } from './decorators.ts';
import { builders } from './lifetimes.ts';

/** Gives a new instance with its injections, or the promise of one. */
export type Build = (context: RequestContext, resolver: ResolutionContext) => unknown;

export function bindBuilder(container: Container, bean: BeanDefinition): Build {
  return directBuilder(bean) ?? bindContainerBuilder(container, bean);
}

/** A request bean that holds nothing but request values is filled at a fraction of a plan's cost. */
function directBuilder({ type, scope }: BeanDefinition): Build | undefined {
  const metadata = classMetadata(type);
  if (!metadata || scope !== 'request' || type.length > 0) return undefined;
  const points = requestValues.pointsOf(type);
  const isPlain =
    metadata.constructorArguments.length === 0 &&
    metadata.lifecycle.postConstructMethodNames.size === 0 &&
    metadata.properties.size === points.length &&
    points.every(({ options }) => !options.lazy);
  if (!isPlain) return undefined;

  // Both lists are in the order of the properties.
  const names = [...metadata.properties.keys()];
  const fields = points.map(({ point, options }, index): { name: PropertyKey; read: Reader } => ({
    name: names[index] as PropertyKey,
    read: readerOf(point, options),
  }));
  return (context, resolver) => {
    const instance = new (type as Newable<Record<PropertyKey, unknown>>)();
    for (const { name, read } of fields) instance[name] = read(context, resolver);
    return instance;
  };
}

/** Lets Inversify construct the class, under a private identifier and a stand-in constructor. */
function bindContainerBuilder(container: Container, bean: BeanDefinition): Build {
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
  return (_context, resolver) => resolver.get(receiver).received;
}
