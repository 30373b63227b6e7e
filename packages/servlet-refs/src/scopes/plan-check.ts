import {
  type Binding,
  type BindingNode,
  describeService,
  type ServiceNode,
} from '@injectpoint/injection-point/internal';
import { ServletRefsError } from '../errors.ts';
import { describeValue, requestValues } from '../values/qualifiers.ts';
import { definitionOf, type Scope } from './decorators.ts';
import { type Lifetime, lifetimeOf, outlives, suppliers } from './lifetimes.ts';

/** The shortest-lived state that a consumer of some node would hold on to. */
interface Held {
  readonly scope: Scope;
  readonly path: readonly string[];
  readonly cure: string;
}

export const LAZY_CURE = 'Declare it with lazy: true, and call get() each time you need it.';

export function captiveDependency(holder: Lifetime, { scope, path, cure }: Held): ServletRefsError {
  const kind = holder === 'singleton' ? 'a singleton' : `${holder}-scoped`;
  return new ServletRefsError(
    'CAPTIVE_DEPENDENCY',
    `${path.join(' -> ')}: ${path[0]} is ${kind}, so it would keep one ${scope}'s value ` +
      `and serve it to later ones. ${cure}`,
  );
}

/**
 * Throws where a plan has a captive dependency. `onKept` sees each binding whose result a singleton
 * keeps, with the path from that singleton.
 */
export function createPlanCheck(
  onKept: (binding: Binding, path: readonly string[]) => void,
): (root: ServiceNode) => void {
  // Plans share their nodes, so each is visited once.
  const visited = new WeakMap<BindingNode, Held | undefined>();
  const kept = new WeakSet<BindingNode>();

  function keep(node: BindingNode, above: readonly string[]): void {
    if (kept.has(node)) return;
    kept.add(node);
    const path = [...above, nameOf(node.binding)];
    onKept(node.binding, path);
    for (const below of dependenciesOf(node)) if (!lifetimeOf(below.binding)) keep(below, path);
  }

  function narrowest(nodes: readonly BindingNode[]): Held | undefined {
    let found: Held | undefined;
    for (const node of nodes) {
      if (!visited.has(node)) visited.set(node, visit(node));
      const held = visited.get(node);
      if (held && (!found || outlives(found.scope, held.scope))) found = held;
    }
    return found;
  }

  function visit(node: BindingNode): Held | undefined {
    const { binding } = node;
    refuseMisbound(binding);
    const below = narrowest(dependenciesOf(node));
    const held = below ? { ...below, path: [nameOf(binding), ...below.path] } : heldBy(binding);
    const lifetime = lifetimeOf(binding);
    if (!lifetime) return held;
    if (held && outlives(lifetime, held.scope)) throw captiveDependency(lifetime, held);
    if (lifetime === 'singleton') keep(node, []);
    return undefined;
  }

  return (root) => void narrowest([root.bindings ?? []].flat());
}

function dependenciesOf(node: BindingNode): BindingNode[] {
  return [
    ...(node.constructorParams ?? node.params ?? []),
    ...(node.propertyParams?.values() ?? []),
    ...(node.redirection ? [node.redirection] : []),
  ].flatMap((service) => service.bindings ?? []);
}

function nameOf({ implementationType, serviceIdentifier }: Binding): string {
  return implementationType?.name || describeService(serviceIdentifier);
}

function heldBy(binding: Binding): Held | undefined {
  const value = requestValues.pointById(binding.serviceIdentifier);
  if (value && !value.options.lazy) {
    return { scope: 'request', path: [describeValue(value)], cure: LAZY_CURE };
  }
  // A wider consumer gets a proxy, unless a child container has changed that consumer's scope.
  const bean = suppliers.get(binding.value as object);
  const cure = 'Bind it in the same scope in the parent container, or only in the child.';
  return bean && { scope: bean.scope, path: [bean.type.name], cure };
}

function refuseMisbound({ implementationType }: Binding): void {
  const bean = implementationType && definitionOf(implementationType);
  if (!bean) return;
  const { name } = bean.type;
  throw new ServletRefsError(
    'SCOPED_BEAN_MISBOUND',
    `${name} is ${bean.scope}-scoped, but was bound the plain way, which ignores that. ` +
      `List it in bindServletRefs(container, { beans: [${name}] }). ` +
      `To give it another identifier, add bind(id).toService(${name}).`,
  );
}
