import { setImmediate } from 'node:timers/promises';
import { hasProgram, startRedis } from '@injectpoint/test-support';
import * as fc from 'fast-check';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { memorySessionStore } from './memory.ts';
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

async function connectToLoneClusterNode() {
  const { server, client, commands } = await connect({ mode: 'cluster' });
  await server.command('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
  await vi.waitFor(async () => expect(await client.clusterInfo()).toContain('state:ok'), 20_000);
  return { client, commands };
}

/** Sends each command to one of two servers, by its first key. */
async function connectThroughProxy() {
  const shards = await Promise.all([connect(), connect()]);
  const routed = (method) => (script, options) =>
    shards[Number(options.keys[0].at(-1)) % 2].client[method](script, options);
  const proxy = Object.assign(Object.create(shards[0].client), {
    eval: routed('eval'),
    evalSha: routed('evalSha'),
  });
  return { shards, proxy };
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
  test('share a command after the first, up to 32 of them', async () => {
    const { client, commands } = await connect();
    const [store, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(66)];
    await create(store, keys);
    await store.load('key0', HOUR);
    await commands();
    expect(usersIn(await loadAll(store, keys))).toEqual(keys);
    expect(await commands()).toBe(4);
    await loadAll(store, keys.slice(1));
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
      first: sessionOf('a'),
      usual: sessionOf('a'),
      kept: sessionOf('b', { idleTimeout: 5 * HOUR }),
      ending: sessionOf('c', { deadline: Date.now() + 2 * HOUR }),
      other: sessionOf('d'),
      passive: sessionOf('e'),
    };
    for (const [key, session] of Object.entries(sessions)) await store.create(key, session, HOUR);
    await Promise.all([
      ...['first', 'usual', 'kept', 'ending'].map((key) => store.load(key, 3 * HOUR)),
      store.load('other', 4 * HOUR),
      store.load('passive', 3 * HOUR, { renew: false }),
    ]);
    const left = await Promise.all(Object.keys(sessions).map((key) => client.pTTL(key)));
    expect(left.map((milliseconds) => Math.round(milliseconds / HOUR))).toEqual([3, 3, 5, 2, 4, 1]);
  });

  test('do not share the failure of one that is damaged', async () => {
    const { client } = await connect();
    const store = redisSessionStore(client, { prefix: '', timeout: 30_000 });
    await create(store, ['good', 'newer']);
    await client.hSet('newer', 'format', 2);
    await client.set('text', 'no hash');
    const outcomes = async (keys) =>
      (await Promise.allSettled(['good', ...keys].map((key) => store.load(key, HOUR)))).slice(1);
    expect(await outcomes(['newer', 'good'])).toMatchObject([
      { reason: { code: 'SESSION_FORMAT_UNKNOWN' } },
      { value: { attributes: new Map([['user', 'good']]) } },
    ]);
    expect(await outcomes(['text', 'good'])).toMatchObject([
      { reason: { message: expect.stringContaining('WRONGTYPE') } },
      { value: { attributes: new Map([['user', 'good']]) } },
    ]);
  });

  test('go on sharing after one that is damaged', async () => {
    const { client, commands } = await connect();
    const [store, keys] = [redisSessionStore(client, { prefix: '', timeout: 30_000 }), keysUpTo(5)];
    await create(store, keys);
    await client.set('text', 'no hash');
    await Promise.allSettled([...keys, 'text'].map((key) => store.load(key, HOUR)));
    await commands();
    await loadAll(store, keys);
    expect(await commands()).toBe(2);
  });

  test('are found on a server that refuses keys of different slots, which is then not asked so again', async () => {
    const { client, commands } = await connectToLoneClusterNode();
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
    const { shards, proxy } = await connectThroughProxy();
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
    // The first's, and the one that the others share.
    expect(await commands()).toBe(2);
  });
});

/** A second copy that was not known for one would give a conflict. */
const rename = (store, key) =>
  store.write(key, [{ name: 'user', value: `new ${key}` }], {
    maxBytes: 1000,
    condition: { name: 'user', value: key },
  });
const renameAll = (store, keys) => Promise.all(keys.map((key) => rename(store, key)));

/** What each write gave, and what is stored afterwards. */
async function renameAndLoad(store, keys) {
  const results = await renameAll(store, keys);
  return usersIn(await loadAll(store, keys)).map((user, at) => `${results[at].outcome}: ${user}`);
}
const renamed = (count) => keysUpTo(count).map((key) => `written: new ${key}`);

