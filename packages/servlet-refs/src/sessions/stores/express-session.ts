import { checkLimits } from '../../errors.ts';
import { unknownFormat } from '../codec.ts';
import { withTimeout } from '../outage.ts';
import { Turns } from '../turns.ts';
import { applyChanges, expiryOf, FORMAT, type SessionStore, type StoredSession } from './store.ts';

type Callback<T = undefined> = (error?: unknown, result?: T) => void;

/** The three methods that every express-session store has. */
export interface ExpressStore {
  get(id: string, callback: Callback<unknown>): unknown;
  set(id: string, session: never, callback: Callback): unknown;
  destroy(id: string, callback: Callback): unknown;
}

export interface ExpressStoreOptions {
  /** Milliseconds to wait for each call to the store. The default is 2,000. */
  readonly timeout?: number;
}

interface Entry {
  readonly session: StoredSession;
  readonly expiry: number;
}

interface StoredRecord {
  /** The stores read their own expiry from here. */
  cookie: { expires: Date; maxAge: number; originalMaxAge: number };
  injectpoint?: {
    format: number;
    deadline: number;
    idleTimeout?: number;
    expiry: number;
    attributes: [string, string][];
  };
}

/**
 * Keeps sessions in a store that was written for express-session. Such a store can only replace a
 * whole session, so each step is atomic within one process, and not across several.
 */
export function expressSessionStore(
  store: ExpressStore,
  { timeout = 2000 }: ExpressStoreOptions = {},
): SessionStore {
  checkLimits('expressSessionStore', { timeout });
  const turns = new Turns();
  const inTurn = <T>(key: string, task: () => Promise<T>): Promise<T> =>
    turns.take(key, task, () => true);

  const call = <T>(method: (callback: Callback<T>) => unknown): Promise<T | undefined> =>
    withTimeout(
      timeout,
      new Promise((resolve, reject) => {
        method((error, result) => (error ? reject(error) : resolve(result)));
      }),
    );

  async function read(key: string): Promise<Entry | undefined> {
    const record = await call<unknown>((callback) => store.get(key, callback)).catch(
      (error: unknown) => {
        // By express-session's rules this one means that there is no such session.
        if ((error as { code?: unknown }).code !== 'ENOENT') throw error;
      },
    );
    const stored = (record as StoredRecord | null | undefined)?.injectpoint;
    if (!stored) return undefined;
    if (stored.format !== FORMAT) throw unknownFormat();
    const { deadline, idleTimeout, expiry } = stored;
    if (!(expiry > Date.now())) return undefined;
    const session = { deadline, attributes: new Map(stored.attributes) };
    return { expiry, session: idleTimeout === undefined ? session : { ...session, idleTimeout } };
  }

  async function put(key: string, { session, expiry }: Entry): Promise<void> {
    const maxAge = Math.max(1, expiry - Date.now());
    const record: StoredRecord = {
      cookie: { expires: new Date(expiry), maxAge, originalMaxAge: maxAge },
      injectpoint: { format: FORMAT, ...session, expiry, attributes: [...session.attributes] },
    };
    await call((callback) => store.set(key, record as never, callback));
  }

  return {
    create: (key, session, idleTimeout) =>
      inTurn(key, () => put(key, { session, expiry: expiryOf(session, idleTimeout) })),
    load: (key, idleTimeout, options) =>
      inTurn(key, async () => {
        const entry = await read(key);
        if (!entry || options?.renew === false) return entry?.session;
        const { session } = entry;
        // Renewing rewrites the session, which can race another process, so it is done sparingly.
        const expiry = expiryOf(session, idleTimeout);
        const slack = Math.min(60_000, (session.idleTimeout ?? idleTimeout) / 10);
        if (Math.abs(expiry - entry.expiry) > slack) await put(key, { session, expiry });
        return session;
      }),
    write: (key, changes, options) =>
      inTurn(key, async () => {
        const entry = await read(key);
        if (!entry) return { outcome: 'gone' };
        const attributes = applyChanges(entry.session.attributes, changes, options);
        if (!(attributes instanceof Map)) return attributes;
        await put(key, { ...entry, session: { ...entry.session, attributes } });
        return { outcome: 'written' };
      }),
    prolong: (key, lifetime) =>
      inTurn(key, async () => {
        const entry = await read(key);
        const expiry = expiryOf(lifetime, lifetime.idleTimeout);
        if (entry) await put(key, { session: { ...entry.session, ...lifetime }, expiry });
      }),
    remove: (key) =>
      inTurn(key, async () => {
        const entry = await read(key);
        if (!entry) return undefined;
        await call((callback) => store.destroy(key, callback));
        return entry.session;
      }),
  };
}
