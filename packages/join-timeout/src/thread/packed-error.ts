import { inspect } from '../builtins.ts';
import { isNativeError } from 'node:util/types';
import { describe, failure, ThreadError } from '../errors.ts';
import { withStackOf } from '../memory/stack.ts';

/** An error in a form that can be posted. Cloning it directly would lose `code` and `name`. */
export interface PackedError {
  name: string;
  message: string;
  stack: string | undefined;
  /** Its enumerable properties and its `cause`, as far as they can be copied. */
  fields: Map<string, unknown>;
  /** Those among them that are errors themselves. */
  nested: Map<string, PackedError>;
  /** The errors in its `errors` array, by index. */
  members: Map<number, PackedError>;
}

/** Bounds a chain of causes, which may also be a cycle. */
const MOST_ERRORS = 32;

/** Bound the search for what can be kept of a value that cannot be copied whole. */
const SALVAGE_DEPTH = 3;
const MOST_PARTS = 10_000;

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

/** Never throws, and gives only what a thread with `readerStackKb` of stack can read. */
export function packError(thrown: unknown, readerStackKb: number): PackedError {
  const error = isError(thrown)
    ? thrown
    : failure('THREAD_THREW', [attempt(() => describe(thrown)) ?? 'a value'], { cause: thrown });
  const pack = (): PackedError => new Packer().pack(error);
  // It fails only if much of the stack is in use already, which sets a limit just as well.
  return attempt(() => withStackOf(readerStackKb * 0.75, pack)) ?? pack();
}

class Packer {
  readonly #seen = new Set<Error>();
  #parts = 0;

  pack(error: Error): PackedError {
    this.#seen.add(error);
    const packed: PackedError = {
      name: text(error, 'name') ?? 'Error',
      message: text(error, 'message') ?? '',
      stack: text(error, 'stack'),
      fields: new Map(),
      nested: new Map(),
      members: new Map(),
    };
    const keys = attempt(() => Object.keys(error)) ?? [];
    for (const key of new Set([...keys, 'cause', 'code', 'errors'])) {
      // A field that cannot be read must not cost the error itself.
      attempt(() => this.#packField(packed, key, Reflect.get(error, key)));
    }
    return packed;
  }

  #packField({ fields, nested, members }: PackedError, key: string, value: unknown): void {
    if (isError(value)) {
      if (this.#hasRoomFor(value)) nested.set(key, this.pack(value));
      return;
    }
    const copy = this.#copy(value, SALVAGE_DEPTH);
    if (copy !== undefined) fields.set(key, copy);
    if (key !== 'errors' || !Array.isArray(value)) return;
    value.forEach((member: unknown, index) => {
      if (isError(member) && this.#hasRoomFor(member)) members.set(index, this.pack(member));
    });
  }

  #hasRoomFor(error: Error): boolean {
    return !this.#seen.has(error) && this.#seen.size < MOST_ERRORS;
  }

  /** A copy, or else the parts that can be copied, such as the `status` of an HTTP response. */
  #copy(value: unknown, depth: number): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if (depth < SALVAGE_DEPTH && this.#parts++ >= MOST_PARTS) return undefined;
    const whole = attempt(() => structuredClone(value));
    if (whole || depth === 0) return whole;
    return attempt(() => {
      const part = (key: string | number): unknown =>
        attempt(() => this.#copy(Reflect.get(value, key), depth - 1));
      if (Array.isArray(value)) return value.map((_, index) => part(index));
      const parts = Object.keys(value).map((key) => [key, part(key)] as const);
      return Object.fromEntries(parts.filter(([, copy]) => copy !== undefined));
    });
  }
}

export function unpackError({ name, message, stack, fields, nested, members }: PackedError): Error {
  const error = new Error(message);
  // Not by assignment, which would take a field named __proto__ for the prototype.
  const define = (key: string, value: unknown): unknown =>
    Object.defineProperty(error, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  for (const [key, value] of fields) if (key !== 'message' && key !== 'stack') define(key, value);
  const known = CLASSES.find((each) => each.name === name);
  if (known) Object.setPrototypeOf(error, known.prototype);
  if (error.name !== name) error.name = name;
  for (const [key, packed] of nested) define(key, unpackError(packed));
  const errors = (fields.get('errors') ?? []) as unknown[];
  for (const [index, packed] of members) errors[index] = unpackError(packed);
  if (members.size > 0) define('errors', errors);
  error.stack = stack;
  return error;
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function text(error: Error, key: 'name' | 'message' | 'stack'): string | undefined {
  const value: unknown = attempt(() => error[key]);
  if (value === undefined || typeof value === 'string') return value;
  return attempt(() => inspect(value));
}

function isError(value: unknown): value is Error {
  return isNativeError(value) || attempt(() => value instanceof Error) === true;
}