describe.runIf(hasProgram('redis-server'))('sessions that are written in one turn', () => {
  test('share a command after the first, up to 32 of them', async () => {
    const { client, commands } = await connect();
    const [store, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(65)];
    await create(store, keys);
    await rename(store, 'absent');
    await commands();
    expect(await renameAll(store, keys)).toEqual(keys.map(() => ({ outcome: 'written' })));
    expect(await commands()).toBe(3);
  });

  test('end as they do one by one in memory, also where a session comes twice', async () => {
    const { client } = await connect();
    const name = fc.constantFrom('user', 'cart', '');
    const value = fc.option(fc.constantFrom('a', 'gone', 'conflict', '\0', 'é'.repeat(9)), {
      nil: undefined,
    });
    const write = fc.record({
      key: fc.constantFrom(...keysUpTo(5), 'absent'),
      changes: fc.uniqueArray(fc.record({ name, value, ifAbsent: fc.boolean() }), {
        selector: (change) => change.name,
      }),
      condition: fc.option(fc.record({ name, value }), { nil: undefined }),
    });
    let count = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(write, { minLength: 3, maxLength: 40 }), async (writes) => {
        const stores = [
          redisSessionStore(client, { prefix: `${count++}:`, timeout: 30_000 }),
          memorySessionStore(),
        ];
        const [actual, expected] = await Promise.all(
          stores.map(async (store) => {
            await create(store, keysUpTo(5));
            // The first use of a script loads it, and others may overtake it meanwhile.
            await rename(store, 'absent');
            const results = await Promise.all(
              writes.map(async ({ key, changes, condition }) =>
                store.write(key, changes, { maxBytes: 40, condition }),
              ),
            );
            return [results, (await loadAll(store, keysUpTo(5))).map((each) => each.attributes)];
          }),
        );
        expect(actual).toEqual(expected);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('are not overtaken by a later call on the same session, in this turn or the next', async () => {
    const { client } = await connect();
    const [store, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(120)];
    await create(store, keys);
    await Promise.all([rename(store, 'absent'), store.remove('absent'), loadAll(store, keys)]);
    const writes = [renameAll(store, keys.slice(0, 10))];
    const reads = [store.remove('key9')];
    writes.push(renameAll(store, keys.slice(10, 20)));
    reads.push(store.load('key19', HOUR, { renew: false }));
    writes.push(renameAll(store, keys.slice(20)));
    await setImmediate();
    reads.push(store.load('key119', HOUR));
    expect(usersIn(await Promise.all(reads))).toEqual(['new key9', 'new key19', 'new key119']);
    expect((await Promise.all(writes)).flat()).toEqual(keys.map(() => ({ outcome: 'written' })));
  });

  test('are each applied once, and do not share the failure of one that is damaged', async () => {
    const { client } = await connect();
    const store = redisSessionStore(client, { prefix: '', timeout: 30_000 });
    await create(store, ['newer', ...keysUpTo(6)]);
    await client.hSet('newer', 'format', 2);
    await client.set('text', 'no hash');
    const outcomes = (keys) => Promise.allSettled(keys.map((key) => rename(store, key)));
    const written = { value: { outcome: 'written' } };
    expect(await outcomes(['key0', 'key1', 'newer', 'key2'])).toMatchObject([
      written,
      written,
      { reason: { code: 'SESSION_FORMAT_UNKNOWN' } },
      written,
    ]);
    // The script stops at `text`, when it has changed key4.
    expect(await outcomes(['key3', 'key4', 'text', 'key5'])).toMatchObject([
      written,
      written,
      { reason: { message: expect.stringContaining('WRONGTYPE') } },
      written,
    ]);
  });

  test('are each applied once by a client that sends every command twice', async () => {
    const { client } = await connect();
    const twice = (method) => (script, options) =>
      client[method](script, options).then(() => client[method](script, options));
    const doubling = Object.assign(Object.create(client), {
      eval: twice('eval'),
      evalSha: twice('evalSha'),
    });
    const store = redisSessionStore(doubling, { timeout: 30_000 });
    await create(store, keysUpTo(5));
    expect(await renameAndLoad(store, keysUpTo(5))).toEqual(renamed(5));
  });

  test('are stored on a server that refuses keys of different slots', async () => {
    const { client } = await connectToLoneClusterNode();
    const store = redisSessionStore(client, { timeout: 30_000 });
    await create(store, keysUpTo(5));
    expect(await renameAndLoad(store, keysUpTo(5))).toEqual(renamed(5));
  });

  test("are stored behind a proxy that sends each command to its first key's server", async () => {
    const { proxy } = await connectThroughProxy();
    const store = redisSessionStore(proxy, { timeout: 30_000 });
    await create(store, keysUpTo(6));
    expect(await renameAndLoad(store, keysUpTo(6))).toEqual(renamed(6));
  });

  test('fail together when Redis gives no answer, and none is applied afterwards', async () => {
    const { server, client } = await connect();
    const [patient, keys] = [redisSessionStore(client, { timeout: 30_000 }), keysUpTo(4)];
    await create(patient, keys);
    await rename(patient, 'absent');
    const store = redisSessionStore(client, { timeout: 50 });
    server.pause();
    const outcomes = await Promise.allSettled(keys.map((key) => rename(store, key)));
    server.resume();
    expect(outcomes).toMatchObject(
      Array(4).fill({ reason: { message: 'no answer came within 50 ms' } }),
    );
    expect(usersIn(await loadAll(patient, keys))).toEqual(keys);
  });
});
