import { randomUUID } from 'node:crypto';
import {
  type CommandClient,
  Connection,
  type Driver,
  hasHashTag,
  type Ioredis,
  type NodeRedis,
  recognise,
  type Script,
} from '@injectpoint/redis-layer';
import { messageOf, ParameterError } from '../errors.ts';
import type {
  OverrideChange,
  OverrideStore,
  OverrideWrite,
  StoreListener,
} from '../overrides/store.ts';
import {
  checkCount,
  DEFAULT_HISTORY_LIMIT,
  deliverTo,
  FORMAT,
  type HistoryOptions,
  isChange,
  replacing,
  unreadableOverrides,
} from '../overrides/stored-data.ts';
import { HISTORY, READ, VALUE_PREFIX, WRITE } from './scripts.ts';

export interface RedisOverridesOptions extends HistoryOptions {
  /** The name of the hash and of the channel. Give each service its own. */
  readonly key?: string;
  /** How many milliseconds to wait for an answer, through a failover if need be. The default is 2000. */
  readonly timeout?: number;
  /** How often to look for changes whose message was lost, in milliseconds. The default is 2000. */
  readonly pollInterval?: number;
  /** Starts without the overrides if Redis is down, and takes them on when it is back. */
  readonly optional?: boolean;
  /** How many replicas each primary has. `set` then waits for them, so that no failover undoes it. */
  readonly replicas?: number;
}

/**
 * Shares overrides between processes. The client is from node-redis or ioredis, for a single
 * server, Sentinel or Cluster, and stays yours to connect and close.
 *
 * @example
 * await bindParams(container, { overrides: redisOverrides(client, { key: 'shop:params' }) });
 */
export function redisOverrides(
  client: NodeRedis | Ioredis | CommandClient,
  options: RedisOverridesOptions = {},
): OverrideStore {
  const driver = recognise(
    client,
    { follow: true },
    (reason) => new ParameterError('INVALID_OPTIONS', `redisOverrides ${reason}`),
  );
  return new RedisOverrides(driver, options);
}

class RedisOverrides implements OverrideStore {
  readonly #driver: Driver;
  readonly #redis: Connection;
  readonly #options: Required<Omit<RedisOverridesOptions, 'timeout' | 'replicas'>>;
  /** The hash and the history. */
  readonly #keys: [string, string];
  /** Where the first release kept the hash, whatever the client's prefix. It ran on no cluster. */
  readonly #bareKey: string;
  #listener!: StoreListener;
  #deliver!: ReturnType<typeof deliverTo>;
  #stop: (() => void) | undefined;
  /** Random, not counted, so that it cannot repeat when Redis loses its data. */
  #revision = '';
  #bareRevision = '';
  /** When the server gave the state that was taken last, in microseconds. */
  #takenAt = 0;
  #reported: string | undefined;
  #isReading = false;
  #shouldReadAgain = false;

