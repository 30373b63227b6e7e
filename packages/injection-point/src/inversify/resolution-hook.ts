import type { Container, ResolutionContext } from 'inversify';
import { type Binding, ContainerView } from './container-view.ts';
import { isPromise } from './receiver.ts';

// Inversify has no hook for "a singleton is about to be built". But every service that it resolves,
// at any depth of any plan, cached or new, passes through one method of one private class.

export interface ResolutionHook {
  /** Sees each binding before a plan first uses it, and again unless it returns true. */
  admit(binding: Binding, context: ResolutionContext): boolean;
  /** Must call `build`, which makes the singleton and all that it is given, and return its result. */
  buildSingleton(binding: Binding, build: () => unknown): unknown;
}

interface Params {
  readonly context: ResolutionContext;
  readonly requestScopeCache: unknown;
}

interface BindingNode {
  readonly binding: Binding;
  readonly redirection?: ServiceNode;
  resolve(params: Params): unknown;
}

interface ServiceNode {
  readonly bindings: BindingNode | BindingNode[] | undefined;
  resolve: (this: ServiceNode, params: Params) => unknown;
}

/** Applies to every container of that class in the process, whenever it was created. */
export function hookResolution(ContainerClass: typeof Container, hook: ResolutionHook): void {
  const prototype = serviceNodePrototype(ContainerClass);
  const { resolve } = prototype;
  const ADMITTED = Symbol('admitted');

  const isUnbuilt = (node: BindingNode & { [ADMITTED]?: boolean }, params: Params): boolean => {
    const { binding } = node;
    node[ADMITTED] ||= hook.admit(binding, params.context);
    return binding.scope === 'Singleton' && binding.cache?.isRight !== true;
  };
  // With the caller's cache, the singleton would share its `inRequestScope()` instances.
  const build = (node: BindingNode, params: Params): unknown =>
    hook.buildSingleton(node.binding, () =>
      node.resolve({ ...params, requestScopeCache: undefined }),
    );
  // A list or an alias calls its bindings directly, so their singletons are built beforehand.
  const buildAhead = ({ bindings = [] }: ServiceNode, params: Params): void => {
    for (const node of Array.isArray(bindings) ? bindings : [bindings]) {
      if (node.redirection) buildAhead(node.redirection, params);
      else if (isUnbuilt(node, params)) {
        const built = build(node, params);
        // The caller hears of a failure through the promise that Inversify has cached.
        if (isPromise(built)) built.then(undefined, () => {});
      }
    }
  };

  prototype.resolve = function (params) {
    const node = this.bindings;
    if (node === undefined || Array.isArray(node) || node.redirection) buildAhead(this, params);
    else if (isUnbuilt(node, params)) return build(node, params);
    return resolve.call(this, params);
  };
}

function serviceNodePrototype(ContainerClass: typeof Container): ServiceNode {
  const container = new ContainerClass();
  container.bind('sample').toConstantValue(true);
  let node: object | undefined;
  ContainerView.of(container).onPlan((plan) => (node = plan.tree.root));
  container.get('sample');
  while (node && !Object.hasOwn(node, 'resolve')) node = Object.getPrototypeOf(node) as object;
  if (!node) throw new Error('A plan has no node that resolves.');
  return node as ServiceNode;
}
