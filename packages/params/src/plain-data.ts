import { MAX_NESTING } from './limits.ts';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether `copy` and a deep comparison see all there is to a value. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (!isObject(value)) return typeof value !== 'function';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Date.prototype || prototype === URL.prototype) return true;
  if (prototype !== Array.prototype && prototype !== Object.prototype) return false;
  return depth < MAX_NESTING && Object.values(value).every((item) => isPlainData(item, depth + 1));
}

/** A deep copy of plain data. What is frozen is shared, so that a constant keeps its identity. */
export function copy(value: unknown): unknown {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date) return new Date(value);
  if (value instanceof URL) return new URL(value.href);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/** A value as JSON can hold it. A converter may give one that it cannot, which becomes `null`. */
export function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return value;
  try {
    return JSON.parse(
      JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? String(item) : item)),
    );
  } catch {
    return null;
  }
}
