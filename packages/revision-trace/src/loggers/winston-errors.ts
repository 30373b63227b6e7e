import { types } from 'node:util';
import { causeOf, isError, membersOf, read, readString } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import type { LoggedStack, Tagger } from './tagger.ts';

const MAX_DEPTH = 32;
const MAX_ERRORS = 100;

type Fields = Record<string, unknown>;

/**
 * Gives the errors of a winston entry their traces. winston writes an error as JSON does: its
 * enumerable properties, or what its `toJSON` returns. Those stay where they are, under their own
 * names, so that a later format or a replacer finds and hides them as before.
 */
export class ErrorExpander {
  readonly #tagger: Tagger;
  readonly #withCauses: boolean;

  constructor(tagger: Tagger, withCauses: boolean) {
    this.#tagger = tagger;
    this.#withCauses = withCauses;
  }

  /** Changes the entry, which must be a copy. */
  expandEntry(entry: Fields, error: object | undefined): void {
    const text = readString(entry, 'stack');
    // The entry's own `cause` counts: an earlier format may have removed or replaced the error's.
    const cause = typeof entry['cause'] === 'function' || isVError(error) ? error : entry;
    const logged = error && text ? this.#stackOf(error, text, causeOf(cause)) : undefined;
    this.#expandFields(entry, logged, [error]);
  }

  #expandFields(fields: Fields, logged: LoggedStack | undefined, path: unknown[]): void {
    for (const [key, value] of Object.entries(fields)) {
      if (key === 'cause' && logged?.cause && logged.cause.error === value) {
        // The trace has its stack. Without properties it would add nothing but `{}`.
        if (Object.keys(value as object).length === 0) delete fields[key];
      } else if (Array.isArray(value) && value.some(isLive)) {
        fields[key] = value.map((each) => this.#expand(each, path));
      } else if (isError(value)) {
        fields[key] = this.#expand(value, path);
      }
    }
    if (logged) fields['stack'] = this.#tagger.stack(logged);
  }

  #expand(error: unknown, path: unknown[]): unknown {
    if (!isError(error) || path.length > MAX_DEPTH) return error;
    // The entry is a copy of its error, so JSON goes round a cycle through that one once more.
    if (path.includes(error)) return error === path[0] ? error : '[Circular]';
    const fields = standInFor(error);
    for (const key of attempt(() => Object.keys(error)) ?? [])
      define(fields, key, read(error, key));
    if (hasToJson(error)) {
      const toJSON = (key: string): unknown => this.#tagJson(error.toJSON(key), error);
      return Object.defineProperty(fields, 'toJSON', { value: toJSON, enumerable: false });
    }
    const className = readString(read(error, 'constructor'), 'name');
    const type = (className !== 'Object' && className) || (readString(error, 'name') ?? 'Error');
    if (!Object.hasOwn(fields, 'type')) define(fields, 'type', type);
    define(fields, 'message', read(error, 'message') ?? '');
    const text = readString(error, 'stack') ?? `${type}: ${readString(error, 'message') ?? ''}`;
    define(fields, 'stack', text);
    this.#expandFields(fields, this.#stackOf(error, text, causeOf(error)), [...path, error]);
    return fields;
  }

  /** An error with `toJSON` decides for itself what is written, so only a stack in that is tagged. */
  #tagJson(json: unknown, error: object): unknown {
    const text = readString(json, 'stack');
    if (!text || !isEnumerable(json, 'stack')) return json;
    return { ...(json as object), stack: this.#tagger.stack({ text, error }) };
  }

  #stackOf(error: object, text: string, cause: unknown): LoggedStack {
    let room = MAX_ERRORS;
    const visit = (holder: object, own: string, next: unknown, path: unknown[]): LoggedStack => {
      const related = (value: unknown, isAllowed = isOpaque(value)): LoggedStack | undefined => {
        const stack = readString(value, 'stack');
        if (!isAllowed || !stack || path.includes(value) || path.length > MAX_DEPTH) return;
        if (room-- <= 0) return;
        return visit(value as object, stack, causeOf(value), [...path, value]);
      };
      // A VError quotes its cause's message in its own.
      const isFollowed = isOpaque(next) || (isVError(holder) && isLive(next) && !hasToJson(next));
      const members = isEnumerable(holder, 'errors') ? [] : (membersOf(holder) ?? []);
      return {
        text: own,
        error: holder,
        cause: related(next, this.#withCauses && isFollowed),
        members: members.slice(0, MAX_ERRORS).flatMap((member) => related(member) ?? []),
      };
    };
    return visit(error, text, cause, [error]);
  }
}

function isLive(value: unknown): value is Error {
  return types.isNativeError(value) || attempt(() => value instanceof Error) === true;
}

/**
 * Whether JSON has no say about an error's message and stack. Only such an error may be copied into
 * another's trace, out of the reach of whatever hides a field by its name.
 */
function isOpaque(value: unknown): boolean {
  const isField = isEnumerable(value, 'message') || isEnumerable(value, 'stack');
  return isLive(value) && !isField && !hasToJson(value);
}

function isVError(error: unknown): boolean {
  return typeof read(error, 'cause') === 'function';
}

function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  return typeof read(value, 'toJSON') === 'function';
}

function isEnumerable(value: unknown, key: string): boolean {
  return attempt(() => Object.prototype.propertyIsEnumerable.call(value, key)) === true;
}

/** An empty object that passes for the error with `instanceof`, and inherits all that it has. */
function standInFor(error: object): Fields {
  const forward = (_: object, key: PropertyKey): unknown => {
    const value = read(error, key);
    return typeof value === 'function' && key !== 'constructor' ? value.bind(error) : value;
  };
  const getPrototypeOf = (): object | null => Object.getPrototypeOf(error);
  return Object.create(new Proxy({}, { get: forward, getPrototypeOf }));
}

function define(fields: Fields, key: string, value: unknown): void {
  Object.defineProperty(fields, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
