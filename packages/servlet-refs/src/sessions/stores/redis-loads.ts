import { setImmediate } from 'node:timers';
import { type Connection, isFromServer } from '@injectpoint/redis-layer';
import { outsideRequest } from '../../context/storage.ts';
import { sessionIn, sessionsIn } from './redis-replies.ts';
import { LOAD } from './redis-scripts.ts';
import type { StoredSession } from './store.ts';

type Loaded = StoredSession | undefined;

interface Waiting {
  readonly key: string;
  readonly resolve: (session: Loaded | Promise<Loaded>) => void;
  readonly reject: (error: unknown) => void;
}

/** Keeps one command short, because Redis does nothing else meanwhile. */
const MAX_KEYS = 32;
/** How long to load one by one, after a server has shown that it needs that. */
const DISTRUST = 60_000;

/**
 * Loads the sessions of the requests that arrive in one turn of the event loop with one command,
 * which costs this process and Redis much less than a command each.
 *
 * What looks like one server may be a proxy before several, which refuses such a command or sends
 * it to the first key's server. So only a session that is found is believed, and the rest are asked
 * for again, one by one.
 */
export class Loads {
  readonly #redis: Connection;
  #waiting: Waiting[] = [];
  #idleTimeout = 0;
  #trustedFrom: number;

  constructor(redis: Connection, canShare: boolean) {
    this.#redis = redis;
    this.#trustedFrom = canShare ? 0 : Infinity;
  }

  /** Without an idle timeout, the idle time is left running. */
  load(key: string, idleTimeout: number | undefined): Promise<Loaded> {
    if (idleTimeout === undefined) return this.#loadAlone(key, idleTimeout);
    if (this.#waiting.length === 0) {
      if (performance.now() < this.#trustedFrom) return this.#loadAlone(key, idleTimeout);
      this.#idleTimeout = idleTimeout;
      outsideRequest(() => setImmediate(() => this.#sendWaiting()));
    } else if (idleTimeout !== this.#idleTimeout) return this.#loadAlone(key, idleTimeout);
    return new Promise((resolve, reject) => this.#waiting.push({ key, resolve, reject }));
  }

  #sendWaiting(): void {
    const all = this.#waiting;
    this.#waiting = [];
    for (let at = 0; at < all.length; at += MAX_KEYS)
      void this.#loadTogether(all.slice(at, at + MAX_KEYS), this.#idleTimeout);
  }

  async #loadTogether(group: Waiting[], idleTimeout: number): Promise<void> {
    if (group.length === 1) return group[0]!.resolve(this.#loadAlone(group[0]!.key, idleTimeout));
    let sessions: Loaded[] = [];
    try {
      const keys = group.map(({ key }) => key);
      sessions = sessionsIn(await this.#run(keys, idleTimeout));
    } catch (error) {
      // Asking again after a timeout would double it.
      if (!isFromServer(error)) return group.forEach(({ reject }) => reject(error));
    }
    group.forEach(({ key, resolve }, at) =>
      resolve(sessions[at] ?? this.#recheck(key, idleTimeout)),
    );
  }

  async #recheck(key: string, idleTimeout: number): Promise<Loaded> {
    const session = await this.#loadAlone(key, idleTimeout);
    if (session) this.#trustedFrom = performance.now() + DISTRUST;
    return session;
  }

  #loadAlone(key: string, idleTimeout: number | undefined): Promise<Loaded> {
    return this.#run([key], idleTimeout).then(sessionIn);
  }

  #run(keys: string[], idleTimeout: number | undefined): Promise<string[]> {
    return this.#redis.run(LOAD, keys, [String(Date.now()), String(idleTimeout ?? '')]);
  }
}
