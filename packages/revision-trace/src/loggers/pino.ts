import standard from 'pino-std-serializers';
import { badOption, type RenderOptions } from '../render/options.ts';
import type { ErrorTrace } from '../render/trace.ts';
import { causeOf, isError, read, readString } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import { repeatInStack } from './pino-json.ts';
import { type LoggedStack, Tagger } from './tagger.ts';

/** How pino joins the stacks of an error and its causes. */
const JOINT = '\ncaused by: ';
const MAX_COPIED_DEPTH = 32;

export interface SerializerOptions extends RenderOptions {
  /** The serializer to build on, such as `pino.stdSerializers.errWithCause`. By default, pino's. */
  serializer?: ((error: never) => unknown) | undefined;
}

export interface SerializedError<Stack = string> {
  type: string;
  message: string;
  stack: Stack;
  [key: string]: unknown;
}

/** A value that is not an error passes through. */
export type RevisionSerializer<Stack = string> = ((error: Error) => SerializedError<Stack>) &
  ((value: unknown) => unknown);

/**
 * pino's own error serializer, with tags in every stack that it writes.
 *
 * @example
 * const logger = pino({ serializers: { err: revisionSerializer() } });
 */
export function revisionSerializer(
  options: SerializerOptions & { format: 'json' },
): RevisionSerializer<ErrorTrace>;
export function revisionSerializer(options?: SerializerOptions): RevisionSerializer;
export function revisionSerializer(options: SerializerOptions = {}): (value: unknown) => unknown {
  const { serializer = serializeSafely } = options;
  if (typeof serializer !== 'function') throw badOption('serializer', serializer, 'a function');
  const tagger = new Tagger(options);

  const tag = (fields: unknown, error: unknown, path: unknown[]): unknown => {
    if (typeof fields !== 'object' || fields === null || path.includes(fields)) return fields;
    const entries = Object.entries(fields);
    if (!entries.some(([key]) => key === 'stack')) return fields;
    const copy = Object.assign(Object.create(Object.getPrototypeOf(fields)), fields);
    const inner = (value: unknown): unknown =>
      isSerialized(value) ? tag(value, value.raw, [...path, fields]) : value;
    for (const [key, value] of entries) {
      if (key === 'stack' && typeof value === 'string' && value) {
        copy.stack = tagger.stack({ ...splitCauses(value, error), code: read(fields, 'code') });
      } else if (isSerialized(value)) copy[key] = inner(value);
      else if (Array.isArray(value) && value.some(isSerialized)) copy[key] = value.map(inner);
    }
    if (tagger.isJson) repeatInStack(copy);
    return copy;
  };

  return (value) => {
    // pino-http runs pino's serializer first. What was taken out of its result since stays out.
    const isDone = isSerialized(value);
    const fields = isDone && !options.serializer ? value : serializer(value as never);
    return attempt(() => tag(fields, isDone ? value.raw : value, [])) ?? fields;
  };
}

/** A result of pino's serializers, which keep the error as an inherited `raw`. */
function isSerialized(value: unknown): value is { raw: object } {
  return (
    typeof value === 'object' &&
    typeof read(read(value, 'raw'), 'message') === 'string' &&
    !Object.hasOwn(value as object, 'raw')
  );
}

function splitCauses(text: string, error: unknown): LoggedStack {
  const own = readString(error, 'stack');
  if (!own || !text.startsWith(JOINT, own.length) || !text.startsWith(own)) return { text, error };
  const rest = text.slice(own.length + JOINT.length);
  return { text: own, error, cause: splitCauses(rest, causeOf(error)) };
}

/** pino marks each error as it goes, and so throws on a frozen one, as on a getter that throws. */
function serializeSafely(value: unknown): unknown {
  try {
    return standard.err(value as Error);
  } catch {
    return standard.err(harmlessCopy(value, []) as Error);
  }
}

function harmlessCopy(error: unknown, path: unknown[]): unknown {
  if (!isError(error) && readString(error, 'message') === undefined) return error;
  if (path.includes(error) || path.length > MAX_COPIED_DEPTH) return undefined;
  const inner = (value: unknown): unknown => harmlessCopy(value, [...path, error]);
  const valueOf = (key: string): unknown => {
    const value = key === 'cause' ? causeOf(error) : read(error, key);
    if (key === 'errors' && Array.isArray(value)) return value.map(inner);
    return key === 'message' ? (value ?? '') : inner(value);
  };
  const shown = new Set<string>();
  attempt(() => {
    for (const key in error as object) shown.add(key);
  });
  const copy = {};
  for (const key of new Set([...shown, 'constructor', 'message', 'stack', 'cause', 'errors'])) {
    Object.defineProperty(copy, key, { value: valueOf(key), enumerable: shown.has(key) });
  }
  return copy;
}
