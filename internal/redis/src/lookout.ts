import type { Driver } from './clients/driver.ts';

const INTERVAL = 1000;

/**
 * A primary that hangs or loses power closes no connection, and a cluster client would wait for it
 * until TCP gives up, long after a replica has taken over. So slow calls make the client look.
 */
export class Lookout {
  readonly #driver: Driver;
  readonly #patience: number;
  readonly #silent = new Set<string>();
  #lookedAt = -Infinity;

  constructor(driver: Driver, timeout: number) {
    this.#driver = driver;
    this.#patience = Math.min(INTERVAL, timeout / 2);
  }

  /** Clear the timer when the call on this key has ended. */
  watch(key: string): NodeJS.Timeout {
    return setInterval(() => this.#look(key), this.#patience);
  }

  #look(key: string): void {
    try {
      this.#silent.add(this.#driver.primaryOf!(key).address);
    } catch {
      // The client knows of no node for the key, which is as good a reason to look.
    }
    const now = performance.now();
    if (now - this.#lookedAt < INTERVAL) return;
    this.#lookedAt = now;
    if (this.#driver.state() === 'ready') this.#driver.rediscover!(new Set(this.#silent));
    this.#silent.clear();
  }
}