  constructor(driver: Driver, options: RedisOverridesOptions) {
    const { key = 'injectpoint:params', replicas = 0 } = options;
    this.#driver = driver;
    this.#redis = new Connection(driver, {
      timeout: checkCount('timeout', options.timeout ?? 2000),
      replicas: replicas === 0 ? 0 : checkCount('replicas', replicas),
      sendSource: true,
    });
    this.#options = {
      key,
      pollInterval: checkCount('pollInterval', options.pollInterval ?? 2000),
      historyLimit: checkCount('historyLimit', options.historyLimit ?? DEFAULT_HISTORY_LIMIT),
      optional: options.optional ?? false,
    };
    // The keys of a script must share a slot of a cluster, and braces give them one.
    const isCluster = driver.topology === 'cluster';
    const hashKey = isCluster && !hasHashTag(key) ? `{${key}}` : key;
    this.#keys = [hashKey, `${hashKey}:history`];
    this.#bareKey = isCluster ? '' : key;
  }

  async open(listener: StoreListener): Promise<void> {
    const { key, optional, pollInterval } = this.#options;
    this.#listener = listener;
    this.#deliver = deliverTo(listener);
    this.#revision = '';
    const { caution, follow } = this.#driver;
    if (caution) {
      listener.warn(new ParameterError('REDIS_CLIENT_UNRELIABLE', `redisOverrides: ${caution}`));
    }
    await this.#run(READ, ['']).catch((error: ParameterError) => {
      if (error.code === 'OVERRIDES_UNAVAILABLE' && !optional) throw error;
      this.#report(error);
    });
    const subscription = follow!(key, () => void this.#catchUp());
    const poll = setInterval(() => {
      subscription.repair?.();
      void this.#catchUp();
    }, pollInterval).unref();
    this.#stop = () => {
      subscription.stop();
      clearInterval(poll);
    };
  }

  async write({ override, change, ifId = '*' }: OverrideWrite): Promise<boolean> {
    const { key, historyLimit } = this.#options;
    // By the server's own clock, the write expires before this process stops waiting for it.
    await this.#redis.readClock(this.#keys[0]).catch(unavailable);
    const result = await this.#run(WRITE, [
      VALUE_PREFIX + change.name,
      override ? JSON.stringify(override) : '',
      JSON.stringify(change),
      String(change.secret),
      ifId,
      randomUUID(),
      String(historyLimit),
      key,
    ]);
    return result !== 'stale';
  }

  async history(): Promise<OverrideChange[]> {
    const entries = await this.#redis.run(HISTORY, this.#keys, []).catch(unavailable);
    return entries.flatMap((entry) => {
      const [change, previous] = [parse(entry)].flat();
      return isChange(change) ? [replacing(change, previous)] : [];
    });
  }

  async close(): Promise<void> {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** A burst of messages makes one more read, not one each. */
  async #catchUp(): Promise<void> {
    this.#shouldReadAgain = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#shouldReadAgain && this.#stop) {
      this.#shouldReadAgain = false;
      await this.#run(READ, [this.#revision]).catch((error: ParameterError) => {
        if (this.#stop) this.#report(error);
      });
    }
    this.#isReading = false;
  }

  async #run(script: Script, args: string[]): Promise<string> {
    const takenBefore = this.#takenAt;
    const [result = '', time, bareRevision = '', ...fields] = await this.#redis
      .run(script, this.#keys, [this.#bareKey, ...args])
      .catch(script === WRITE ? unconfirmed : unavailable);
    // A call that was redirected or sent again can be answered after one that ran later.
    const isOvertaken = this.#takenAt !== takenBefore && Number(time) < this.#takenAt;
    if (result !== 'same' && (!isOvertaken || result === 'unreadable')) {
      this.#take(fields);
      this.#takenAt = Number(time);
    }
    if (script === READ) this.#watchBareKey(bareRevision);
    this.#reported = undefined;
    return result;
  }

  #watchBareKey(revision: string): void {
    const hasChanged = this.#bareRevision && revision && revision !== this.#bareRevision;
    this.#bareRevision = revision;
    if (!hasChanged) return;
    const message =
      `The overrides in the Redis key "${this.#bareKey}" were changed without this client's keyPrefix, so the change ` +
      'does not apply here. If an older release of this service made it, make it again on an upgraded instance.';
    this.#listener.warn(new ParameterError('OVERRIDE_IGNORED', message));
  }

  #take(fields: string[]): void {
    const place = `the Redis key "${this.#keys[0]}"`;
    const hash = new Map<string, string>();
    for (let at = 0; at < fields.length; at += 2)
      hash.set(String(fields[at]), String(fields[at + 1]));
    if (hash.size > 0 && hash.get('format') !== String(FORMAT)) {
      throw unreadableOverrides(place, hash.get('format'));
    }
    const revision = hash.get('revision') ?? '';
    if (revision === this.#revision) return;
    this.#revision = revision;
    if (hash.size === 0) {
      const message =
        `The overrides in ${place} are gone, so the providers' values apply again. ` +
        'Turn on persistence in Redis to keep them through a restart.';
      this.#listener.warn(new ParameterError('OVERRIDES_LOST', message));
    }
    const values = [...hash].filter(([field]) => field.startsWith(VALUE_PREFIX));
    this.#deliver(
      new Map(values.map(([field, json]) => [field.slice(VALUE_PREFIX.length), parse(json)])),
    );
  }

  /** Once for each outage, not once for each poll. */
  #report(error: ParameterError): void {
    if (this.#reported !== error.code) this.#listener.error(error);
    this.#reported = error.code;
  }
}

function unavailable(error: unknown): never {
  throw new ParameterError(
    'OVERRIDES_UNAVAILABLE',
    `The overrides in Redis cannot be reached: ${messageOf(error)}. The last good values stay. Try again when it is back.`,
  );
}

function unconfirmed(error: unknown): never {
  throw new ParameterError(
    'OVERRIDES_UNAVAILABLE',
    `Redis did not confirm the change: ${messageOf(error)}. It may have been stored all the same, and would then apply on every instance. Look at the value before you try again.`,
  );
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
