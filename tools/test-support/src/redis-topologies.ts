import { setTimeout } from 'node:timers/promises';
import { type RedisOptions, type RedisServer, startRedis } from './redis.ts';

export interface RedisSentinels {
  /** What the Sentinels call the primary. */
  readonly name: string;
  readonly sentinels: readonly RedisServer[];
  /** The first primary, then its replicas. */
  readonly servers: readonly RedisServer[];
  close(): Promise<void>;
}

export interface RedisCluster {
  /** Three lists: the first primary of a third of the slots, then its replicas. */
  readonly shards: readonly (readonly RedisServer[])[];
  close(): Promise<void>;
}

interface TopologyOptions {
  /** For each primary. */
  readonly replicas: number;
  /** Milliseconds of silence after which a server counts as dead. */
  readonly downAfter?: number;
  /** For the servers that hold data. */
  readonly settings?: readonly string[];
}

/** Asks until the answer is truthy. A failure counts as "not yet". */
export async function until(condition: () => unknown): Promise<void> {
  let cause: unknown;
  for (const end = Date.now() + 45_000; Date.now() < end; await setTimeout(200)) {
    try {
      if (await condition()) return;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`This never held: ${condition.toString()}`, { cause });
}

/** A primary with replicas, once three Sentinels know them all and each other. */
export function startSentinels(options: TopologyOptions): Promise<RedisSentinels> {
  const { replicas, downAfter = 2000, settings = [] } = options;
  const name = 'shop';
  return assemble(async (start) => {
    const [primary] = (await start(1, { settings })) as [RedisServer];
    const copies = await start(replicas, {
      settings: [...settings, `replicaof 127.0.0.1 ${primary.port}`],
    });
    await replicated(primary, replicas);
    const sentinels = await start(3, {
      mode: 'sentinel',
      settings: [
        `sentinel monitor ${name} 127.0.0.1 ${primary.port} 2`,
        `sentinel down-after-milliseconds ${name} ${downAfter}`,
        `sentinel failover-timeout ${name} 5000`,
      ],
    });
    for (const sentinel of sentinels) {
      const ask = (about: string): Promise<string> => sentinel.command('SENTINEL', about, name);
      await until(async () => (await ask('MASTER')).includes('num-other-sentinels\n2'));
      await until(async () => count(await ask('REPLICAS'), 'master-link-status\nok') === replicas);
    }
    return { name, sentinels, servers: [primary, ...copies] };
  });
}

/** A cluster of three shards, once every node knows the role of every other. */
export function startCluster(options: TopologyOptions): Promise<RedisCluster> {
  const { replicas, downAfter = 2000, settings = [] } = options;
  const own = [...settings, `cluster-node-timeout ${downAfter}`];
  return assemble(async (start) => {
    const shards: RedisServer[][] = [];
    for (const [first, last] of [
      [0, 5460],
      [5461, 10_922],
      [10_923, 16_383],
    ] as const) {
      const shard = await start(1 + replicas, { mode: 'cluster', settings: own });
      shards.push(shard);
      await shard[0]!.command('CLUSTER', 'ADDSLOTSRANGE', first, last);
    }
    const nodes = shards.flat();
    for (const [index, node] of nodes.entries()) {
      await node.command('CLUSTER', 'SET-CONFIG-EPOCH', index + 1);
    }
    for (const [index, node] of nodes.entries()) {
      const bus = (await node.command('CONFIG', 'GET', 'cluster-port')).split('\n')[1]!;
      // Each meets each, which is much quicker than gossip.
      const meeting = nodes
        .slice(0, index)
        .map((other) => other.command('CLUSTER', 'MEET', '127.0.0.1', node.port, bus));
      await Promise.all(meeting);
    }
    for (const [primary, ...copies] of shards) {
      const id = await primary!.command('CLUSTER', 'MYID');
      for (const copy of copies) await until(() => copy.command('CLUSTER', 'REPLICATE', id));
    }
    for (const [primary] of shards) await replicated(primary!, replicas);
    for (const node of nodes) {
      const ask = (about: string): Promise<string> => node.command('CLUSTER', about);
      await until(async () => count(await ask('NODES'), 'slave') === 3 * replicas);
      await until(async () => (await ask('INFO')).includes('cluster_state:ok'));
    }
    return { shards };
  });
}

const count = (text: string, part: string): number => text.split(part).length - 1;

function replicated(primary: RedisServer, replicas: number): Promise<void> {
  return until(
    async () => count(await primary.command('INFO', 'replication'), 'state=online') === replicas,
  );
}

/** Gives `build` a way to start servers, and ends them all if it fails. */
async function assemble<T>(
  build: (start: (count: number, options: RedisOptions) => Promise<RedisServer[]>) => Promise<T>,
): Promise<T & { close(): Promise<void> }> {
  const started: RedisServer[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(started.map((server) => server.close()));
  };
  try {
    const built = await build(async (howMany, options) => {
      const from = started.length;
      while (started.length < from + howMany) started.push(await startRedis(options));
      return started.slice(from);
    });
    return { ...built, close };
  } catch (error) {
    await close();
    throw error;
  }
}
