import { isPromise } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { bindBuilder } from '../beans/bean-builder.ts';
import { bindInScope } from '../beans/bind-bean.ts';
import type { BeanDefinition } from '../beans/decorators.ts';
import { withLifecycle } from '../beans/lifecycle.ts';
import { ServletRefsError } from '../errors.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { constructStored, stateKeeper } from './bean-state.ts';
import { tenancyOf } from './owner.ts';
import { checkView } from './pages.ts';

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
    const found = existing && tenancyOf(context, existing).instances.find(bean);
    if (found) return found;

    check(context.host.container, id);
    // A view that has expired is no reason to start a session.
    if (bean.scope === 'view' && !existing) checkView(context);
    const { instances, era } = tenancyOf(context, sessionOf(context).open());
    const keepState = stateKeeper(context, bean, era);
    const restore = (instance: unknown): unknown => (keepState(instance as object), instance);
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
