import { setTimeout } from 'node:timers/promises';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { hasProgram } from '@injectpoint/test-support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { lossyProxy } from './fixtures/proxy.ts';
import { clientOf, HOUR, PATIENT, server, serviceOn, sessionOf } from './fixtures/setup.ts';

const KEY = 'injectpoint:session:key';
const set = async (store, value, from?, key = 'key') =>
  store.write(key, [{ name: 'n', value }], {
    maxBytes: 100,
    condition: from && { name: 'n', value: from },
  });
const read = async (store) => (await store.load('key', HOUR))?.attributes.get('n');

/** A store whose commands can be sent again later, as a slow network might. */
async function recordedStore(options = PATIENT) {
  const redis = await server();
  const client = await clientOf(redis);
  const sent = vi.spyOn(client, 'evalSha');
  const store = redisSessionStore(client, options);
  const copyOfLast = () => {
    const call = sent.mock.lastCall;
    return () => client.evalSha(...call);
  };
  await store.create('key', sessionOf({ n: '0' }), HOUR);
  return { redis, client, store, sent, copyOfLast, other: redisSessionStore(client, PATIENT) };
}

describe.runIf(hasProgram('redis-server'))('a command that is sent twice', () => {
  test.each([
    ['ioredis', 'a single server'],
    ['node-redis', 'Sentinel'],
    ['ioredis', 'Sentinel'],
  ])('by %s on %s, after a lost reply, gives its first answer', async (name, topology) => {
    const redis = await server();
    const proxy = await lossyProxy(redis);
    const settings = [`sentinel monitor shop 127.0.0.1 ${redis.port} 1`];
    const place =
      topology === 'Sentinel'
        ? { name: 'shop', sentinels: [await server({ mode: 'sentinel', settings })] }
        : proxy;
    const map = { [`127.0.0.1:${redis.port}`]: { host: '127.0.0.1', port: proxy.port } };
    const client = await clientOf(place, { nodeAddressMap: map, natMap: map }, name);
    const [store, service] = [redisSessionStore(client, PATIENT), await serviceOn(client)];
    async function losingReply(change) {
      proxy.repliesToLose = 1;
      const result = await change();
      expect(proxy.repliesToLose).toBe(0);
      return result;
    }

    await losingReply(() => store.create('key', sessionOf({ n: '0' }), HOUR));
    expect(await losingReply(() => set(store, '1', '0'))).toEqual({ outcome: 'written' });
    // All but the first of these share a command.
    const keys = ['a', 'b', 'c', 'd'];
    for (const key of keys) await store.create(key, sessionOf({ n: '0' }), HOUR);
    const setAll = () => Promise.all(keys.map((key) => set(store, '1', '0', key)));
    expect(await losingReply(setAll)).toEqual(keys.map(() => ({ outcome: 'written' })));
    expect((await losingReply(() => store.remove('key'))).attributes.get('n')).toBe('1');
    const ifVersion = service.parameters.describe('limit').version;
    await losingReply(() => service.parameters.set('limit', 5, { ifVersion }));
    expect([service.limit(), await service.history()]).toEqual([5, [5]]);
  });

  test.each(['this', 'another'])('undoes nothing that %s process did in between', async (who) => {
    const { store, other, copyOfLast } = await recordedStore();
    const next = who === 'this' ? store : other;
    const create = copyOfLast();
    await set(store, '1');
    const write = copyOfLast();
    await set(next, '2');
    await Promise.all([create(), write()]);
    expect(await read(store)).toBe('2');

    await next.remove('key');
    const remove = copyOfLast();
    await Promise.all([create(), write()]);
    expect([await read(store), await store.remove('key')]).toEqual([undefined, undefined]);

    await store.create('key', sessionOf({ n: '3' }), HOUR);
    await remove();
    expect(await read(store)).toBe('3');
  });

  test('is known among many that overlap, and the list of them stays short', async () => {
    const { client, store, sent } = await recordedStore();
    await set(store, '0');
    sent.mockClear();
    await Promise.all(Array.from({ length: 100 }, (_, n) => set(store, String(n + 1))));
    const copies = sent.mock.calls.toReversed();
    expect(copies).toHaveLength(100);
    for (const copy of copies) expect(await client.evalSha(...copy)).toContain('repeated');
    expect(await read(store)).toBe('100');
    await set(store, '101');
    expect((await client.hGet(KEY, 'applied')).length).toBeLessThan(64);
  });

  test('is refused once it is forgotten, and a removed session leaves nothing behind', async () => {
    const { client, store, other, copyOfLast } = await recordedStore({ timeout: 2000 });
    const create = copyOfLast();
    await store.create('busy', sessionOf({}), HOUR);
    await store.remove('key');
    await expect.poll(() => client.exists(KEY), { ...PATIENT, interval: 200 }).toBe(0);
    await create();
    expect(await client.exists(KEY)).toBe(0);
    await setTimeout(10);
    await other.write('busy', [], { maxBytes: 1 });
    expect((await client.hGet('injectpoint:session:busy', 'applied')).match(/,/g)).toHaveLength(1);
  });
});

describe.runIf(hasProgram('redis-server'))('a command whose sender has given up', () => {
  test.each([0, HOUR, -HOUR])(
    'is dropped, unless it signs out (clocks %i ms apart)',
    async (skew) => {
      const origin = vi.spyOn(performance, 'timeOrigin', 'get');
      origin.mockReturnValue(Date.now() - performance.now() + skew);
      onTestFinished(() => origin.mockRestore());
      const { redis, store, other } = await recordedStore({ timeout: 1500 });
      await set(store, '1');
      await other.remove('none');
      await other.create('leaving', sessionOf({}), HOUR);

      redis.pause();
      const calls = [
        set(store, '2'),
        store.create('new', sessionOf({}), HOUR),
        store.remove('leaving'),
      ];
      await Promise.all(calls.map((call) => expect(call).rejects.toThrow('no answer')));
      redis.resume();
      const found = [
        await read(other),
        await other.load('new', HOUR),
        await other.load('leaving', HOUR),
      ];
      expect(found).toEqual(['1', undefined, undefined]);
    },
  );
});
