import type { Newable } from 'inversify';
import type { Converter, ValueOptions, ValueType } from './options.ts';

/** Tells a class with that method from a plain function. */
export function isClass(type: Function, method: string): boolean {
  // The method may be a field, which the prototype does not show.
  return method in (type.prototype ?? {}) || /^class\b/.test(type.toString());
}

export function isConverterClass(type: ValueType | undefined): type is Newable<Converter, never[]> {
  return typeof type === 'function' && isClass(type, 'convert');
}

/** `int`, `list of url`, `dev | prod`, or the name of a function or converter. */
export function describeType({ type = 'string', list }: ValueOptions): string {
  const item = typeof type === 'function' ? type.name : [type].flat().join(' | ');
  // An inline arrow function takes its name from the option.
  const named = typeof type === 'function' && (item === '' || item === 'type') ? 'custom' : item;
  return list ? `list of ${named}` : named;
}
