import { Connection, type Ioredis, recognise, type ScriptClient } from '@injectpoint/redis-layer';
import { checkLimits, ServletRefsError } from '../../errors.ts';
import { Loads } from './redis-loads.ts';
import { resultIn, sessionIn, takeOutcome } from './redis-replies.ts';
import { CREATE, fieldOf, PROLONG, REMOVE, WRITE } from './redis-scripts.ts';
import { expiryOf, FORMAT, type SessionStore, sizeOf } from './store.ts';

/** What the store uses of a node-redis client: a single one, a Sentinel or a cluster. */
export interface RedisClient extends ScriptClient {}

/** What the store uses of a `Redis` or a `Cluster` of ioredis. */
export interface IoredisClient extends Ioredis {}

export interface RedisStoreOptions {
  /** Goes before each key, after the client's own `keyPrefix`. The default is `injectpoint:session:`. */
  readonly prefix?: string;
  /** Milliseconds to wait for each answer, through a failover if need be. The default is 1,000. */
  readonly timeout?: number;
  /** How many replicas each primary has. A change then waits for them, so that no failover undoes it. */
  readonly replicas?: number;
}

/**
 * Keeps sessions in Redis, for any number of processes. The client is from node-redis or ioredis,
 * for a single server, Sentinel or Cluster, and stays yours to connect and close.
 *
 * @example
 * const redis = await createClient({ url }).on('error', console.error).connect();
 * bindServletRefs(container, { sessions: { store: redisSessionStore(redis) } });
 */
export function redisSessionStore(
  client: RedisClient | IoredisClient,
  { prefix = 'injectpoint:session:', timeout = 1000, replicas }: RedisStoreOptions = {},
): SessionStore {
  checkLimits('redisSessionStore', { timeout, replicas: replicas === 0 ? undefined : replicas });
  const driver = recognise(
    client,
    { replicas: Boolean(replicas) },
    (reason) => new ServletRefsError('INVALID_OPTIONS', `redisSessionStore ${reason}`),
  );
  if (driver.caution) {
    const message = `redisSessionStore: ${driver.caution}`;
    process.emitWarning(new ServletRefsError('REDIS_CLIENT_UNRELIABLE', message));
  }
  const redis = new Connection(driver, { timeout, replicas });
  // A client that is not known could be a wrapper of a cluster.
  const loads = new Loads(redis, driver.topology !== 'cluster' && !driver.caution);

  return {
    async create(key, session, idleTimeout) {
      const timeToLive = Math.ceil(expiryOf(session, idleTimeout) - Date.now());
      const { deadline, attributes } = session;
      const args = [timeToLive, 'format', FORMAT, 'deadline', deadline];
      let bytes = 0;
      if (session.idleTimeout !== undefined) args.push('idle', session.idleTimeout);
      for (const [name, value] of attributes) {
        const field = fieldOf(name);
        args.push(field, value);
        // As WRITE counts: without the field's mark.
        bytes += sizeOf(field, value) - 1;
      }
      args.push('bytes', bytes);
      await redis.run(CREATE, [prefix + key], args.map(String));
    },
    load: (key, idleTimeout, options) =>
      loads.load(prefix + key, options?.renew === false ? undefined : idleTimeout),
    write(key, changes, { maxBytes, condition }) {
      const args = [
        String(maxBytes),
        condition ? fieldOf(condition.name) : '',
        condition?.value ?? '',
      ];
      for (const { name, value = '', ifAbsent } of changes) {
        args.push(fieldOf(name), value, ifAbsent ? '1' : '');
      }
      return redis.run(WRITE, [prefix + key], args).then(resultIn);
    },
    async prolong(key, lifetime) {
      const { deadline, idleTimeout } = lifetime;
      const args = [Math.ceil(expiryOf(lifetime, idleTimeout) - Date.now()), deadline, idleTimeout];
      takeOutcome(await redis.run(PROLONG, [prefix + key], args.map(String)));
    },
    remove: (key) => redis.run(REMOVE, [prefix + key], []).then(sessionIn),
  };
}
