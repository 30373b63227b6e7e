import { hasProgram, startRedis } from '@injectpoint/test-support';
import * as fc from 'fast-check';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { redisSessionStore } from './redis.ts';

const HOUR = 3_600_000;

async function connect(options?) {
  const server = await startRedis(options);
  const client = await createClient({ url: server.url })
    .on('error', () => {})
    .connect();
  onTestFinished(() => (client.destroy(), server.close()));
  /** How many scripts Redis has run since the last call. */
  async function commands() {
    const calls = /cmdstat_evalsha:calls=(\d+)/.exec(await client.info('commandstats'))?.[1];
    await client.configResetStat();
    return Number(calls ?? 0);
  }
  return { server, client, commands };
}

const sessionOf = (user, rest = {}) => ({
  deadline: Date.now() + 24 * HOUR,
  attributes: new Map([['user', user]]),
  ...rest,
});
const create = (store, keys) =>
  Promise.all(keys.map((key) => store.create(key, sessionOf(key), HOUR)));
const loadAll = (store, keys) => Promise.all(keys.map((key) => store.load(key, HOUR)));
const usersIn = (sessions) => sessions.map((session) => session?.attributes.get('user'));
const keysUpTo = (count) => Array.from({ length: count }, (_, n) => `key${n}`);

describe.runIf(hasProgram('redis-server'))('sessions that are loaded in one turn', () => {
  test('share a command, up to 32 of them', async () => {
    const { client, commands } = await connect();
    const [store, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(70)];
    await create(store, keys);
    await store.load('key0', HOUR);
    await commands();
    expect(usersIn(await loadAll(store, keys))).toEqual(keys);
    expect(await commands()).toBe(3);
  });

  test('each get their own data, whatever the others hold', async () => {
    const { client } = await connect();
    const store = redisSessionStore(client, { timeout: 30_000 });
    const text = fc.string({
      unit: fc.constantFrom('\0', 'found', 'gone', '@', 'é', 'a'),
      maxLength: 2,
    });
    const content = fc.array(fc.tuple(text, text.filter(Boolean)), { maxLength: 3 });
    const state = fc.constantFrom('live', 'live', 'ended', 'expired', 'absent');
    let count = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(state, content), { minLength: 2 }), async (all) => {
        const keys = all.map(() => `key${count++}`);
        const expected = await Promise.all(
          all.map(async ([kind, entries], at) => {
            const session = sessionOf('', { attributes: new Map(entries) });
            if (kind !== 'absent') await store.create(keys[at], session, HOUR);
            if (kind === 'ended') await store.remove(keys[at]);
            if (kind === 'expired')
              await client.hSet(`injectpoint:session:${keys[at]}`, 'deadline', 1);
            return kind === 'live' ? session : undefined;
          }),
        );
        expect(await loadAll(store, [...keys, keys[0]])).toEqual([...expected, expected[0]]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('each get their own idle time', async () => {
    const { client } = await connect();
    const store = redisSessionStore(client, { prefix: '', timeout: 30_000 });
    const sessions = {
      usual: sessionOf('a'),
      kept: sessionOf('b', { idleTimeout: 5 * HOUR }),
      ending: sessionOf('c', { deadline: Date.now() + 2 * HOUR }),
      other: sessionOf('d'),
      passive: sessionOf('e'),
    };
    for (const [key, session] of Object.entries(sessions)) await store.create(key, session, HOUR);
    await Promise.all([
      ...['usual', 'kept', 'ending'].map((key) => store.load(key, 3 * HOUR)),
      store.load('other', 4 * HOUR),
      store.load('passive', 3 * HOUR, { renew: false }),
    ]);
    const left = await Promise.all(Object.keys(sessions).map((key) => client.pTTL(key)));
    expect(left.map((milliseconds) => Math.round(milliseconds / HOUR))).toEqual([3, 5, 2, 4, 1]);
  });

  test('do not share the failure of one that is damaged', async () => {
    const { client } = await connect();
    const store = redisSessionStore(client, { prefix: '', timeout: 30_000 });
    await create(store, ['good', 'newer']);
    await client.hSet('newer', 'format', 2);
    await client.set('text', 'no hash');
    const outcomes = (keys) => Promise.allSettled(keys.map((key) => store.load(key, HOUR)));
    expect(await outcomes(['newer', 'good'])).toMatchObject([
      { reason: { code: 'SESSION_FORMAT_UNKNOWN' } },
      { value: { attributes: new Map([['user', 'good']]) } },
    ]);
    expect(await outcomes(['text', 'good'])).toMatchObject([
      { reason: { message: expect.stringContaining('WRONGTYPE') } },
      { value: { attributes: new Map([['user', 'good']]) } },
    ]);
  });

  test('are found on a server that refuses keys of different slots, which is then not asked so again', async () => {
    const { server, client, commands } = await connect({ mode: 'cluster' });
    await server.command('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await vi.waitFor(async () => expect(await client.clusterInfo()).toContain('state:ok'), 20_000);
    const [store, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(5)];
    await create(store, keys);
    expect(usersIn(await loadAll(store, keys))).toEqual(keys);
    await commands();
    expect(usersIn(await loadAll(store, keys))).toEqual(keys);
    expect([await client.info('errorstats'), await commands()]).toEqual([
      expect.not.stringContaining('CROSSSLOT'),
      5,
    ]);
  });

  test("are found behind a proxy that sends each command to its first key's server", async () => {
    const shards = await Promise.all([connect(), connect()]);
    const routed = (method) => (script, options) =>
      shards[Number(options.keys[0].at(-1)) % 2].client[method](script, options);
    const proxy = Object.assign(Object.create(shards[0].client), {
      eval: routed('eval'),
      evalSha: routed('evalSha'),
    });
    const [store, keys] = [redisSessionStore(proxy, { timeout: 30_000 }), keysUpTo(6)];
    await create(store, keys);
    expect(await Promise.all(shards.map(({ client }) => client.dbSize()))).toEqual([3, 3]);
    expect(usersIn(await loadAll(store, keys))).toEqual(keys);
  });

  test('fail together, and are not sent again, when Redis gives no answer', async () => {
    const { server, client, commands } = await connect();
    await create(redisSessionStore(client, { timeout: 30_000 }), keysUpTo(3));
    await redisSessionStore(client, { timeout: 30_000 }).load('key0', HOUR);
    await commands();
    const store = redisSessionStore(client, { timeout: 50 });
    server.pause();
    const outcomes = await Promise.allSettled(keysUpTo(3).map((key) => store.load(key, HOUR)));
    server.resume();
    expect(outcomes).toMatchObject(
      Array(3).fill({ reason: { message: 'no answer came within 50 ms' } }),
    );
    expect(await commands()).toBe(1);
  });
});
