import type { FastifyPluginCallback } from 'fastify';
import { currentContext } from '../../context/current.ts';
import {
  type Carrier,
  getSession,
  otherSession,
  PROPERTY,
  refuseOptions,
  setSession,
} from './install.ts';
import { type Callback, MEMBERS, type SessionObject, SessionProperty } from './session-property.ts';

/** The interface of `@fastify/session`. Any other property is an attribute of the `HttpSession`. */
export interface FastifySessionObject extends SessionObject {
  readonly sessionId: string;
  get<T = unknown>(name: string): T | undefined;
  set(name: string, value: unknown): void;
  /** The attributes, as a plain object. */
  data(): Record<string, unknown>;
  /** `maxAge` is in milliseconds. */
  options(cookie: { maxAge?: number | null; expires?: Date | null }): void;
  regenerate(callback?: Callback): Promise<void>;
  /** Carries the named properties over to the new session. */
  regenerate(keep: readonly string[], callback?: Callback): Promise<void>;
}

const valuesOf = ({ object }: SessionProperty): Record<string, unknown> =>
  (object ?? Object.freeze({})) as Record<string, unknown>;

const FASTIFY_MEMBERS = new Map(MEMBERS)
  .set('sessionId', ({ state }) => state.id)
  .set('get', (property) => (name: string) => valuesOf(property)[name])
  .set('set', (property) => (name: string, value: unknown) => {
    valuesOf(property)[name] = value;
  })
  .set('data', (property) => () => {
    const { cookie: _, ...data } = valuesOf(property);
    return data;
  })
  .set('options', (property) => (cookie: object) => void Object.assign(property.cookie, cookie))
  .set(
    'regenerate',
    (property) => (first?: readonly string[] | Callback, second?: Callback) =>
      typeof first === 'function'
        ? property.regenerate([], first)
        : property.regenerate(first ?? [], second),
  );

/**
 * A Fastify plugin that gives `request.session`, as `@fastify/session` does, on the same session as
 * `HttpSession` and the session beans.
 *
 * @example
 * await app.register(servletRefs(container));
 * await app.register(requestSession());
 */
export function requestSession(...none: never[]): FastifyPluginCallback {
  refuseOptions(none);
  const plugin: FastifyPluginCallback = (app, options, done) => {
    try {
      refuseOptions(Object.keys(options));
      if (app.hasRequestDecorator('session')) throw otherSession();
    } catch (error) {
      return done(error as Error);
    }
    app.decorateRequest(PROPERTY, null);
    app.decorateRequest('session', { getter: getSession, setter: setSession } as never);
    app.addHook('onRequest', (request, _reply, next) => {
      const context = currentContext('requestSession()');
      (request as Carrier)[PROPERTY] = new SessionProperty(context, FASTIFY_MEMBERS);
      next();
    });
    done();
  };
  const name = '@injectpoint/servlet-refs/request-session';
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: name,
    [Symbol.for('plugin-meta')]: { name },
  });
}
