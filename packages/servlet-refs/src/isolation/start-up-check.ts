import { ContainerView, describeService } from '@injectpoint/injection-point/internal';
import {
  Container,
  type Newable,
  type PlanBindingInspection,
  type PlanServiceInspection,
  type ServiceIdentifier,
} from 'inversify';
import { lifetimeOf } from '../beans/lifetimes.ts';
import { captiveValue, describeValue, requestValues } from '../values/qualifiers.ts';
import { misbinding } from './misbound.ts';

// Safety does not rest on this check. It turns what would fail a request into a failure to start,
// with the whole path in its message.

const UNNAMED = { name: undefined, tags: new Map(), getAncestor: () => undefined };
const ALL = Symbol('all services');
const checked = new WeakMap<Container, { version: number; ids: Set<ServiceIdentifier> }>();

/** Plans all that is bound, and throws where something would keep a request's value. */
export function checkBindings(container: Container): void {
  unlessPassed(container, ALL, () => checkAll(container));
}

export function checkService(container: Container, id: ServiceIdentifier): void {
  unlessPassed(container, id, () => valueHeldBy([plan(container, id)], new Map()));
}

function checkAll(container: Container): void {
  const view = ContainerView.of(container);
  for (const id of view.services()) {
    checkService(container, id);
    // A named or tagged singleton cannot be asked for, so a copy of its binding is planned.
    for (const { scope, implementationType, isSatisfiedBy } of view.bindingsOf(id)) {
      if (scope !== 'Singleton' || !implementationType) continue;
      if (isSatisfiedBy({ ...UNNAMED, serviceIdentifier: id })) continue;
      const child = new Container({ parent: container });
      const copy = Symbol(implementationType.name);
      child
        .bind(copy)
        .to(implementationType as Newable)
        .inSingletonScope();
      checkService(child, copy);
    }
  }
}

/** Does nothing where the check has passed and no binding has changed since. */
function unlessPassed(container: Container, id: ServiceIdentifier, check: () => unknown): void {
  const { version } = ContainerView.of(container);
  let passed = checked.get(container);
  if (passed?.version !== version) checked.set(container, (passed = { version, ids: new Set() }));
  if (passed.ids.has(id)) return;
  check();
  passed.ids.add(id);
}

function plan(container: Container, id: ServiceIdentifier): PlanServiceInspection | undefined {
  try {
    return container.inspectCurrentPlan(id, { isMultiple: true }).root;
  } catch {
    // Inversify's own complaints can wait: the missing service may be bound later, or in a child.
    return undefined;
  }
}

type Path = readonly string[] | undefined;

/** The path to a request value that a consumer of these services would hold on to. */
function valueHeldBy(
  services: readonly (PlanServiceInspection | undefined)[],
  visited: Map<PlanBindingInspection, Path>,
): Path {
  let found: Path;
  for (const service of services) {
    for (const binding of service?.isMultiple ? service.bindings : [service?.binding]) {
      if (!binding) continue;
      // Plans share their nodes, so each is visited once.
      if (!visited.has(binding))
        visited.set(binding, undefined).set(binding, visit(binding, visited));
      found ??= visited.get(binding);
    }
  }
  return found;
}

function visit(binding: PlanBindingInspection, visited: Map<PlanBindingInspection, Path>): Path {
  const value = requestValues.pointById(binding.serviceIdentifier);
  if (value) return value.options.lazy ? undefined : [describeValue(value)];
  const type = binding.type === 'Instance' ? binding.implementationType : undefined;
  const misbound = misbinding(type);
  if (misbound) throw misbound;

  const below = valueHeldBy(dependenciesOf(binding), visited);
  const path = below && [type?.name || describeService(binding.serviceIdentifier), ...below];
  const lifetime = binding.type === 'ServiceRedirection' ? undefined : lifetimeOf(binding);
  if (!path || !lifetime) return path;
  if (lifetime === 'request') return undefined;
  throw captiveValue(lifetime === 'singleton' ? 'a singleton' : `${lifetime}-scoped`, path);
}

function dependenciesOf(
  binding: PlanBindingInspection,
): readonly (PlanServiceInspection | undefined)[] {
  if (binding.type === 'Instance')
    return [...binding.constructorArguments, ...binding.properties.values()];
  if (binding.type === 'ResolvedValue') return binding.arguments;
  return binding.type === 'ServiceRedirection' ? [binding.redirection] : [];
}
