import { isPromise } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { bindBuilder } from '../beans/bean-builder.ts';
import { bindInScope } from '../beans/bind-bean.ts';
import type { BeanDefinition } from '../beans/decorators.ts';
import { withLifecycle } from '../beans/lifecycle.ts';
import { ScopedInstances } from '../beans/scoped-instances.ts';
import { ServletRefsError } from '../errors.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { constructStored, stateKeeper } from './bean-state.ts';

/** By the session as one request holds it, so a session that is ended takes its beans with it. */
const instancesBySession = new WeakMap<object, ScopedInstances>();

/** Binds a session, view or window bean. `check` sees the identifier that it is built under. */
export function bindStoredBean(
  container: Container,
  bean: BeanDefinition,
  check: (container: Container, id: symbol) => void,
): void {
  // The stored key is the identifier, so a second bean with that key is found already bound.
  const id = Symbol.for(`${bean.scope}-scoped ${bean.key}`);
  if (container.isBound(id)) {
    throw new ServletRefsError(
      'BEAN_NAME_CLASH',
      `Two ${bean.scope}-scoped beans are stored as "${bean.key}". Give one its own { key }.`,
    );
  }
  const build = withLifecycle(bean.type, bindBuilder(container, bean, id, constructStored));

  bindInScope(container, bean, (context, resolver) => {
    const existing = sessionOf(context).existing();
    const found = existing && instancesBySession.get(existing)?.find(bean);
    if (found) return found;

    check(context.host.container, id);
    const keepState = stateKeeper(context, bean);
    const restore = (instance: unknown): unknown => (keepState(instance as object), instance);
    const session = sessionOf(context).open();
    const instances = instancesBySession.get(session) ?? new ScopedInstances();
    instancesBySession.set(session, instances);
    // An observer of SessionCreated may have asked for the bean by now.
    return (
      instances.find(bean) ??
      instances.add(bean, () => {
        const built = build(context, resolver);
        return isPromise(built) ? built.then(restore) : restore(built);
      })
    );
  });
}
