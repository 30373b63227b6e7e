import type { BindingConstraints, Container, ServiceIdentifier } from 'inversify';
import { type Binding, ContainerView } from './container-view.ts';

// Two things outlast a request without being singletons' own doing: what a longer-lived singleton
// takes from a container that was made for that request, and a `when` constraint's verdict, which
// is cached in a plan. Both are seen where Inversify keeps its bindings.

export interface BindingHook {
  /** Asked as each container is created. */
  isShortLived(): boolean;
  /** Must call `judge`, whose verdict a long-lived container will cache, and return its result. */
  constrain(binding: Binding, judge: () => boolean): boolean;
}

type Judge = (constraints: BindingConstraints) => boolean;

interface BindingService {
  set: (this: BindingService, binding: Binding) => void;
  getNonParentBindings: (
    this: BindingService,
    id: ServiceIdentifier,
  ) => Iterable<Binding & { isSatisfiedBy: Judge }> | undefined;
}

/** Returns how to tell whether a binding is one of a short-lived container's own. */
export function hookBindings(
  ContainerClass: typeof Container,
  hook: BindingHook,
): (binding: Binding) => boolean {
  const sample = new ContainerClass();
  sample.bind('sample').toConstantValue(true);
  const view = ContainerView.of(sample);
  const Service = view.bindingService.constructor as unknown as {
    build: (...args: unknown[]) => BindingService;
    prototype: BindingService;
  };
  const { build, prototype } = Service;
  const { set, getNonParentBindings } = prototype;
  /** Containers' services, and their bindings. */
  const shortLived = new WeakSet<object>();
  /** The constraint that accepts all needs no watching, and ours need none again. */
  const settled = new WeakSet<Judge>(view.bindingsOf('sample').map((each) => each.isSatisfiedBy));
  // A container asks its parent straight after it has missed, and judges what it gets at once.
  let missed: ServiceIdentifier | undefined;
  let isForShortLived = false;

  Service.build = (...args) => {
    const service = build.apply(Service, args);
    if (hook.isShortLived()) shortLived.add(service);
    return service;
  };
  prototype.set = function (binding) {
    if (shortLived.has(this)) shortLived.add(binding);
    set.call(this, binding);
  };
  prototype.getNonParentBindings = function (id) {
    const found = getNonParentBindings.call(this, id);
    isForShortLived = shortLived.has(this) || missed === id;
    missed = isForShortLived && !found ? id : undefined;
    if (!found) return undefined;
    const bindings = [...found];
    for (const binding of bindings) {
      const judge = binding.isSatisfiedBy;
      if (settled.has(judge)) continue;
      binding.isSatisfiedBy = (constraints) =>
        isForShortLived ? judge(constraints) : hook.constrain(binding, () => judge(constraints));
      settled.add(binding.isSatisfiedBy);
    }
    return bindings.values();
  };
  return (binding) => shortLived.has(binding);
}
