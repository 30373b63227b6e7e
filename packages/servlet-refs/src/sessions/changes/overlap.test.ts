import { hasProgram, startRedis } from '@injectpoint/test-support';
import expressSession from 'express-session';
import * as fc from 'fast-check';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserOf, codesOf, firstReleaseStore, watchedStore } from '../../fixtures/sessions.ts';
import { expressSessionStore, memorySessionStore, SessionScoped } from '../../index.ts';
import { redisSessionStore } from '../stores/redis.ts';

@SessionScoped()
class Cart {
  books = new Set(['free sample']);
  log = [];
  count = 0;
}

describe('two requests that change one value', () => {
  async function outcome(base, first, second) {
    const { visit, overlap, read, warnings } = browserOf();
    await visit((session) => session.set('v', base));
    await overlap(...[first, second].map((change) => (session) => change(session.get('v'))));
    return [(await read()).v, codesOf(warnings)];
  }
  const line = (id, copies = 1, more = {}) => ({ id, copies, ...more });

  // oxfmt-ignore
  test.each([
    ['keys', { a: 1, b: 1 }, (v) => (v.a = 2), (v) => delete v.b, { a: 2 }],
    ['an undefined value', { a: 1 }, (v) => (v.a = undefined), (v) => (v.b = 1), { a: undefined, b: 1 }],
    ['deep keys', { a: new Map([[1, { x: 1 }]]) }, (v) => (v.a.get(1).y = 2), (v) => v.a.set('1', 3), { a: new Map([[1, { x: 1, y: 2 }], ['1', 3]]) }],
    ['members', new Set([1, 2]), (v) => v.delete(1), (v) => v.add({ a: 1 }), new Set([2, { a: 1 }])],
    ['one new member', new Set(), (v) => v.add(1), (v) => v.add(1), new Set([1])],
    ['one new text', { a: 'x' }, (v) => (v.a = 'y'), (v) => (v.a = 'y'), { a: 'y' }],
    ['appends', [1], (v) => v.push(2), (v) => v.push(2, 3), [1, 2, 2, 3]],
    ['containers that both made', {}, (v) => (v.list = [1]), (v) => (v.list = [2]), { list: [1, 2] }],
    ['an append and a clearing', [1], (v) => v.push(2), (v) => (v.length = 0), [2]],
    ['an append and a sort', [2, 1], (v) => v.push(0), (v) => v.reverse(), [1, 2, 0]],
    ['removals', [1, 2, 3, 4], (v) => v.splice(0, 1), (v) => v.splice(2, 1, 5) && v.splice(2, 1) && v.push(6), [2, 4, 6]],
    ['items', [line(1), line(2)], (v) => v[0].copies++, (v) => v[1].copies++ && v.push(line(3)), [line(1, 2), line(2, 2), line(3)]],
    ['keys of one item', [line(1)], (v) => v[0].copies++, (v) => (v[0].gift = true), [line(1, 2, { gift: true })]],
    ['a removal and another item', [line(1), line(2)], (v) => v.shift(), (v) => v[1].copies++, [line(2, 2)]],
  ])('keeps both: %s', async (_, base, first, second, expected) => {
    expect(await outcome(base, first, second)).toStrictEqual([expected, []]);
  });

  // oxfmt-ignore
  test.each([
    ['increments', { n: 1, a: 1 }, (v) => v.n++ && v.a++, (v) => v.n++, { n: 2, a: 2 }],
    ['dates', { at: new Date(0) }, (v) => v.at.setTime(1), (v) => v.at.setTime(2), { at: new Date(2) }],
    ['a change and a deletion', { a: { b: 1 } }, (v) => v.a.b++, (v) => delete v.a, {}],
    ['two kinds', {}, (v) => (v.a = [1]), (v) => (v.a = { b: 1 }), { a: { b: 1 } }],
    ['two orders', [1, 2, 3], (v) => v.unshift(0), (v) => v.unshift(4), [4, 1, 2, 3]],
    ['an item and its replacement', [line(1)], (v) => v[0].copies++, (v) => (v[0] = line(2)), [line(2)]],
    ['an object in a set', new Set([line(1)]), (v) => [...v][0].copies++, (v) => ([...v][0].copies = 5), new Set([line(1, 5)])],
  ])('takes the later, and warns: %s', async (_, base, first, second, expected) => {
    expect(await outcome(base, first, second)).toStrictEqual([expected, ['SESSION_OVERWRITTEN']]);
  });

  test('a cycle, deep nesting and a huge sparse array are each one leaf', async () => {
    const cycle = {};
    cycle.self = cycle;
    const [merged, warned] = await outcome(
      cycle,
      (v) => (v.a = 1),
      (v) => (v.b = 1),
    );
    expect([merged.a, merged.b, warned]).toEqual([1, 1, ['SESSION_OVERWRITTEN']]);

    const deep = Array.from({ length: 200 }).reduce((inner) => ({ inner }), {});
    const bottom = (v) => (v.inner ? bottom(v.inner) : v);
    const [nested] = await outcome(
      deep,
      (v) => (bottom(v).a = 1),
      (v) => (bottom(v).b = 1),
    );
    expect(bottom(nested)).toEqual({ b: 1 });

    const [sparse] = await outcome(
      [],
      (v) => (v[1e9] = 1),
      (v) => (v[2e9] = 2),
    );
    expect(Object.keys(sparse)).toEqual(['2000000000']);
  });

  test('a key named __proto__ stays a key', async () => {
    const base = JSON.parse('{"__proto__":{"a":1}}');
    const [merged] = await outcome(
      base,
      (v) => (v.x = 1),
      (v) => (v.y = 1),
    );
    expect([Object.keys(merged), merged.a]).toEqual([['__proto__', 'x', 'y'], undefined]);
  });
});

