import { randomUUID } from 'node:crypto';
import { ParameterError } from '../errors.ts';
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
import { follow, type RedisClient, send, unavailable } from './connection.ts';
import { READ, VALUE_PREFIX, WRITE } from './scripts.ts';

export interface RedisOverridesOptions extends HistoryOptions {
  /** The name of the hash and of the channel. Give each service its own. */
  readonly key?: string;
  /** How many milliseconds to wait for an answer. The default is 2000. */
  readonly timeout?: number;
  /** How often to look for changes whose message was lost, in milliseconds. The default is 2000. */
  readonly pollInterval?: number;
  /** Starts without the overrides if Redis is down, and takes them on when it is back. */
  readonly optional?: boolean;
}

/**
 * Shares overrides between processes. The client is a connected one from node-redis, and stays
 * yours to close.
 *
 * @example
 * await bindParams(container, { overrides: redisOverrides(client, { key: 'shop:params' }) });
 */
export function redisOverrides(
  client: RedisClient,
  options: RedisOverridesOptions = {},
): OverrideStore {
  if (typeof client?.sendCommand !== 'function' || typeof client.isReady !== 'boolean') {
    throw new ParameterError(
      'INVALID_OPTIONS',
      'redisOverrides needs a client from createClient() of the "redis" package.',
    );
  }
  return new RedisOverrides(client, options);
}

class RedisOverrides implements OverrideStore {
  readonly #client: RedisClient;
  readonly #options: Required<RedisOverridesOptions>;
  readonly #historyKey: string;
  #listener!: StoreListener;
  #deliver!: ReturnType<typeof deliverTo>;
  #stop: (() => void) | undefined;
  /** Random, not counted, so that it cannot repeat when Redis loses its data. */
  #revision = '';
  #reported: string | undefined;
  #isReading = false;
  #shouldReadAgain = false;

  constructor(client: RedisClient, options: RedisOverridesOptions) {
    this.#client = client;
    this.#options = {
      key: options.key ?? 'injectpoint:params',
      timeout: checkCount('timeout', options.timeout ?? 2000),
      pollInterval: checkCount('pollInterval', options.pollInterval ?? 2000),
      historyLimit: checkCount('historyLimit', options.historyLimit ?? DEFAULT_HISTORY_LIMIT),
      optional: options.optional ?? false,
    };
    this.#historyKey = `${this.#options.key}:history`;
  }

  async open(listener: StoreListener): Promise<void> {
    const { key, optional, pollInterval } = this.#options;
    this.#listener = listener;
    this.#deliver = deliverTo(listener);
    this.#revision = '';
    await this.#run(READ, ['']).catch((error: ParameterError) => {
      if (error.code === 'OVERRIDES_UNAVAILABLE' && !optional) throw error;
      this.#report(error);
    });
    const unfollow = follow(this.#client, key, () => void this.#catchUp());
    const poll = setInterval(() => void this.#catchUp(), pollInterval).unref();
    this.#stop = () => {
      unfollow();
      clearInterval(poll);
    };
  }

  async write({ override, change, ifId = '*' }: OverrideWrite): Promise<boolean> {
    const { key, timeout, historyLimit } = this.#options;
    // By the server's own clock, the write expires before this process stops waiting for it.
    const [seconds, microseconds] = (await this.#send(['TIME'])) as unknown[];
    const deadline = Number(seconds) * 1000 + Number(microseconds) / 1000 + timeout * 0.9;
    const result = await this.#run(WRITE, [
      VALUE_PREFIX + change.name,
      override ? JSON.stringify(override) : '',
      JSON.stringify(change),
      String(change.secret),
      ifId,
      randomUUID(),
      String(historyLimit),
      String(deadline),
      key,
    ]);
    if (result === 'late') throw unavailable(`the write took over ${timeout} ms to arrive`);
    return result !== 'stale';
  }

  async history(): Promise<OverrideChange[]> {
    const entries = (await this.#send(['LRANGE', this.#historyKey, '0', '-1'])) as unknown[];
    return entries.flatMap((entry) => {
      const [change, previous] = [parse(String(entry))].flat();
      return isChange(change) ? [replacing(change, previous)] : [];
    });
  }

  async close(): Promise<void> {
    this.#stop?.();
    this.#stop = undefined;
  }

  #send(args: string[]): Promise<unknown> {
    return send(this.#client, args, this.#options.timeout);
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

  /** One connection answers in order, so the states that the scripts return never go backwards. */
  async #run(script: string, args: string[]): Promise<string> {
    const { key } = this.#options;
    const reply = await this.#send(['EVAL', script, '2', key, this.#historyKey, ...args]);
    const [result = '', ...fields] = (reply as unknown[]).flat().map(String);
    if (result !== 'same') this.#take(fields);
    this.#reported = undefined;
    return result;
  }

  #take(fields: string[]): void {
    const place = `the Redis key "${this.#options.key}"`;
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

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
