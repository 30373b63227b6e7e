import { type Driver, ignore, type Primary } from './clients/driver.ts';
import { Setback } from './failures.ts';

// WAIT counts only what was written on its own connection, and the client may have changed
// connections since the write. This changes nothing, but replicas get it after all that came before.
const MARK = `redis.call('HSET', KEYS[1], 'mark', '') return redis.call('HDEL', KEYS[1], 'mark')`;

/** WAIT holds up every other command on its connection, so it is kept short, and repeated. */
const LONGEST_WAIT = 250;

interface Round {
  readonly done: Promise<void>;
  hasBegun: boolean;
}

/** Waits until replicas have what was written. Writes that finish together share one WAIT. */
export class Replicas {
  readonly #driver: Driver;
  readonly #count: number;
  readonly #patience: string;
  /** The latest round for each primary. */
  readonly #rounds = new Map<string, Round>();

  constructor(driver: Driver, count: number, timeout: number) {
    this.#driver = driver;
    this.#count = count;
    this.#patience = String(Math.min(LONGEST_WAIT, Math.ceil(timeout / 2)));
  }

  catchUp(key: string): Promise<void> {
    const primary = this.#driver.primaryOf!(key);
    const latest = this.#rounds.get(primary.address);
    if (latest && !latest.hasBegun) return latest.done;
    const round: Round = {
      hasBegun: false,
      done: Promise.resolve(latest?.done.catch(ignore)).then(() => {
        round.hasBegun = true;
        return this.#wait(primary, key);
      }),
    };
    this.#rounds.set(primary.address, round);
    return round.done;
  }

  async #wait(primary: Primary, key: string): Promise<void> {
    const [, reply] = await Promise.all([
      this.#driver.eval(MARK, [key], []),
      primary.send('WAIT', String(this.#count), this.#patience),
    ]);
    const reached = Number(reply);
    if (reached >= this.#count) return;
    throw new Setback(`the write reached ${reached} of the ${this.#count} replicas that it must`);
  }
}