test('a value that is set without being read replaces the stored one whole', async () => {
  const { visit, overlap, read, warnings } = browserOf();
  await visit((session) => session.id);
  const set = (name, value) => (session) => session.set(name, value);
  await overlap(set('roles', ['reader']), set('roles', ['reader']), set('n', 7), set('n', 7));
  expect(warnings).toEqual([]);
  await overlap(set('user', { id: 1, admin: true }), set('user', { id: 2 }));
  expect(await read()).toEqual({ roles: ['reader'], n: 7, user: { id: 2 } });
  expect(warnings).toHaveLength(1);
});

test('in memory, requests that arrive together do not overlap unless a handler awaits', async () => {
  const { visit, read, warnings } = browserOf();
  await visit((session) => session.set('n', 0));
  const increment = (session) => session.set('n', session.get('n') + 1);
  await Promise.all(Array.from({ length: 20 }, () => visit(increment)));
  expect([await read(), warnings]).toEqual([{ n: 20 }, []]);
});

test('each name is warned of once, with the cure and without its value', async () => {
  const { visit, overlap, warnings } = browserOf({ beans: [Cart] });
  await visit((session) => session.id);
  const count = (session, c) => {
    c.get(Cart).count += 987;
    session.set('n', (session.get('n') ?? 0) + 987);
  };
  await overlap(count, count, count);
  await overlap(count, count);
  expect(warnings.map(({ message }) => String(message)).sort()).toEqual([
    expect.stringMatching(/^Cart\.count was .*@Atomic\(\)\D*409\D*$/),
    expect.stringMatching(/^The attribute "n" was .*session\.update\D*409\D*$/),
  ]);
});

test.each([false, true])(
  "with onConflict: 'refuse', the later gets 409 and stores nothing (new id: %s)",
  async (regenerates) => {
    const { visit, begin, read, warnings } = browserOf({ sessions: { onConflict: 'refuse' } });
    await visit((session) => session.set('v', { n: 0 }));
    const [other, loser] = [await begin(), await begin()];
    await visit((session) => session.get('v').n++);
    await other((session) => (session.get('v').fine = true));
    await expect(
      loser((session) => {
        if (regenerates) session.regenerate();
        session.set('receipt', 1);
        session.get('v').n++;
      }),
    ).rejects.toMatchObject({ status: 409, code: 'SESSION_CONFLICT' });
    expect([await read(), warnings]).toEqual([{ v: { n: 1, fine: true } }, []]);
  },
);

test('with no overlap, reading takes one call and writing two, however many names change', async () => {
  const watch = watchedStore();
  const { visit } = browserOf({ beans: [Cart], sessions: { store: watch.store } });
  await visit((_, c) => c.get(Cart));
  const callsOf = async (step) => {
    watch.calls.length = 0;
    await visit(step);
    return watch.calls.map(([method]) => method).join();
  };
  expect([
    await callsOf((_, c) => c.get(Cart).count),
    await callsOf((session) => session.set('a', 1)),
    await callsOf((session, c) => [session.set('a', 2), c.get(Cart).count++]),
    await callsOf((session) => session.update('a', (a) => a + 1)),
  ]).toEqual(['load', 'load,write', 'load,write', 'load,write']);
});

const hasRedis = hasProgram('redis-server');
let server, redis;
beforeAll(async () => {
  if (!hasRedis) return;
  server = await startRedis();
  redis = await createClient({ url: server.url }).connect();
});
afterAll(async () => {
  redis?.destroy();
  await server?.close();
});
const stores = {
  memory: memorySessionStore,
  'a store of the first release': firstReleaseStore,
  'an express-session store': () => expressSessionStore(new expressSession.MemoryStore()),
  ...(hasRedis && { redis: () => redisSessionStore(redis, { timeout: 30_000 }) }),
};

