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
  let errors = read(error, 'errors');
  if (errors === undefined) return undefined;
  // VError's MultiError.
  if (typeof errors === 'function') errors = read(error, 'ase_errors');
  return attempt(() =>
    Array.isArray(errors) && (error instanceof AggregateError || isError(errors[0]))
      ? errors
      : undefined,
  );
}

/** An error's cause. VError, and errors modelled on it, have a method of that name. */
export function causeOf(error: unknown): unknown {
  const cause = read(error, 'cause');
  if (typeof cause !== 'function') return cause;
  // A function that was passed as the cause is not ours to call.
  return attempt(() =>
    Object.hasOwn(error as object, 'cause') ? cause : (cause.call(error) ?? undefined),
  );
}
