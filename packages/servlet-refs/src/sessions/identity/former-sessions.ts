import { createHmac, timingSafeEqual } from 'node:crypto';
import { checkLimits, ServletRefsError } from '../../errors.ts';
import { decode } from '../codec.ts';
import { ADOPTED } from '../names.ts';
import { ask, withTimeout } from '../outage.ts';
import type { ExpressStore } from '../stores/express-session.ts';

/** What was given to express-session, or to `@fastify/session`. */
export interface AdoptOptions {
  readonly store: Pick<ExpressStore, 'get' | 'destroy'>;
  readonly secret: string | Uint8Array | readonly (string | Uint8Array)[];
  /** The name of its cookie. The default is `connect.sid`. */
  readonly name?: string;
  /** Milliseconds to wait for each call to that store. The default is 2,000. */
  readonly timeout?: number;
}

export interface FormerSession {
  readonly data: Record<string, unknown>;
  /** The life of its cookie in milliseconds, if that had one. */
  readonly maxAge: number | undefined;
}

interface FormerRecord {
  readonly cookie?: { expires?: string | Date | null; originalMaxAge?: number | null };
}

type Secret = string | Uint8Array;

/** The sessions that an application kept with express-session. They are read and ended, never written. */
export class FormerSessions {
  readonly cookieName: string;
  readonly #store: AdoptOptions['store'];
  readonly #secrets: [Secret, ...Secret[]];
  readonly #timeout: number;

  constructor({ store, secret, name = 'connect.sid', timeout = 2000 }: AdoptOptions) {
    checkLimits('bindServletRefs sessions.adopt', { timeout });
    const [first, ...rest] = [secret].flat();
    const isStore = typeof store?.get === 'function' && typeof store.destroy === 'function';
    if (!isStore || !first?.length || !rest.every((other) => other?.length)) {
      throw new ServletRefsError(
        'INVALID_OPTIONS',
        'bindServletRefs sessions.adopt: give the store and the secret that express-session had.',
      );
    }
    this.cookieName = name;
    this.#store = store;
    this.#secrets = [first, ...rest];
    this.#timeout = timeout;
  }

  /** The id in a cookie's value, `s:<id>.<signature>`, if one of the secrets signed it. */
  idIn(value: string): string | undefined {
    const [, id, signature] = /^(?:s:)?(.+)\.([\w+/]{43})$/.exec(value) ?? [];
    if (id === undefined || signature === undefined) return undefined;
    const given = Buffer.from(`${signature}=`);
    const signs = (secret: Secret): boolean =>
      timingSafeEqual(given, Buffer.from(createHmac('sha256', secret).update(id).digest('base64')));
    return this.#secrets.some(signs) ? id : undefined;
  }

  /** One of our ids, which cannot be worked out without the secret. */
  successorOf(id: string): string {
    return createHmac('sha256', this.#secrets[0]).update(`successor\n${id}`).digest('base64url');
  }

  async get(id: string): Promise<FormerSession | undefined> {
    const record = await this.#call((callback) => this.#store.get(id, callback));
    if (typeof record !== 'object' || record === null) return undefined;
    const { cookie, ...data } = record as FormerRecord;
    if (cookie?.expires && new Date(cookie.expires).getTime() <= Date.now()) return undefined;
    const maxAge = Math.ceil(cookie?.originalMaxAge ?? 0);
    return { data, maxAge: maxAge > 0 ? maxAge : undefined };
  }

  /** Ends the one that a session of ours, with these attributes, took the place of. */
  async end(attributes: ReadonlyMap<string, string>): Promise<void> {
    const id = decode(attributes.get(ADOPTED)) as string | undefined;
    if (id !== undefined) await ask(() => this.#call((done) => this.#store.destroy(id, done)));
  }

  #call(
    method: (callback: (error?: unknown, result?: unknown) => void) => unknown,
  ): Promise<unknown> {
    const answer = new Promise((resolve, reject) => {
      // By express-session's rules, ENOENT means that there is no such session.
      method((error, result) =>
        error && (error as { code?: unknown }).code !== 'ENOENT' ? reject(error) : resolve(result),
      );
    });
    return withTimeout(this.#timeout, answer);
  }
}
