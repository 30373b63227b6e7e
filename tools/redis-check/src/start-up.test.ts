import { redisOverrides } from '@injectpoint/params/redis';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { Cluster, Redis } from 'ioredis';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import * as redis5 from 'redis-5';
import { expect, onTestFinished, test, vi } from 'vitest';

// None of these clients connects.
const sentinels = [{ host: '127.0.0.1', port: 1 }];
const ioSentinel = (options) => new Redis({ name: 'm', sentinels, lazyConnect: true, ...options });
const wrapper = { eval: async () => {}, evalSha: async () => {} };
class HttpRedis {
  eval() {}
  evalsha() {}
}

const refusal = (name) =>
  expect.objectContaining({ code: 'INVALID_OPTIONS', message: expect.stringContaining(name) });

test.each([
  ['undefined', undefined],
  ['a string.', 'redis://:secret@127.0.0.1'],
  ['a promise', Promise.resolve(createClient())],
  ['an instance of HttpRedis', new HttpRedis()],
  ['a plain object', {}],
  ['legacy()', createClient().legacy()],
  ["role: 'slave'", ioSentinel({ role: 'slave' })],
])('both refuse %s by name', (name, client) => {
  for (const open of [redisSessionStore, redisOverrides]) {
    expect(() => open(client)).toThrow(refusal(name));
    expect(() => open(client)).not.toThrow('secret');
  }
});

test.each([
  ['a node-redis pool', createClientPool()],
  ['a plain object', wrapper],
])('%s can neither subscribe nor wait for replicas', (name, client) => {
  expect(() => redisOverrides(client)).toThrow(refusal(name));
  expect(() => redisSessionStore(client, { replicas: 1 })).toThrow(refusal(name));
});

test.each([-1, 1.5, '1'])('replicas: %j is refused', (replicas) => {
  for (const open of [redisSessionStore, redisOverrides]) {
    expect(() => open(createClient(), { replicas })).toThrow(refusal('replicas'));
  }
});

function warningsOf(client) {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  redisSessionStore(client);
  return emit.mock.calls.map(([warning]) => warning);
}
const warning = (text) => [
  { code: 'REDIS_CLIENT_UNRELIABLE', message: expect.stringContaining(text) },
];

test.each([
  ['node-redis 5', redis5.createCluster({ rootNodes: [] })],
  ['failoverDetector', ioSentinel()],
  ['a node-redis pool', createClientPool()],
  ['a plain object', wrapper],
])('sessions warn of %s', (text, client) => {
  expect(warningsOf(client)).toMatchObject(warning(text));
});

test('overrides give the warning to their listener', async () => {
  const store = redisOverrides(redis5.createCluster({ rootNodes: [] }), { optional: true });
  const warnings = [];
  await store.open({ changed() {}, error() {}, warn: (problem) => warnings.push(problem) });
  await store.close();
  expect(warnings).toMatchObject(warning('node-redis 5'));
});

test('the supported clients pass in silence', () => {
  const clients = [
    createClient(),
    createClient().withTypeMapping({}),
    redis5.createClient(),
    createSentinel({ name: 'm', sentinelRootNodes: sentinels }),
    createCluster({ rootNodes: [] }),
    new Redis({ lazyConnect: true }),
    ioSentinel({ failoverDetector: true }),
    new Cluster([], { lazyConnect: true }),
  ];
  expect(clients.flatMap(warningsOf)).toEqual([]);
});
