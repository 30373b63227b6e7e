import { inspect } from 'node:util';
import { read } from '../stack/thrown.ts';

export type Fields = Record<string, unknown>;

/** An empty object that passes for the error with `instanceof`, and inherits all that it has. */
export function standInFor(error: object): Fields {
  const forward = (_: object, key: PropertyKey): unknown => {
    const value = read(error, key);
    return typeof value === 'function' && key !== 'constructor' ? value.bind(error) : value;
  };
  const getPrototypeOf = (): object | null => Object.getPrototypeOf(error);
  return Object.create(new Proxy({}, { get: forward, getPrototypeOf }));
}

export function define(fields: Fields, key: string, value: unknown): void {
  Object.defineProperty(fields, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** A field that is worked out at each reading, until a format assigns to it. */
export function defineLive(
  fields: Fields,
  key: string,
  get: () => unknown,
  enumerable: boolean,
): void {
  const set = (value: unknown): void => define(fields, key, value);
  Object.defineProperty(fields, key, { get, set, enumerable, configurable: true });
}

/** `util.inspect`, as in `prettyPrint`, would write `[Getter/Setter]` for a live field. */
export function showValues(fields: Fields): void {
  if (read(fields, inspect.custom)) return;
  const snapshot = (): Fields => {
    const copy: Fields = Object.create(Object.getPrototypeOf(fields));
    for (const key of Reflect.ownKeys(fields)) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(fields, key);
      if (key !== inspect.custom)
        Object.defineProperty(copy, key, { value: read(fields, key), enumerable });
    }
    return copy;
  };
  Object.defineProperty(fields, inspect.custom, { value: snapshot, configurable: true });
}
