import type { RequestContext } from '../../context/request-context.ts';
import { ServletRefsError } from '../../errors.ts';
import type { Attributes } from '../../sessions/changes/attributes.ts';
import { attributeName } from '../../sessions/attribute-name.ts';
import { ATTRIBUTE } from '../../sessions/names.ts';
import { type RequestSession, sessionOf } from '../../sessions/request-session.ts';
import type { SessionCookie } from './session-cookie.ts';

/** Turns the use of properties into the use of attributes. */
export class Handler implements ProxyHandler<object> {
  /** What the session was, once this object has been replaced. */
  past: { attributes: Attributes | undefined; id: string; cookie: object } | undefined;
  readonly #context: RequestContext;
  readonly #state: RequestSession;
  /** Finds how to read a property that is no attribute. */
  readonly #member: (name: string) => (() => unknown) | undefined;

  constructor(context: RequestContext, member: (name: string) => (() => unknown) | undefined) {
    this.#context = context;
    this.#state = sessionOf(context);
    this.#member = member;
  }

  entries(): [string, unknown][] {
    const names = this.#attributes()?.namesUnder(ATTRIBUTE) ?? [];
    return names.map((name) => [name, this.#attributes()?.get(attributeName(name))]);
  }

  get(target: object, name: string | symbol): unknown {
    if (typeof name === 'symbol') return Reflect.get(target, name);
    if (this.past && (name === 'id' || name === 'cookie')) return this.past[name];
    const member = this.#member(name);
    if (member) return member();
    const value = this.#attributes()?.get(attributeName(name));
    return value === undefined && name !== '__proto__' ? Reflect.get(target, name) : value;
  }

  set(target: object, name: string | symbol, value: unknown): boolean {
    if (typeof name === 'symbol') return Reflect.set(target, name, value);
    if (name === 'cookie' && !this.past) {
      const cookie = this.get(target, name) as SessionCookie;
      cookie.maxAge = (value as Partial<SessionCookie>).originalMaxAge ?? null;
      return true;
    }
    if (this.past || this.#member(name)) throw this.#refusal(name);
    if (value === undefined && !this.has(target, name)) return true;
    // Libraries write `session.x = session.x || {}` to read, and may do so after the response.
    if (this.#context.isFinal && Object.is(this.get(target, name), value)) return true;
    const state = this.#state;
    this.#context.run(() => state.openToChange().attributes.set(attributeName(name), value));
    return true;
  }

  deleteProperty(target: object, name: string | symbol): boolean {
    if (typeof name === 'symbol') return Reflect.deleteProperty(target, name);
    return this.#member(name) !== undefined || this.set(target, name, undefined);
  }

  defineProperty(target: object, name: string | symbol, { value }: PropertyDescriptor): boolean {
    return this.set(target, name, value);
  }

  has(target: object, name: string | symbol): boolean {
    if (typeof name === 'symbol') return name in target;
    return !!this.#member(name) || !!this.#attributes()?.has(attributeName(name));
  }

  ownKeys(): string[] {
    const names = this.#attributes()?.namesUnder(ATTRIBUTE) ?? [];
    return ['cookie', ...names.filter((name) => !this.#member(name))];
  }

  getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (typeof name === 'symbol' || !this.has(target, name)) return undefined;
    if (name !== 'cookie' && this.#member(name)) return undefined;
    return { value: this.get(target, name), writable: true, enumerable: true, configurable: true };
  }

  #attributes(): Attributes | undefined {
    if (this.past) return this.past.attributes;
    const state = this.#state;
    // Opened, because what is read may be changed in place.
    return state.existing() && state.open().attributes;
  }

  #refusal(name: string): ServletRefsError {
    const property = `request.session[${JSON.stringify(name)}]`;
    return this.past
      ? new ServletRefsError(
          'SESSION_ENDED',
          `${property} was set on the object from before regenerate or destroy, where it would be lost. Read request.session again.`,
        )
      : new ServletRefsError(
          'SESSION_VALUE_UNSTORABLE',
          `${property} is part of the session's own interface. Store the value under another name.`,
        );
  }
}
