import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { hasProgram, startRedis } from '@injectpoint/test-support';
import session from 'express-session';
import { createClient } from 'redis';
import fileStoreFor from 'session-file-store';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runInRequest } from '../../adapters/testing.ts';
import { application } from '../../fixtures/servers.ts';
import {
  expressSessionStore,
  HttpSession,
  memorySessionStore,
  SessionScoped,
  ViewScoped,
  WindowScoped,
} from '../../index.ts';
import { redisSessionStore } from './redis.ts';

const hasRedis = hasProgram('redis-server');
const folder = mkdtempSync(join(tmpdir(), 'injectpoint-sessions-'));
const files = new (fileStoreFor(session))({
  path: folder,
  retries: 0,
  reapInterval: -1,
  logFn() {},
});
let server, redis;
beforeAll(async () => {
  if (!hasRedis) return;
  server = await startRedis();
  redis = await createClient({ url: server.url }).connect();
});
afterAll(async () => {
  redis?.destroy();
  await server?.close();
  rmSync(folder, { recursive: true });
});

const stores = {
  memory: () => memorySessionStore(),
  'express-session MemoryStore': () => expressSessionStore(new session.MemoryStore()),
  'session-file-store': () => expressSessionStore(files, { timeout: 30_000 }),
  ...(hasRedis && { redis: () => redisSessionStore(redis, { timeout: 30_000 }) }),
};
const HOUR = 3_600_000;
const roomy = { maxBytes: 1000 };

describe.each(Object.keys(stores))('%s', (kind) => {
  async function setUp(attributes = {}, { idle = HOUR, life = HOUR } = {}) {
    const [store, key] = [stores[kind](), crypto.randomUUID()];
    const stored = { deadline: Date.now() + life, attributes: new Map(Object.entries(attributes)) };
    await store.create(key, stored, idle);
    const read = async () => {
      const found = await store.load(key, idle);
      return found && Object.fromEntries(found.attributes);
    };
    return { store, key, stored, read };
  }

  test('it gives back what it was given, and removes it once', async () => {
    const { store, key, stored } = await setUp({ format: 'x', ['__proto__']: 'é😀', '': '1' });
    expect(await store.load(key, HOUR)).toEqual(stored);
    expect(await store.remove(key)).toEqual(stored);
    expect([await store.remove(key), await store.load(key, HOUR)]).toEqual([undefined, undefined]);
    expect(await store.write(key, [{ name: 'a', value: '1' }], roomy)).toEqual({ outcome: 'gone' });
    expect(await store.load(key, HOUR)).toBeUndefined();
  });

  test('names and values may hold NULs', async () => {
    const attributes = { 'a\0b': '1', c: '\0found\0' };
    const { store, key, read } = await setUp(attributes);
    expect(await read()).toEqual(attributes);
    const condition = { name: 'c', value: '1' };
    expect(await store.write(key, [{ name: 'c', value: '2' }], { ...roomy, condition })).toEqual({
      outcome: 'conflict',
      current: attributes.c,
    });
  });

  test('names with half of a surrogate pair stay apart', async () => {
    const { store, key, read } = await setUp({ '\ud800': '1', '\ufffd': '2' });
    const condition = { name: '\ud800', value: '1' };
    await store.write(key, [{ name: '\ud801', value: '3' }], { ...roomy, condition });
    expect(await read()).toEqual({ '\ud800': '1', '\ufffd': '2', '\ud801': '3' });
  });

  test('overlapping writes set, delete and fill in single attributes', async () => {
    const { store, key, read } = await setUp({ a: '1', b: '1', c: '1' });
    const changes = [
      { name: 'a', value: '2' },
      { name: 'b', value: undefined },
      { name: 'c', value: '2', ifAbsent: true },
      { name: 'd', value: '2', ifAbsent: true },
    ];
    await Promise.all(changes.map((change) => store.write(key, [change], roomy)));
    expect(await read()).toEqual({ a: '2', c: '1', d: '2' });
  });

  test('a condition that fails changes nothing, and gives the current value', async () => {
    const { store, key, read } = await setUp({ a: '1' });
    const swap = (name, value) =>
      store.write(key, [{ name, value: 'new' }], { ...roomy, condition: { name, value } });
    expect([await swap('a', undefined), await swap('b', '1')]).toEqual([
      { outcome: 'conflict', current: '1' },
      { outcome: 'conflict', current: undefined },
    ]);
    expect(await read()).toEqual({ a: '1' });
    await Promise.all([swap('a', '1'), swap('b', undefined)]);
    expect(await read()).toEqual({ a: 'new', b: 'new' });
  });

  test('it counts bytes exactly, refuses a whole write past the limit, and always lets it shrink', async () => {
    const { store, key, read } = await setUp({ a: 'é' });
    const write = async (maxBytes, changes) =>
      (
        await store.write(
          key,
          Object.entries(changes).map(([name, value]) => ({ name, value })),
          { maxBytes },
        )
      ).outcome;
    expect(await write(7, { a: undefined, é: 'éé', b: '1' })).toBe('too-large');
    expect(await read()).toEqual({ a: 'é' });
    expect([
      await write(8, { a: undefined, é: 'éé', b: '1' }),
      await write(8, { b: '12' }),
      await write(1, { é: '1' }),
    ]).toEqual(['written', 'too-large', 'written']);
  });

  test.concurrent('use puts off the idle timeout, but not the deadline', async () => {
    const [idle, busy, old] = await Promise.all([
      setUp({}, { idle: 300 }),
      setUp({}, { idle: 3000 }),
      setUp({}, { idle: 3000, life: 2000 }),
    ]);
    for (let visit = 0; visit < 8; visit++)
      await Promise.all([busy.read(), old.read(), setTimeout(450)]);
    expect([await idle.read(), await busy.read(), await old.read()]).toEqual([
      undefined,
      {},
      undefined,
    ]);
  });

  test.concurrent('a load that does not renew finds the session, and lets it run out', async () => {
    const { store, key, stored } = await setUp({ a: '1' }, { idle: 2000 });
    expect(await store.load(key, HOUR, { renew: false })).toEqual(stored);
    await setTimeout(2100);
    expect(await store.load(key, HOUR, { renew: false })).toBeUndefined();
  });

  test.concurrent("a session's own idle timeout outlasts writes, and replaces the store's", async () => {
    const store = stores[kind]();
    const [long, short] = [crypto.randomUUID(), crypto.randomUUID()];
    const stored = { deadline: Date.now() + HOUR, idleTimeout: HOUR, attributes: new Map() };
    await store.create(long, stored, 100);
    await store.create(short, { ...stored, idleTimeout: 1000 }, HOUR);
    await store.write(long, [{ name: 'a', value: '1' }], roomy);
    const written = { ...stored, attributes: new Map([['a', '1']]) };
    expect(await store.load(long, 100)).toEqual(written);
    await store.load(short, HOUR);
    await setTimeout(1100);
    expect([await store.remove(long), await store.load(short, HOUR)]).toEqual([written, undefined]);
  });

  test('values keep their types', async () => {
    const { container } = application({ sessions: { store: stores[kind]() } });
    const value = {
      date: new Date(5),
      map: new Map([[1, new Set([2n])]]),
      odd: [NaN, -0, undefined, null, '\ud800'],
      url: new URL('https://example.com/'),
      bytes: new Uint8Array([1]),
    };
    const [cookies, http] = [new Map(), new HttpSession()];
    const lone = [true, false, 0, -0, -1, 7, 1.5, NaN, null, '', 'text', 1n, [], [1]];
    await runInRequest(container, { cookies }, () =>
      lone.forEach((item, index) => http.set(`${index}`, item)),
    );
    expect(
      await runInRequest(container, { cookies }, () =>
        lone.map((_, index) => http.get(`${index}`)),
      ),
    ).toStrictEqual(lone);
    await runInRequest(container, { cookies }, () => http.set('__proto__', value));
    expect(await runInRequest(container, { cookies }, () => http.get('__proto__'))).toStrictEqual(
      value,
    );
  });
});

