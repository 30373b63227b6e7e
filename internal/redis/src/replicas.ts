import { type Driver, ignore, type Primary } from './clients/driver.ts';
import { Setback } from './failures.ts';
import { Quorum } from './quorum.ts';

// WAIT counts only what was written on its own connection, and the client may have changed
// connections since the write. This changes nothing, but replicas get it after all that came before.
const MARK = `redis.call('HSET', KEYS[1], 'mark', '') return redis.call('HDEL', KEYS[1], 'mark')`;

/** WAIT holds up every other command on its connection, so it is kept short, and repeated. */
const LONGEST_WAIT = 250;

/** Several times what a Sentinel takes to turn the other replicas away from the old primary. */
const SENTINEL_HOLD = 5000;

interface Shard {
  readonly quorum: Quorum;
  /** The latest round of waiting, and whether it has yet to begin. */
  round: Promise<void>;
  isOpen: boolean;
}

/** Waits until replicas have what was written. Writes that finish together share one WAIT. */
export class Replicas {
  readonly #driver: Driver;
  readonly #count: number;
  readonly #patience: string;
  /** By the primary's address. */
  readonly #shards = new Map<string, Shard>();

  constructor(driver: Driver, count: number, timeout: number) {
    this.#driver = driver;
    this.#count = count;
    this.#patience = String(Math.min(LONGEST_WAIT, Math.ceil(timeout / 2)));
  }

  catchUp(key: string): Promise<void> {
    const primary = this.#driver.primaryOf!(key);
    const shard = this.#shardOf(primary);
    if (!shard.isOpen) {
      shard.isOpen = true;
      shard.round = shard.round.catch(ignore).then(() => {
        shard.isOpen = false;
        return this.#wait(primary, key, shard.quorum);
      });
    }
    return shard.round;
  }

  #shardOf({ address }: Primary): Shard {
    let shard = this.#shards.get(address);
    if (!shard) {
      const hold = this.#driver.topology === 'sentinel' ? SENTINEL_HOLD : 0;
      shard = { quorum: new Quorum(this.#count, hold), round: Promise.resolve(), isOpen: false };
      this.#shards.set(address, shard);
    }
    return shard;
  }

  async #wait(primary: Primary, key: string, quorum: Quorum): Promise<void> {
    const replies = await Promise.all([
      this.#driver.eval(MARK, [key], []),
      primary.send('WAIT', String(quorum.expected), this.#patience),
      primary.send('INFO', 'replication'),
    ]);
    const [reached, info] = [Number(replies[1]), String(replies[2])];
    const isMet = quorum.isMetBy({
      reached,
      // A replica reports about once a second, and the lag is in whole seconds.
      live: info.match(/state=online,offset=\d+,lag=[0-3]\b/g)?.length ?? 0,
      id: /master_replid:(\w+)/.exec(info)?.[1],
      formerId: /master_replid2:(\w+)/.exec(info)?.[1],
    });
    if (!isMet) throw new Setback(`the write reached ${reached} of ${this.#count} replicas`);
  }
}
