import {
  ContainerView,
  type Plan,
  type PlanCache,
  type Resolver,
} from '@injectpoint/injection-point/internal';
import { Container, type Newable, type ServiceIdentifier } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { factoryInProgress, watchFactories } from './factories.ts';
import { captiveDependency, createPlanCheck, LAZY_CURE } from './plan-check.ts';

// Keeps request state out of wider scopes. Plans are checked as they are made, so a request that
// reuses one pays nothing.

const PROBE = Symbol('servlet-refs guard');
const guardedCaches = new WeakSet<PlanCache>();
const guardedResolvers = new WeakSet<Resolver>();
const checkPlanTree = createPlanCheck(watchFactories);
let probesSeen = 0;

export function bindGuard(container: Container): void {
  container.bind(PROBE).toConstantValue(true);
  guardContainer(container);
}

/** Plans all that is bound, so that a captive dependency stops the start and not a request. */
export function checkBindings(container: Container): void {
  guardContainer(container);
  const view = ContainerView.of(container);
  for (const id of view.services()) {
    tryPlanning(container, id);
    // A named or tagged singleton cannot be asked for, so a copy of its binding is planned.
    for (const { scope, implementationType, isSatisfiedBy } of view.bindingsOf(id)) {
      const unnamed = {
        serviceIdentifier: id,
        name: undefined,
        tags: new Map(),
        getAncestor: () => undefined,
      };
      if (scope !== 'Singleton' || !implementationType || isSatisfiedBy(unnamed)) continue;
      const child = new Container({ parent: container });
      const copy = Symbol(implementationType.name);
      child
        .bind(copy)
        .to(implementationType as Newable)
        .inSingletonScope();
      tryPlanning(child, copy);
    }
  }
}

/** The part of the check that has to wait until a plain request value is being injected. */
export function checkValueConsumer(resolver: Resolver, label: string): void {
  const factory = factoryInProgress();
  if (factory) {
    const path = [...factory, '(its factory)', label];
    throw captiveDependency('singleton', { scope: 'request', path, cure: LAZY_CURE });
  }
  checkGuarded(resolver, label);
}

/** A child that is older than the guard has plans that nobody checks, so it gets no state. */
export function checkGuarded(resolver: Resolver, label: string): void {
  if (guardedResolvers.has(resolver)) return;
  const before = probesSeen;
  resolver.get(PROBE);
  if (probesSeen > before) return void guardedResolvers.add(resolver);
  throw new ServletRefsError(
    'CONTAINER_NOT_GUARDED',
    `${label} was asked for by a child container that is older than bindServletRefs, and cannot ` +
      'be checked for captive dependencies. Create the child afterwards, or give it to the adapter.',
  );
}

function tryPlanning(container: Container, id: ServiceIdentifier): void {
  try {
    container.inspectCurrentPlan(id, { isMultiple: true });
  } catch (error) {
    // Inversify's own complaints can wait: the missing service may be bound later, or in a child.
    if (error instanceof ServletRefsError) throw error;
  }
}

function checkPlan({ tree: { root } }: Plan): void {
  if (root.serviceIdentifier === PROBE) probesSeen++;
  checkPlanTree(root);
}

function guardContainer(container: Container): void {
  const view = ContainerView.of(container);
  const cache = view.planCache;
  if (!guardCache(cache)) return;
  cache.clearCache();
  view.onPlan((plan) => {
    try {
      checkPlan(plan);
    } catch (error) {
      // The plan is cached by now, and the next `get` would run it unchecked.
      cache.clearCache();
      throw error;
    }
  });
}

/** Inversify has no hooks for these two things, so this one cache's methods are wrapped. */
function guardCache(cache: PlanCache): boolean {
  if (guardedCaches.has(cache)) return false;
  guardedCaches.add(cache);
  // A changed binding is otherwise patched into the cached plans, where no check would see it.
  cache.invalidateServiceBinding = () => cache.clearCache();
  // A child inherits no plugins. It does subscribe its cache to ours, before it stores any plan.
  const subscribe = cache.subscribe.bind(cache);
  cache.subscribe = (subscriber) => {
    subscribe(subscriber);
    const child = subscriber as PlanCache;
    if (!('set' in subscriber) || !guardCache(child)) return;
    const set = child.set.bind(child);
    child.set = (options, plan) => {
      checkPlan(plan);
      set(options, plan);
    };
  };
  return true;
}