describe('format 1', () => {
  const fixture = JSON.parse(
    readFileSync(new URL('../../fixtures/data/session-format-1.json', import.meta.url), 'utf8'),
  );
  @SessionScoped()
  class Cart {}
  @ViewScoped()
  class Draft {}
  @WindowScoped()
  class Filter {}
  const redisKey = `injectpoint:session:${fixture.key}`;
  const [getFile, setFile] = [promisify(files.get.bind(files)), promisify(files.set.bind(files))];
  const forms = {
    'session-file-store': {
      put: (format) =>
        setFile(fixture.key, {
          ...fixture.express,
          injectpoint: { ...fixture.express.injectpoint, format },
        }),
      format: async () => (await getFile(fixture.key)).injectpoint.format,
    },
    ...(hasRedis && {
      redis: {
        put: (format) => redis.hSet(redisKey, { ...fixture.redis, format }),
        format: async () => Number(await redis.hGet(redisKey, 'format')),
      },
    }),
  };
  function open(kind) {
    const { container } = application({
      beans: [Cart, Draft, Filter],
      sessions: { store: stores[kind]() },
    });
    return runInRequest(container, fixture.request, () => [
      container.get(HttpSession).get('user'),
      ...[Cart, Draft, Filter].map((Bean) => structuredClone(container.get(Bean))),
    ]);
  }

  test.each(Object.keys(forms))(
    'opens whole from %s, and a newer format is left alone',
    async (kind) => {
      await forms[kind].put(1);
      expect(await open(kind)).toEqual([
        { name: 'ann', since: new Date('2026-01-02T00:00:00Z') },
        { items: new Map([['emma', 2n]]) },
        { step: 3, notes: [{ text: 'é' }] },
        { tags: new Set(['é']) },
      ]);
      await forms[kind].put(2);
      await expect(open(kind)).rejects.toMatchObject({
        status: 503,
        cause: { code: 'SESSION_FORMAT_UNKNOWN' },
      });
      expect(await forms[kind].format()).toBe(2);
    },
  );
});

describe('memory', () => {
  test.each([{ maxSessions: 2 }, { maxBytes: 4 }])(
    'with %j, the session that was idle longest goes',
    async (limits) => {
      const store = memorySessionStore(limits);
      const create = (key) =>
        store.create(key, { deadline: Infinity, attributes: new Map([['a', '1']]) }, HOUR);
      await create('first');
      await create('second');
      await store.load('first', HOUR);
      await create('third');
      const found = await Promise.all(
        ['first', 'second', 'third'].map((key) => store.load(key, HOUR)),
      );
      expect(found.map(Boolean)).toEqual([true, false, true]);
    },
  );

  test('it keeps no process alive', () => {
    const program = `import { memorySessionStore } from '@injectpoint/servlet-refs';
      await memorySessionStore().create('key', { deadline: Infinity, attributes: new Map() }, ${HOUR});
      console.log('stored')`;
    expect(
      execFileSync(process.execPath, ['--input-type=module', '-e', program], {
        encoding: 'utf8',
        timeout: 30_000,
      }),
    ).toBe('stored\n');
  });
});
