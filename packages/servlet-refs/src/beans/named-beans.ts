import { ContainerView, describeService } from '@injectpoint/injection-point/internal';
import type { Container, ServiceIdentifier } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { currentHost } from '../context/current.ts';
import { beanNameOf } from './decorators.ts';

const known = new WeakMap<Container, { version: number; ids: Map<string, ServiceIdentifier> }>();

/** The identifier of each `@Named()` bean of a container. */
function namedIn(container: Container): ReadonlyMap<string, ServiceIdentifier> {
  const view = ContainerView.of(container);
  const last = known.get(container);
  if (last?.version === view.version) return last.ids;
  const ids = new Map<string, ServiceIdentifier>();
  for (const id of view.services()) {
    const name = beanNameOf(id) ?? beanNameOf(view.bindingsOf(id)[0]?.implementationType);
    if (name === undefined) continue;
    const other = ids.get(name);
    if (other) {
      throw new ServletRefsError(
        'BEAN_NAME_CLASH',
        `${describeService(other)} and ${describeService(id)} are both named "${name}". ` +
          "Give one another name with @Named('...').",
      );
    }
    ids.set(name, id);
  }
  known.set(container, { version: view.version, ids });
  return ids;
}

/**
 * Finds a bean of the current request's container, by class, symbol or `@Named()` name. It is for
 * code that the container did not build.
 */
export function lookup<T = unknown>(bean: ServiceIdentifier<T>): T {
  const { container } = currentHost(`lookup(${describeService(bean)})`);
  if (typeof bean !== 'string') return container.get(bean);
  const id = namedIn(container).get(bean);
  if (id) return container.get(id) as T;
  throw new ServletRefsError(
    'BEAN_UNKNOWN',
    `No bean is named ${JSON.stringify(bean)}. Mark its class @Named() and bind it. ` +
      `The names are: ${[...namedIn(container).keys()].join(', ') || 'none'}.`,
  );
}

/** Add to this interface, by declaration merging, to give `beans` your own names and types. */
export interface Beans {
  readonly [name: string]: unknown;
}

const names = (): string[] => [...namedIn(currentHost('beans').container).keys()];
// `await`, loggers and module loaders ask any object for these.
const isProbe = (name: string): boolean =>
  name in Object.prototype || ['then', 'toJSON', '__esModule', '$$typeof'].includes(name);

/** The `@Named()` beans of the current request, for templates: `beans.bookQuery.id`. */
export const beans: Beans = new Proxy(
  {},
  {
    get: (target, name) =>
      typeof name === 'symbol' || isProbe(name) ? Reflect.get(target, name) : lookup(name),
    has: (_target, name) => typeof name === 'string' && !isProbe(name) && names().includes(name),
    ownKeys: names,
    // A getter, so that listing the names builds no bean.
    getOwnPropertyDescriptor: (_target, name) =>
      name in beans
        ? { configurable: true, enumerable: true, get: () => lookup(name as string) }
        : undefined,
  },
);
