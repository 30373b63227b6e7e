import { ContainerView } from '@injectpoint/injection-point/internal';
import type {
  BindingConstraints,
  Container,
  ResolutionContext,
  ServiceIdentifier,
} from 'inversify';
import type { Scope } from './decorators.ts';
import { lifetimeOf, outlives } from './lifetimes.ts';

type Supplier = (context: ResolutionContext) => unknown;

/**
 * Binds `id` twice: `forWider` serves the consumers that outlive `scope`, and `forOthers` the rest.
 * Inversify chooses between them as it plans, so a request pays nothing for the choice.
 */
export function bindByConsumer(
  container: Container,
  id: ServiceIdentifier,
  scope: Scope,
  forOthers: Supplier,
  forWider: Supplier,
): void {
  const view = ContainerView.of(container);
  const isWider = (constraints: BindingConstraints): boolean => {
    for (let consumer = constraints.getAncestor(); consumer; consumer = consumer.getAncestor()) {
      const bindings = view.bindingsOf(consumer.serviceIdentifier);
      // It is bound in a child container, whose scopes cannot be seen from here.
      if (bindings.length === 0) return true;
      const lifetimes = bindings.map(lifetimeOf);
      if (lifetimes.some((lifetime) => lifetime && outlives(lifetime, scope))) return true;
      if (lifetimes.every(Boolean)) return false;
    }
    return false;
  };
  container.bind(id).toDynamicValue(forWider).inTransientScope().when(isWider);
  container
    .bind(id)
    .toDynamicValue(forOthers)
    .inTransientScope()
    .when((constraints) => !isWider(constraints));
}
