import type { InjectionDecorator, InjectionPoint } from '@injectpoint/injection-point';
import { locate } from '@injectpoint/injection-point/internal';

const defaults = new WeakMap<Function, Map<string | number | undefined, string>>();

/** The text to convert where the request has none. It goes before or after the other decorator. */
export function DefaultValue(text: string): InjectionDecorator<never> {
  return (target: object, key: unknown, third?: unknown) => {
    const { owner, member, index } = locate('DefaultValue', target, key, third);
    defaults.set(owner, (defaults.get(owner) ?? new Map()).set(member ?? index, text));
  };
}

export function defaultValueOf({ owner, member, index }: InjectionPoint): string | undefined {
  return defaults.get(owner)?.get(member ?? index);
}
