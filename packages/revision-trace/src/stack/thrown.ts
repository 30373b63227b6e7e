import { inspect, types } from 'node:util';
import { attempt } from '../support/attempt.ts';

// Anything can be thrown: getters may throw, and a revoked proxy throws on every touch.

export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export function readString(value: unknown, key: string): string | undefined {
  const text = read(value, key);
  return typeof text === 'string' ? text : undefined;
}

/** True as well for errors of another realm, and for those that have been through JSON. */
export function isError(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return (
    types.isNativeError(value) ||
    /\n[ \t]+at /.test(readString(value, 'stack') ?? '') ||
    attempt(() => value instanceof Error) === true
  );
}

/** A short text for any value. */
export function show(value: unknown): string {
  if (typeof value === 'string') return value;
  return attempt(() => inspect(value, { depth: 1, breakLength: Infinity })) ?? '[unreadable value]';
}

/** The members of an `AggregateError`, or of an error that gathers others in the same way. */
export function membersOf(error: object): unknown[] | undefined {
  // What `using` throws when both its block and a disposal fail. Its own message names neither.
  if (read(error, 'name') === 'SuppressedError') {
    return [read(error, 'error'), read(error, 'suppressed')];
  }
  const errors = read(error, 'errors');
  if (errors === undefined) return undefined;
  return attempt(() =>
    Array.isArray(errors) && (error instanceof AggregateError || isError(errors[0]))
      ? errors
      : undefined,
  );
}

/** An error's enumerable properties, less those that its trace already shows. */
export function extraProperties(error: object): Record<string, unknown> {
  const shown = ['name', 'message', 'stack', 'cause', ...(membersOf(error) ? ['errors'] : [])];
  const keys = attempt(() => Object.keys(error))?.filter((key) => !shown.includes(key)) ?? [];
  return Object.fromEntries(keys.map((key) => [key, read(error, key)]));
}
