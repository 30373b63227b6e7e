import { isNativeError } from 'node:util/types';
import { describe, failure, ThreadError } from '../errors.ts';

/** An error in a form that can be posted. Cloning it directly would lose `code` and `name`. */
export interface PackedError {
  name: string;
  message: string;
  stack: string | undefined;
  /** Its enumerable properties and its `cause`, where they can be copied. */
  fields: Record<string, unknown>;
  /** Those among them that are errors themselves. */
  nested: Record<string, PackedError>;
  /** The errors in its `errors` array, by index. */
  members: Map<number, PackedError>;
}

/** Bounds a chain of causes, which may also be a cycle. */
const MOST_ERRORS = 32;

const CLASSES = [
  ThreadError,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

export function packError(thrown: unknown, seen: Set<Error> = new Set()): PackedError {
  const error = isError(thrown)
    ? thrown
    : failure('THREAD_THREW', [describe(thrown)], { cause: thrown });
  seen.add(error);
  const { name, message, stack } = error;
  const packed: PackedError = { name, message, stack, fields: {}, nested: {}, members: new Map() };
  const hasRoomFor = (other: Error): boolean => !seen.has(other) && seen.size < MOST_ERRORS;
  for (const key of new Set([...Object.keys(error), 'cause', 'code', 'errors'])) {
    try {
      const value: unknown = Reflect.get(error, key);
      if (!isError(value)) {
        if (value !== undefined) packed.fields[key] = structuredClone(value);
      } else if (hasRoomFor(value)) {
        packed.nested[key] = packError(value, seen);
      }
      if (key !== 'errors' || !Array.isArray(value)) continue;
      value.forEach((member: unknown, index) => {
        if (isError(member) && hasRoomFor(member))
          packed.members.set(index, packError(member, seen));
      });
    } catch {
      // A field that cannot be copied must not cost the error itself.
    }
  }
  return packed;
}

export function unpackError({ name, message, stack, fields, nested, members }: PackedError): Error {
  const error = Object.assign(new Error(message), fields);
  const known = CLASSES.find((each) => each.name === name);
  if (known) Object.setPrototypeOf(error, known.prototype);
  if (error.name !== name) error.name = name;
  for (const [key, packed] of Object.entries(nested)) error[key] = unpackError(packed);
  for (const [index, packed] of members)
    (error['errors'] as unknown[])[index] = unpackError(packed);
  error.stack = stack;
  return error;
}

function isError(value: unknown): value is Error {
  return value instanceof Error || isNativeError(value);
}
