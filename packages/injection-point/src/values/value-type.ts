import type { Newable } from 'inversify';
import type { Converter, ValueOptions, ValueType } from './options.ts';

export function isConverterClass(type: ValueType | undefined): type is Newable<Converter, never[]> {
  if (typeof type !== 'function') return false;
  // `convert` may be a field, which the prototype does not show.
  const prototype = type.prototype as Partial<Converter> | undefined;
  return prototype?.convert !== undefined || /^class\b/.test(type.toString());
}

/** `int`, `list of url`, `dev | prod`, or the name of a function or converter. */
export function describeType({ type = 'string', list }: ValueOptions): string {
  const item = typeof type === 'function' ? type.name : [type].flat().join(' | ');
  // An inline arrow function takes its name from the option.
  const named = typeof type === 'function' && (item === '' || item === 'type') ? 'custom' : item;
  return list ? `list of ${named}` : named;
}
