import { inject, injectable } from 'inversify';
import pino from 'pino';
import { describe, expect, test, vi } from 'vitest';
import { servletRefs } from '../adapters/node.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import { as, Desk, Visit } from '../fixtures/visitors.ts';
import { BeforeResponse, Cookies } from '../index.ts';

abstract class Logger {}

describe('bindScoped', () => {
  test.each([Logger, Symbol('Logger')])(
    "a singleton logs through each request's child logger, bound as %o",
    async (id) => {
      @injectable('Singleton')
      class Orders {
        @inject(id) log;
      }
      const lines = [];
      const root = pino(
        { base: null, timestamp: false },
        { write: (line) => lines.push(JSON.parse(line)) },
      );
      const { container, refs } = application({ beans: [Orders] });
      refs.bindScoped(id, (context) => root.child({ user: context.get(Cookies).get('username') }));
      const { log } = container.get(Orders);
      for (const user of ['ann', 'bob']) {
        await as(user, container, () => {
          log.info('placed');
          log.child({ step: 2 }).warn('late');
          expect(container.get(id)).toBe(container.get(id));
        });
      }
      expect(lines).toEqual(
        ['ann', 'bob'].flatMap((user) => [
          { level: 30, user, msg: 'placed' },
          { level: 40, user, step: 2, msg: 'late' },
        ]),
      );
      expect(codeOf(() => log.info('outside'))).toBe('CONTEXT_NOT_ACTIVE');
    },
  );

  test('methods of built-in objects run on the value itself, and never hand it out', async () => {
    const { container, refs } = application();
    refs.bindScoped('cache', () => new Map());
    container
      .bind('holder')
      .toResolvedValue((cache) => cache, ['cache'])
      .inSingletonScope();
    for (const user of ['ann', 'bob']) {
      await as(user, container, () => {
        const cache = container.get('holder');
        expect(cache.set(user, 1)).toBe(cache);
        expect([cache.size, [...cache]]).toEqual([1, [[user, 1]]]);
      });
    }
  });

  test('a function and its members are reached through a callable proxy', async () => {
    const { container, refs } = application();
    const translator = (context) => {
      const user = context.get(Cookies).get('username');
      return Object.assign((text) => `${text}, ${user}`, { owner: () => user });
    };
    refs.bindScoped('t', translator, { callable: true });
    container
      .bind('holder')
      .toResolvedValue((t) => ({ t }), ['t'])
      .inSingletonScope();
    const { t } = container.get('holder');
    for (const user of ['ann', 'bob'])
      expect(await as(user, container, () => [t('Hello'), t.owner()])).toEqual([
        `Hello, ${user}`,
        user,
      ]);
  });

  test('an asynchronous value is made once, only where it is used, and disposed of', async () => {
    const log = [];
    const { container, refs, errors } = application();
    refs.bindScoped('db', async () => ({ number: log.push('open') }), {
      dispose: async ({ number }) => {
        log.push(`close ${number}`);
        throw new Error('stuck');
      },
    });
    await as('ann', container, () => {});
    await as('ann', container, () =>
      Promise.all([container.getAsync('db'), container.getAsync('db')]),
    );
    expect(log).toEqual(['open', 'close 1']);
    expect(errors).toMatchObject([{ code: 'PRE_DESTROY_FAILED', cause: { message: 'stuck' } }]);
  });

  test('mistakes have codes', async () => {
    const { container, refs } = application();
    refs.bindScoped('id', () => 'text');
    expect(codeOf(() => refs.bindScoped('id', () => ({})))).toBe('ALREADY_BOUND');
    expect(await as('ann', container, () => codeOf(() => container.get('id')))).toBe(
      'INVALID_OPTIONS',
    );

    class Unscoped {
      @BeforeResponse() commit() {}
    }
    refs.bindBeans(Unscoped);
    expect(() => servletRefs(container, () => {})).toThrow(/Unscoped has a @BeforeResponse method/);
  });
});

describe('a spy on a proxy', () => {
  /** What Jest's `spyOn` does. */
  function assign(object, name) {
    const original = object[name];
    const spy = (object[name] = vi.fn<() => unknown>(original));
    return Object.assign(spy, { mockRestore: () => (object[name] = original) });
  }

  test.each([
    ['defined', vi.spyOn, 'outside'],
    ['defined', vi.spyOn, 'inside'],
    ['assigned', assign, 'outside'],
    ['assigned', assign, 'inside'],
  ])(
    'that is %s calls through, lasts one request, and can be removed (%#)',
    async (_, spyOn, where) => {
      const { container } = application({ beans: [Visit] });
      container.bind(Desk).toSelf().inSingletonScope();
      const { visit } = container.get(Desk);
      const spy = await as('ann', container, () => {
        const made = spyOn(visit, 'add');
        visit.add(2);
        expect(visit.count).toBe(2);
        expect(visit.add).toHaveBeenCalledExactlyOnceWith(2);
        return made;
      });
      if (where === 'outside') spy.mockRestore();
      await as('bob', container, () => {
        expect(vi.isMockFunction(visit.add)).toBe(false);
        if (where === 'inside') spy.mockRestore();
        expect(visit.add(3).count).toBe(3);
      });
    },
  );
});
