import { Connection, type Ioredis, recognise, type ScriptClient } from '@injectpoint/redis-layer';
import { checkLimits, ServletRefsError } from '../../errors.ts';
import { loading, writing } from './redis-commands.ts';
import { sessionIn, takeOutcome } from './redis-replies.ts';
import { CREATE, fieldOf, PROLONG, REMOVE } from './redis-scripts.ts';
import { SharedCommand, Sharing } from './redis-sharing.ts';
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
  const sharing = new Sharing(driver.topology !== 'cluster' && !driver.caution);
  const loads = new SharedCommand(redis, sharing, loading);
  const writes = new SharedCommand(redis, sharing, writing);
  /** The key in Redis, once any write to it that was waiting has been sent. */
  function reach(key: string): string {
    const whole = prefix + key;
    writes.makeWayFor(whole);
    return whole;
  }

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
      await redis.run(CREATE, [reach(key)], args.map(String));
    },
    load: (key, idleTimeout, options) =>
      // Those that do not renew often look for what is not there, and would be asked for twice.
      options?.renew === false
        ? loads.runAlone(reach(key), undefined)
        : loads.run(reach(key), idleTimeout),
    write(key, changes, { maxBytes, condition }) {
      const args = [
        String(maxBytes),
        condition ? fieldOf(condition.name) : '',
        condition?.value ?? '',
      ];
      for (const { name, value = '', ifAbsent } of changes) {
        args.push(fieldOf(name), value, ifAbsent ? '1' : '');
      }
      return writes.run(reach(key), args);
    },
    async prolong(key, lifetime) {
      const { deadline, idleTimeout } = lifetime;
      const args = [Math.ceil(expiryOf(lifetime, idleTimeout) - Date.now()), deadline, idleTimeout];
      takeOutcome(await redis.run(PROLONG, [reach(key)], args.map(String)));
    },
    remove: (key) => redis.run(REMOVE, [reach(key)], []).then(sessionIn),
  };
}
