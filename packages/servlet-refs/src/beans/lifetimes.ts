import type { BeanDefinition, Scope } from './decorators.ts';

export type Lifetime = Scope | 'singleton';

const WIDTH: Record<Lifetime, number> = {
  request: 0,
  view: 1,
  window: 2,
  session: 3,
  singleton: 4,
};

/** The scoped bean that each stand-in constructor builds. */
export const builders: WeakMap<Function, BeanDefinition> = new WeakMap();

export function outlives(holder: Lifetime, held: Lifetime): boolean {
  return WIDTH[holder] > WIDTH[held];
}

/** `undefined` for a transient, which lives as long as whatever it is injected into. */
export function lifetimeOf({
  scope,
  implementationType,
}: {
  readonly scope?: string;
  readonly implementationType?: Function;
}): Lifetime | undefined {
  if (scope === 'Singleton') return 'singleton';
  return implementationType && builders.get(implementationType)?.scope;
}
