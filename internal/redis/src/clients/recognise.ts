import type { Driver } from './driver.ts';
import { type Client, ioredis } from './ioredis.ts';
import * as nodeRedis from './node-redis.ts';
import type { CommandClient, ScriptClient } from './types.ts';

const SUPPORTED =
  'createClient(), createSentinel() or createCluster() of "redis", or a Redis or Cluster of "ioredis"';

/**
 * Tells a client by its shape, since neither library is imported. `refuse` makes the caller's own
 * error, from the end of a sentence that starts with the caller's name.
 */
export function recognise(
  client: unknown,
  needs: { readonly follow?: boolean; readonly replicas?: boolean },
  refuse: (reason: string) => Error,
): Driver {
  const driver = driverFor(client);
  if (typeof driver === 'string' || (needs.follow && !driver.follow)) {
    const name = typeof driver === 'string' ? driver : driver.name;
    throw refuse(`cannot use ${name}. Give it a client from ${SUPPORTED}.`);
  }
  if (needs.replicas && !driver.primaryOf) {
    throw refuse(`cannot wait for replicas on ${driver.name}. Give it a client from ${SUPPORTED}.`);
  }
  return driver;
}

/** Gives only a name for what cannot work. */
function driverFor(client: unknown): Driver | string {
  if (typeof client !== 'object' || client === null) {
    // Never the value: a URL may hold a password.
    return client == null ? String(client) : `a ${typeof client}`;
  }
  const members = client as Record<string, unknown>;
  const has = (...methods: string[]): boolean =>
    methods.every((method) => typeof members[method] === 'function');
  const className = (client.constructor as { name?: string } | undefined)?.name;
  const name =
    className && className !== 'Object' ? `an instance of ${className}` : 'a plain object';

  if (client instanceof Promise) return 'a promise (is an await missing?)';
  if (className === 'RedisLegacyClient') return "node-redis's legacy() client";
  if (has('evalsha', 'duplicate', 'defineCommand') && typeof members['status'] === 'string') {
    const { sentinels, role } = (client as Client).options;
    if (sentinels && role === 'slave')
      return "an ioredis client with role: 'slave', which cannot write";
    return ioredis(client as Client);
  }

  const runsScripts = has('eval', 'evalSha');
  const sendsCommands = has('sendCommand', 'duplicate') && typeof members['isReady'] === 'boolean';
  if (!runsScripts) {
    return sendsCommands ? untested(nodeRedis.commandsOnly(client as CommandClient, name)) : name;
  }
  if (has('nodeClient')) return nodeRedis.cluster(client as nodeRedis.Cluster);
  if (has('getMasterNode')) return nodeRedis.sentinel(client as nodeRedis.Sentinel);
  if (has('executeIsolated')) {
    return untested(nodeRedis.scriptsOnly(client as ScriptClient, 'a client of node-redis 4'));
  }
  if (sendsCommands) return nodeRedis.single(client as ScriptClient & CommandClient);
  const isPool = 'totalClients' in client;
  return untested(
    nodeRedis.scriptsOnly(client as ScriptClient, isPool ? 'a node-redis pool' : name),
  );
}

function untested(driver: Driver): Driver {
  const caution =
    `The Redis client is ${driver.name}, which is not known to recover from an outage or a failover. ` +
    `Prefer a client from ${SUPPORTED}.`;
  return { ...driver, caution };
}
