import { types } from 'node:util';
import { titleOf } from '../render/trace.ts';
import { splitStack } from '../stack/split.ts';
import { causeOf, isError, membersOf, read, readString, show } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import type { LoggedStack, Tagger } from './tagger.ts';
import { define, defineLive, type Fields, showValues, standInFor } from './winston-fields.ts';

const MAX_DEPTH = 32;
const MAX_ERRORS = 100;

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
    if (!error || !text) return this.#expandFields(entry, undefined, [error]);
    const hasMethod = typeof entry['cause'] === 'function' || isVError(error);
    // The entry's own `cause` counts: another format may have removed or replaced the error's.
    const trace = (): LoggedStack =>
      this.#stackOf(error, text, causeOf(hasMethod ? error : entry), entry);
    this.#expandFields(entry, trace, [error]);
  }

  #expandFields(fields: Fields, trace: (() => LoggedStack) | undefined, path: unknown[]): void {
    const cause = trace?.().cause;
    for (const [key, value] of Object.entries(fields)) {
      if (key === 'cause' && cause && cause.error === value) {
        // The trace has its stack. Without properties it would add nothing but `{}`.
        if (Object.keys(value as object).length === 0) defineLive(fields, key, () => value, false);
      } else if (Array.isArray(value) && value.some(isLive)) {
        fields[key] = value.map((each) => this.#expand(each, path));
      } else if (isError(value)) {
        fields[key] = this.#expand(value, path);
      }
    }
    if (!trace) return;
    // Worked out when it is read, so that what a later format has hidden by then is not in it.
    defineLive(fields, 'stack', () => this.#tagger.stack(trace()), true);
    showValues(fields);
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
    const message = read(error, 'message') ?? '';
    define(fields, 'message', message);
    const text = readString(error, 'stack') ?? `${type}: ${readString(error, 'message') ?? ''}`;
    define(fields, 'stack', text);
    // JSON writes neither, but a format can hide only what is there.
    for (const key of ['cause', 'errors']) {
      const value = read(error, key);
      if (value === undefined || Object.hasOwn(fields, key)) continue;
      Object.defineProperty(fields, key, { value, writable: true, configurable: true });
    }
    const own = (key: string): unknown => (Object.hasOwn(fields, key) ? fields[key] : undefined);
    const trace = (): LoggedStack => {
      const cause = isVError(error) ? causeOf(error) : own('cause');
      const logged = this.#stackOf(error, text, cause, fields);
      if (own('errors') !== read(error, 'errors') && read(error, 'errors')) logged.members = [];
      if (own('message') === message) return logged;
      // The stack quotes the message, which a format has removed or rewritten.
      const { body } = splitStack(text, readString(error, 'message'));
      const title = titleOf({ name: type, message: show(own('message') ?? ''), frames: [] });
      return { ...logged, text: body ? `${title}\n${body}` : title, error: undefined };
    };
    this.#expandFields(fields, trace, [...path, error]);
    return fields;
  }

  /** An error with `toJSON` decides for itself what is written, so only a stack in that is tagged. */
  #tagJson(json: unknown, error: object): unknown {
    const text = readString(json, 'stack');
    if (!text || !isEnumerable(json, 'stack')) return json;
    const code = read(json, 'code');
    return { ...(json as object), stack: this.#tagger.stack({ text, error, code }) };
  }

  #stackOf(error: object, text: string, cause: unknown, fields: Fields): LoggedStack {
    // A VError's cause is one of its properties too.
    const isHidden =
      isVError(error) &&
      isEnumerable(error, 'jse_cause') &&
      !(Object.hasOwn(fields, 'jse_cause') && isLive(fields['jse_cause']));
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
    const logged = visit(error, text, isHidden ? undefined : cause, [error]);
    return isEnumerable(fields, 'code') ? { ...logged, code: fields['code'] } : logged;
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
