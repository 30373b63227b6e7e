import {
  classMetadata,
  receiverOf,
  shareClassMetadata,
} from '@injectpoint/injection-point/internal';
import { type Container, inject, type Newable, type ResolutionContext } from 'inversify';
import type { RequestContext } from '../context/request-context.ts';
import type { Reader } from '../values/param-value.ts';
import { readerOf } from '../values/producers.ts';
import { requestValues } from '../values/qualifiers.ts';
import type { BeanDefinition } from './decorators.ts';
import { builders } from './lifetimes.ts';

/** Gives a new instance with its injections, or the promise of one. */
export type Build = (context: RequestContext, resolver: ResolutionContext) => unknown;
type Construct = (type: Newable<object>, dependencies: unknown[]) => object;

export function bindRequestBuilder(container: Container, bean: BeanDefinition): Build {
  const construct: Construct = (type, dependencies) => new type(...dependencies);
  return directBuilder(bean) ?? bindBuilder(container, bean, Symbol(bean.type.name), construct);
}

/** A request bean that holds nothing but request values is filled at a fraction of a plan's cost. */
function directBuilder({ type }: BeanDefinition): Build | undefined {
  const metadata = classMetadata(type);
  if (!metadata || type.length > 0) return undefined;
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
export function bindBuilder(
  container: Container,
  bean: BeanDefinition,
  id: symbol,
  construct: Construct,
): Build {
  const type = bean.type as Newable<object>;
  function builder(...dependencies: unknown[]): object {
    return construct(type, dependencies);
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
