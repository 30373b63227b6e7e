import { hasProgram, startCluster, startSentinels, until } from '@injectpoint/test-support';
import { describe, test } from 'vitest';
import { onCluster, onSentinel, underLoad } from './fixtures/disturbances.ts';

// The settings of docs/redis.md, with a timeout that also covers a busy machine.
const settings = { clients: ['node-redis', 'ioredis'], replicas: 2, timeout: 40_000 };
const unharmed = { lost: 0, twice: 0, refused: 0, reasons: new Set(), hasRecovered: true };

describe.runIf(hasProgram('redis-server')).concurrent('under load', { timeout: 180_000 }, () => {
  test.for([
    ['a killed primary', onSentinel.kill],
    ['SENTINEL FAILOVER', onSentinel.failOver],
    ['a killed replica', onSentinel.killReplica],
  ])(
    'Sentinel: %s loses no write and refuses none',
    async ([, disturb], { expect, onTestFinished }) => {
      const set = await startSentinels({ replicas: 2 });
      onTestFinished(() => set.close());
      expect(await underLoad(set, disturb, settings)).toMatchObject({
        'node-redis': unharmed,
        ioredis: unharmed,
      });
    },
  );

  test('Cluster: nor do a resharding, CLUSTER FAILOVER and a frozen or killed primary', async ({
    expect,
    onTestFinished,
  }) => {
    const cluster = await startCluster({ replicas: 2, downAfter: 3000 });
    onTestFinished(() => cluster.close());
    for (const name of ['reshard', 'failOver', 'freeze', 'kill']) {
      expect({ [name]: await underLoad(cluster, onCluster[name], settings) }).toMatchObject({
        [name]: { 'node-redis': unharmed, ioredis: unharmed },
      });
      if (name !== 'freeze') continue;
      const [, [frozen]] = cluster.shards;
      frozen.resume();
      await until(async () => (await frozen.command('ROLE')).startsWith('slave'));
    }
  });

  test('the count does find losses: SENTINEL FAILOVER without the settings', async ({
    expect,
    onTestFinished,
  }) => {
    const set = await startSentinels({ replicas: 1 });
    onTestFinished(() => set.close());
    const careless = {
      clients: ['ioredis'],
      clientOptions: { ioredis: { failoverDetector: false } },
    };
    const { ioredis } = await underLoad(set, onSentinel.failOver, { ...careless, timeout: 40_000 });
    expect(ioredis.lost).toBeGreaterThan(0);
  });
});