describe.each(Object.keys(stores))('in %s', (kind) => {
  test('50 requests at once keep all that each added to a bean that none had stored', async () => {
    const { visit, begin, warnings } = browserOf({
      beans: [Cart],
      sessions: { store: stores[kind]() },
    });
    await visit((session) => session.id);
    const requests = await Promise.all(Array.from({ length: 50 }, () => begin()));
    const add = (n) => (_, c) => {
      c.get(Cart).books.add(n);
      if (n % 2) c.get(Cart).log.push(n);
    };
    await Promise.all(requests.map((finish, n) => finish(add(n))));
    const { books, log } = await visit((_, c) => c.get(Cart));
    expect([books.size, new Set(log).size, log.length, warnings]).toEqual([51, 25, 25, []]);
  });

  // The model applies each request's steps to one plain state, in the order of the saves.
  test('random overlapping requests agree with a plain model', async () => {
    const fresh = () => ({ map: new Map(), set: new Set(), list: [], object: {} });
    @SessionScoped()
    class Bean {
      field = { ...fresh(), inner: new Map([['k', fresh()]]) };
    }
    const step = fc.record({
      root: fc.constantFrom('attribute', 'bean'),
      isDeep: fc.boolean(),
      into: fc.constantFrom('map', 'set', 'list', 'object'),
      key: fc.nat(2),
      removes: fc.boolean(),
    });
    const request = fc.record({ steps: fc.array(step, { maxLength: 4 }), turn: fc.nat(9) });
    const rounds = fc.array(fc.array(request, { minLength: 2, maxLength: 4 }), { maxLength: 3 });

    const property = fc.asyncProperty(rounds, async (script) => {
      const sessions = { store: stores[kind]() };
      const { visit, begin, warnings } = browserOf({ beans: [Bean], sessions });
      const rootsOf = (session, c) => ({ attribute: session.get('v'), bean: c.get(Bean).field });
      const model = { attribute: new Bean().field, bean: new Bean().field };
      await visit((session) => session.set('v', new Bean().field));
      let serial = 0;
      for (const round of script) {
        const begun = await Promise.all(round.map(() => begin()));
        const ordered = [...round.entries()].sort(([, a], [, b]) => a.turn - b.turn);
        for (const [index, { steps }] of ordered) {
          const start = (serial += 10);
          const apply = (roots) => {
            for (const [at, { root, isDeep, into, key, removes }] of steps.entries()) {
              const target = (isDeep ? roots[root].inner.get('k') : roots[root])[into];
              // Each request of a round has keys of its own, among those that earlier rounds left.
              const [name, value] = [`${index}.${key}`, start + at];
              if (into === 'list') target.push(value);
              else if (into === 'object' && removes) delete target[name];
              else if (into === 'object') target[name] = value;
              else if (removes) target.delete(name);
              else if (into === 'map') target.set(name, value);
              else target.add(name);
            }
          };
          apply(model);
          await begun[index]((session, c) => apply(rootsOf(session, c)));
        }
      }
      expect([await visit(rootsOf), warnings]).toEqual([model, []]);
    });
    await fc.assert(property, { seed: 13, numRuns: 30 });
  });
});

test('random overlapping changes of shared counters are lost only with a warning', async () => {
  const keys = fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f'), { maxLength: 2 });
  const property = fc.asyncProperty(fc.array(keys, { maxLength: 4 }), async (requests) => {
    const { visit, overlap, read, warnings } = browserOf();
    await visit((session) => session.set('v', {}));
    const count = (v, names) => names.forEach((name) => (v[name] = (v[name] ?? 0) + 1));
    await overlap(...requests.map((names) => (session) => count(session.get('v'), names)));
    const all = requests.flat();
    expect((await read()).v).toEqual(Object.fromEntries(all.map((name) => [name, 1])));
    expect(warnings.length).toBe(new Set(all).size < all.length ? 1 : 0);
  });
  await fc.assert(property, { seed: 13, numRuns: 40 });
});

test('update builds on what another request stored and on its own change in place', async () => {
  const { visit, begin, read } = browserOf();
  await visit((session) => session.set('list', []));
  const slow = await begin();
  await visit((session) => session.get('list').push('other'));
  await slow(async (session) => {
    session.get('list').push('before');
    (await session.update('list', (list) => [...list, 'update'])).push('after');
  });
  expect(await read()).toEqual({ list: ['other', 'before', 'update', 'after'] });
});
