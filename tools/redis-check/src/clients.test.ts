import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { hasProgram, startCluster, startRedis, startSentinels } from '@injectpoint/test-support';
import { RESP_TYPES } from 'redis';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clientOf, HOUR, PATIENT, serviceOn, sessionOf } from './fixtures/setup.ts';

const { BLOB_STRING, SIMPLE_STRING, VERBATIM_STRING, NUMBER, MAP } = RESP_TYPES;
const typeMapping = {
  [BLOB_STRING]: Buffer,
  [SIMPLE_STRING]: Buffer,
  [VERBATIM_STRING]: Buffer,
  [NUMBER]: String,
  [MAP]: Map,
};
const CLIENTS = [
  ['node-redis', 'no options', {}],
  ['node-redis', 'RESP 2 and a prefix', { RESP: 2, keyPrefix: 'é:' }],
  ['node-redis', 'mapped types', { commandOptions: { typeMapping }, keyPrefix: Buffer.from('b:') }],
  [
    'node-redis',
    'caching, a pool and replica reads',
    { clientSideCache: {}, masterPoolSize: 3, replicaPoolSize: 1, useReplicas: true },
  ],
  ['node-redis 5', 'no options', {}],
  ['ioredis', 'no options', {}],
  ['ioredis', 'RESP 2 and a prefix', { protocol: 2, keyPrefix: '{tag}:', stringNumbers: true }],
  [
    'ioredis',
    'mapped types and replica reads',
    { replyMapping: 'resp3', keyPrefix: 'é:', scaleReads: 'slave' },
  ],
  [
    'ioredis',
    'lazy, unqueued and pipelined',
    {
      lazyConnect: true,
      enableAutoPipelining: true,
      autoResubscribe: false,
      enableOfflineQueue: false,
    },
  ],
  ['ioredis 5', 'a prefix', { keyPrefix: 'five:' }],
];
// No failover is wanted here, however busy the machine is.
const steady = { replicas: 1, downAfter: 30_000 };

const hasRedis = hasProgram('redis-server');
let places;
beforeAll(() => {
  places = hasRedis
    ? {
        'a single server': startRedis(),
        Sentinel: startSentinels(steady),
        Cluster: startCluster(steady),
      }
    : {};
});
afterAll(() =>
  Promise.allSettled(Object.values(places).map(async (place) => (await place).close())),
);

describe.runIf(hasRedis).each([
  ['a single server', 0],
  ['Sentinel', 1],
  ['Cluster', 1],
])('%s', (topology, replicas) => {
  let place;
  beforeAll(async () => void (place = await places[topology]));

  test.each(CLIENTS)('%s with %s gives the same results', async (name, _options, options) => {
    const client = await clientOf(place, options, name);

    const store = redisSessionStore(client, { ...PATIENT, replicas });
    const [key, session] = [randomUUID(), sessionOf({ a: '\uFEFFé😀', 1: '007' })];
    const swap = (value) =>
      store.write(key, [{ name: 'b', value }], {
        maxBytes: 100,
        condition: { name: 'b', value: undefined },
      });
    await store.create(key, session, HOUR);
    expect(await store.load(key, HOUR)).toEqual(session);
    expect([await swap('x'.repeat(100)), await swap('é'), await swap('2')]).toEqual([
      { outcome: 'too-large' },
      { outcome: 'written' },
      { outcome: 'conflict', current: 'é' },
    ]);
    session.attributes.set('b', 'é');
    expect([await store.remove(key), await store.remove(key), await swap('3')]).toEqual([
      session,
      undefined,
      { outcome: 'gone' },
    ]);

    // Calls that are made together share commands, except on a cluster.
    const keys = ['1', '2', '3', '4'].map((end) => key + end);
    await Promise.all(keys.map((each, n) => store.create(each, sessionOf({ b: `é${n}` }), HOUR)));
    const condition = { name: 'b', value: 'é1' };
    const writes = [...keys, key].map(async (each) =>
      store.write(each, [{ name: 'b', value: '😀' }], { maxBytes: 100, condition }),
    );
    expect(await Promise.all(writes)).toEqual([
      { outcome: 'conflict', current: 'é0' },
      { outcome: 'written' },
      { outcome: 'conflict', current: 'é2' },
      { outcome: 'conflict', current: 'é3' },
      { outcome: 'gone' },
    ]);
    const loaded = await Promise.all(keys.map((each) => store.load(each, HOUR)));
    expect(loaded.map(({ attributes }) => attributes.get('b'))).toEqual(['é0', '😀', 'é2', 'é3']);

    // With so rare a poll, only a message can bring the change.
    const shared = { key, replicas, pollInterval: HOUR };
    const [writer, reader] = [await serviceOn(client, shared), await serviceOn(client, shared)];
    for (const limit of [1, 2, 3]) {
      await writer.parameters.set('limit', limit);
      expect(writer.limit()).toBe(limit);
      await expect.poll(reader.limit, PATIENT).toBe(limit);
    }
    expect(await reader.history()).toEqual([3, 2, 1]);
  });

  test.each(['node-redis', 'ioredis'])('%s: each key prefix has its own data', async (name) => {
    const key = randomUUID();
    async function open(keyPrefix) {
      const client = await clientOf(place, { keyPrefix }, name);
      const service = await serviceOn(client, { key });
      return { ...service, store: redisSessionStore(client, PATIENT) };
    }
    for (const [index, keyPrefix] of [undefined, 'staging:', 'production:'].entries()) {
      const { limit, parameters, store } = await open(keyPrefix);
      expect([limit(), await store.load(key, HOUR)]).toEqual([0, undefined]);
      await parameters.set('limit', index + 1);
      await store.create(key, sessionOf({}), HOUR);
    }
    expect((await open('staging:')).limit()).toBe(2);
  });

  test.each(['node-redis', 'ioredis'])('%s: once all is closed, the process ends', async (name) => {
    const program = `
      import { connect } from './src/fixtures/clients.ts';
      import { startService } from './src/fixtures/service.ts';
      const { client, close } = await connect['${name}'](${JSON.stringify(place)});
      await (await startService(client, { timeout: 30000 })).parameters.close();
      const { parameters } = await startService(client, { timeout: 30000 });
      await parameters.set('limit', 1);
      await parameters.close();
      await close();
      console.log('closed');`;
    const args = ['--input-type=module', '-e', program];
    const { stdout } = await promisify(execFile)(process.execPath, args, PATIENT);
    expect(stdout).toBe('closed\n');
  });
});

test.runIf(hasRedis).each(['node-redis', 'ioredis'])(
  'on a cluster, %s waits on the primary that has the key',
  async (name) => {
    const place = await places.Cluster;
    const primaries = place.shards.map(([primary]) => clientOf(primary, {}, 'ioredis'));
    const ask = (...args) => Promise.all(primaries.map(async (node) => (await node).call(...args)));
    const client = await clientOf(place, { keyPrefix: 'é' }, name);
    const store = redisSessionStore(client, { ...PATIENT, replicas: 1, prefix: '' });
    for (const key of ['a', 'b', 'c', '😀', '{x}y', 'y{x}{z}', '{}{x}', '{{x}}', '}{', 'a{é}']) {
      await ask('CONFIG', 'RESETSTAT');
      await store.create(key, sessionOf({}), HOUR);
      const stats = await ask('INFO', 'commandstats');
      const ran = (command) => stats.map((text) => text.includes(`cmdstat_${command}:`));
      expect([key, ran('wait')]).toEqual([key, ran('pexpire')]);
      expect(ran('wait')).toContain(true);
    }
  },
);
