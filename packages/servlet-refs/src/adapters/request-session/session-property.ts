import { inspect } from 'node:util';
import type { RequestContext } from '../../context/request-context.ts';
import type { Attributes } from '../../sessions/changes/attributes.ts';
import { ended } from '../../sessions/errors.ts';
import { ATTRIBUTE } from '../../sessions/names.ts';
import { type RequestSession, sessionOf } from '../../sessions/request-session.ts';
import { Handler } from './handler.ts';
import { type SessionCookie, sessionCookie } from './session-cookie.ts';

export type Callback = (error?: unknown) => void;

/** express-session's interface. Any other property is an attribute of the `HttpSession`. */
export interface SessionObject {
  /** Reading it creates no session: it is the id that one would get. */
  readonly id: string;
  cookie: SessionCookie;
  /** Ends the session, beans included, and starts an empty one. */
  regenerate(callback?: Callback): Promise<void>;
  destroy(callback?: Callback): Promise<void>;
  /** Stores the changes now. The response would wait for that anyway. */
  save(callback?: Callback): Promise<void>;
  /** Replaces the properties by what the store has now. */
  reload(callback?: Callback): Promise<void>;
  /** Restarts the idle time, even in a passive request, and sends the cookie again. */
  touch(): void;
}

/** The properties that are no attributes. A server may add to them. */
export type Members = ReadonlyMap<string, (property: SessionProperty) => unknown>;

export const MEMBERS: Members = new Map(
  Object.entries<(property: SessionProperty) => unknown>({
    id: (property) => property.state.id,
    cookie: (property) => property.cookie,
    regenerate: (property) => (callback?: Callback) => property.regenerate([], callback),
    destroy: (property) => (callback?: Callback) => property.destroy(callback),
    save: (property) => (callback?: Callback) => property.save(callback),
    reload: (property) => (callback?: Callback) => property.reload(callback),
    touch: (property) => () => property.touch(),
    resetMaxAge: (property) => () => property.touch(),
  }),
);

/** What is behind one request's `session` property. */
export class SessionProperty {
  readonly state: RequestSession;
  readonly #context: RequestContext;
  readonly #members: Members;
  #handler: Handler | undefined;
  #object: SessionObject | undefined;
  #cookie: SessionCookie | undefined;
  #isDestroyed = false;

  constructor(context: RequestContext, members: Members = MEMBERS) {
    this.#context = context;
    this.#members = members;
    this.state = sessionOf(context);
    this.state.beLenient();
  }

  /** As in express-session, there is none after `destroy`, and another after `regenerate`. */
  get object(): SessionObject | undefined {
    if (this.#isDestroyed) return undefined;
    if (this.#object) return this.#object;
    const handler = (this.#handler = new Handler(this.#context, (name) => {
      const member = this.#members.get(name);
      return member && (() => member(this));
    }));
    const target = { [inspect.custom]: () => Object.fromEntries(handler.entries()) };
    return (this.#object = new Proxy(target, handler) as SessionObject);
  }

  /** Assigning `null` ends the session, and assigning an object replaces its properties. */
  set object(values: object | null | undefined) {
    if (values === null || values === undefined) {
      this.state.invalidate();
      this.#isDestroyed = true;
    } else if (values !== this.#object) {
      this.#isDestroyed = false;
      const object = this.object as object;
      for (const name of Object.keys(object))
        if (name !== 'cookie' && !(name in values)) Reflect.deleteProperty(object, name);
      Object.assign(object, values);
    }
  }

  get cookie(): SessionCookie {
    return (this.#cookie ??= sessionCookie(this.#context));
  }

  regenerate(keep: readonly string[], callback?: Callback): Promise<void> {
    return this.#settle(callback, () => {
      const { state } = this;
      state.checkHeadersUnsent('given a new id');
      const before = this.#retire();
      const life = keep.includes('cookie') ? state.existing()?.lifetime.keep : undefined;
      state.end(true);
      state.nextKeep = life;
      const session = state.open();
      session.regenerate();
      for (const name of keep)
        if (before?.has(ATTRIBUTE + name))
          session.attributes.set(ATTRIBUTE + name, before.get(ATTRIBUTE + name));
    });
  }

  destroy(callback?: Callback): Promise<void> {
    return this.#settle(callback, () => {
      this.#retire();
      this.state.end();
      this.#isDestroyed = true;
      return this.state.save();
    });
  }

  save(callback?: Callback): Promise<void> {
    return this.#settle(callback, () => (this.state.existing(), this.state.save()));
  }

  reload(callback?: Callback): Promise<void> {
    return this.#settle(callback, () => this.state.existing()?.reload() ?? Promise.reject(ended()));
  }

  touch(): void {
    if (this.state.existing()) this.state.touch();
  }

  /** Leaves the present object its values, as Passport's `keepSessionInfo` needs. */
  #retire(): Attributes | undefined {
    const attributes = this.state.existing()?.attributes;
    if (this.#handler)
      this.#handler.past = { attributes, id: this.state.id, cookie: { ...this.cookie } };
    this.#handler = this.#object = undefined;
    return attributes;
  }

  #settle(callback: Callback | undefined, task: () => unknown): Promise<void> {
    const context = this.#context;
    const done = new Promise((resolve) => resolve(context.run(task))).then(() => undefined);
    // Outside the promise, so that what the callback throws is not taken for a failure to save.
    const call = (...error: unknown[]): void =>
      process.nextTick(() => context.run(() => callback?.(...error)));
    // Much code neither waits for these nor gives a callback, so a failure must not crash the process.
    if (callback) done.then(() => call(), call);
    else done.catch((error: unknown) => this.state.report(error));
    return done;
  }
}
