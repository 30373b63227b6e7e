import { classMetadata } from '@injectpoint/injection-point/internal';
import type { Newable } from 'inversify';
import type { RequestContext } from '../context/request-context.ts';
import { type BeanDefinition, unstoredFieldsOf } from '../beans/decorators.ts';
import { decode, encode } from '../sessions/codec.ts';
import { type RequestSession, sessionOf } from '../sessions/request-session.ts';
import type { Session } from '../sessions/session.ts';
import { enterPage } from './pages.ts';

// A stored bean is built afresh in each request, and its fields are then read from the session.

/** What each instance was given through its constructor and setters, in whichever field it lands. */
const received = new WeakMap<object, unknown[]>();
const states = new WeakMap<object, BeanState>();

export const stateOf = (instance: object): BeanState | undefined => states.get(instance);

export function constructStored(type: Newable<object>, dependencies: unknown[]): object {
  const instance = new type(...dependencies);
  received.set(instance, dependencies);
  for (const name of classMetadata(type)?.properties.keys() ?? []) {
    if (Object.hasOwn(instance, name) || !(name in instance)) continue;
    // This notes what the class's own setter is given, once, and gets out of the way.
    Object.defineProperty(instance, name, {
      configurable: true,
      set(value: unknown) {
        dependencies.push(value);
        Reflect.deleteProperty(instance, name);
        Reflect.set(instance, name, value);
      },
    });
  }
  return instance;
}

/** Opens the bean's scope now, and returns what ties its instance to the session. */
export function stateKeeper(
  context: RequestContext,
  { type, scope, key }: BeanDefinition,
  era: string,
): (instance: object) => void {
  const page = scope === 'view' || scope === 'window' ? enterPage(context, scope) : 'session';
  const prefix = `${page}:${era}${encodeURIComponent(key)}:`;
  const request = sessionOf(context);
  const session = request.open();
  return (instance) => {
    const state = new BeanState(request, session, type, prefix, instance);
    states.set(instance, state);
    session.attributes.beforeSave(() => state.stage());
  };
}

/** The stored fields of one instance. Each is under the bean's prefix and its own name. */
export class BeanState {
  readonly request: RequestSession;
  readonly session: Session;
  readonly #type: Function;
  readonly #prefix: string;
  readonly #fields: Record<string, unknown>;
  readonly #skipped: Set<string | symbol>;
  readonly #dependencies: unknown[];
  /**
   * A field that equals an injected number or string may or may not be that dependency. It counts
   * as state once it changes.
   */
  readonly #maybeInjected: Map<string, unknown>;
  /** Remembered, so that deleting a field is a change too. */
  readonly #tracked: Set<string>;

  constructor(
    request: RequestSession,
    session: Session,
    type: Function,
    prefix: string,
    instance: object,
  ) {
    const { attributes } = session;
    const fields = instance as Record<string, unknown>;
    const dependencies = received.get(instance) ?? [];
    const injected = classMetadata(type)?.properties.keys() ?? [];
    this.request = request;
    this.session = session;
    this.#type = type;
    this.#prefix = prefix;
    this.#fields = fields;
    this.#skipped = new Set([...injected, ...unstoredFieldsOf(type)]);
    this.#dependencies = dependencies;
    this.#maybeInjected = new Map(
      Object.entries(fields).filter(([, value]) => dependencies.includes(value)),
    );
    this.#tracked = new Set(attributes.namesUnder(prefix).filter((field) => this.#isState(field)));
    for (const field of this.#tracked) fields[field] = attributes.copyOf(prefix + field);
    for (const field of this.#track())
      attributes.seed(prefix + field, fields[field], this.#label(field));
  }

  readonly covers = (name: string): boolean => name.startsWith(this.#prefix);

  /** Tells the session what the fields hold now. */
  stage(): void {
    for (const field of this.#track())
      this.session.attributes.stage(this.#prefix + field, this.#fields[field], this.#label(field));
  }

  /** The fields' encoded values, by their stored names. */
  capture(): [name: string, text: string][] {
    // Fields without their page's marker would be cleared away as leftovers.
    const page = this.#prefix.split(':', 2).join(':');
    const marker = this.session.attributes.encoded.get(page);
    const fields = [...this.#track()].map((field): [string, string] => [
      this.#prefix + field,
      this.#encode(field),
    ]);
    return marker === undefined ? fields : [...fields, [page, marker]];
  }

  /** Makes the fields hold these values. An object that is already right stays, as others may hold it. */
  restore(values: ReadonlyMap<string, string>): void {
    for (const field of this.#track()) {
      if (values.has(this.#prefix + field)) continue;
      this.#tracked.delete(field);
      if (this.#maybeInjected.has(field)) this.#fields[field] = this.#maybeInjected.get(field);
      else delete this.#fields[field];
    }
    for (const [name, text] of values) {
      const field = name.slice(this.#prefix.length);
      if (!this.covers(name) || !this.#isState(field)) continue;
      this.#tracked.add(field);
      if (!this.#holds(field, text)) this.#fields[field] = decode(text);
    }
  }

  #holds(field: string, text: string): boolean {
    try {
      return this.#encode(field) === text;
    } catch {
      // What a failed method left there cannot be stored, so it is not what was stored.
      return false;
    }
  }

  #track(): Set<string> {
    for (const [field, value] of Object.entries(this.#fields)) {
      const isAsInjected =
        this.#maybeInjected.has(field) && Object.is(this.#maybeInjected.get(field), value);
      if (!isAsInjected && this.#isState(field)) this.#tracked.add(field);
    }
    return this.#tracked;
  }

  #isState(field: string): boolean {
    const value = this.#fields[field];
    if (this.#skipped.has(field) || field in this.#type.prototype || typeof value === 'function')
      return false;
    return typeof value !== 'object' || value === null || !this.#dependencies.includes(value);
  }

  #encode(field: string): string {
    return encode(this.#fields[field], this.#label(field));
  }

  #label(field: string): string {
    return `${this.#type.name}.${field}`;
  }
}
