import { inspect } from 'node:util';
import { collectGarbage } from '@injectpoint/test-support';
import { Container, inject, injectable, named, postConstruct, preDestroy } from 'inversify';
import { describe, expect, test } from 'vitest';
import { servletRefs } from '../adapters/node.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import { as, Desk, Greeting, Mailer, throughGreeting, Visit } from '../fixtures/visitors.ts';
import {
  beans,
  bindServletRefs,
  lookup,
  Named,
  RequestParam,
  RequestScoped,
  SessionScoped,
} from '../index.ts';

describe('client proxies', () => {
  test.each([
    ['its container', (container) => container],
    ['a child', (parent) => new Container({ parent })],
  ])(
    'a singleton of %s reaches the current instance: fields, methods, #private and instanceof',
    async (_, choose) => {
      const { container } = application({ beans: [Visit] });
      const target = choose(container);
      target.bind(Desk).toSelf().inSingletonScope();
      // Built outside any request.
      const { visit } = target.get(Desk);
      expect([visit instanceof Visit, inspect(visit)]).toEqual([true, '[client proxy of Visit]']);
      expect(codeOf(() => visit.username)).toBe('CONTEXT_NOT_ACTIVE');
      for (const username of ['ann', 'bob']) {
        await as(username, container, () => {
          expect(visit.add(2)).toBe(visit);
          expect(visit.add(3).count).toBe(5);
          expect(visit.note).toBe('none');
          visit.note = 'seen';
          expect(JSON.parse(JSON.stringify(visit))).toEqual({ username, note: 'seen' });
          expect(['note' in visit, container.get(Visit).note]).toEqual([true, 'seen']);
        });
      }
    },
  );

  test('a transient gets the instance itself, unless a singleton holds that transient', async () => {
    @injectable('Singleton')
    class Office {
      @inject(Desk) desk;
    }
    const { container } = application({ beans: [Visit, Desk, Office] });
    for (const name of ['ann', 'bob']) {
      await as(name, container, () => {
        expect(container.get(Desk).visit).toBe(container.get(Visit));
        expect(container.get(Office).desk.visit.username).toBe(name);
      });
    }
  });

  test('two scoped beans can depend on each other', async () => {
    @RequestScoped()
    class Egg {
      @inject('hen') hen;
      size = 2;
    }
    @RequestScoped()
    class Hen {
      @inject(Egg) egg;
    }
    const { container } = application({ beans: [Egg, Hen] });
    container.bind('hen').toService(Hen);
    expect(await as('ann', container, () => container.get(Egg).hen.egg.size)).toBe(2);
  });

  test('a proxy of an asynchronous bean works once that has been awaited', async () => {
    @RequestScoped()
    class Slow {
      @postConstruct() async start() {
        this.ready = await Promise.resolve(true);
      }
    }
    @injectable('Singleton')
    class User {
      @inject(Slow) slow;
    }
    const { container } = application({ beans: [Slow, User] });
    await as('ann', container, async () => {
      expect(codeOf(() => container.get(User).slow.ready)).toBe('BEAN_NOT_READY');
      await container.getAsync(Slow);
      expect(container.get(User).slow.ready).toBe(true);
    });
  });
});

describe('binding', () => {
  test('a scoped class bound the plain way is an error', () => {
    const { container } = application();
    container.bind('visit').to(Visit);
    expect(codeOf(() => container.get('visit'))).toBe('SCOPED_BEAN_MISBOUND');
    expect(codeOf(() => servletRefs(container, () => {}))).toBe('SCOPED_BEAN_MISBOUND');
  });

  test('mistakes in setting up have their own codes', () => {
    const { container, refs } = application({ beans: [Visit] });
    const cart = () => {
      @SessionScoped()
      class Cart {}
      return Cart;
    };
    expect(
      [
        () => container.get(Visit),
        () => servletRefs(new Container(), () => {}),
        () => bindServletRefs(container),
        () => refs.bindBeans(Visit),
        () => refs.bindBeans(cart(), cart()),
        () => application({ maxFormBytes: 0 }),
        () => application({ sessions: { idleTimeout: '30m' } }),
        () => application({ sessions: { cookie: { name: 'a b' } } }),
      ].map(codeOf),
    ).toEqual([
      'CONTEXT_NOT_ACTIVE',
      'NOT_BOUND',
      'ALREADY_BOUND',
      'ALREADY_BOUND',
      'BEAN_NAME_CLASH',
      'INVALID_OPTIONS',
      'INVALID_OPTIONS',
      'INVALID_COOKIE',
    ]);
  });

  test('beans are destroyed dependents first, and a failure stops none', async () => {
    const log = [];
    @RequestScoped()
    class Connection {
      @preDestroy() close() {
        log.push('connection');
      }
    }
    @RequestScoped()
    class Work {
      @inject(Connection) connection;
      @preDestroy() async close() {
        await Promise.resolve(log.push('work'));
        throw new Error('stuck');
      }
    }
    const { container, errors } = application({ beans: [Connection, Work] });
    await as('ann', container, () => container.get(Work));
    expect(log).toEqual(['work', 'connection']);
    expect(errors).toMatchObject([{ code: 'PRE_DESTROY_FAILED', cause: { message: 'stuck' } }]);
  });

  test('the guard and the beans survive snapshot and restore', async () => {
    const { container } = application({ beans: [Visit, Greeting] });
    container.snapshot();
    container.rebind(Visit).toConstantValue({ username: 'fake' });
    expect(await as('ann', container, () => container.get(Visit).username)).toBe('fake');
    container.restore();
    await as('ann', container, () => {
      expect(container.get(Visit).username).toBe('ann');
      container.bind(Mailer).toSelf().inSingletonScope();
      expect(() => container.get(Mailer)).toThrow(throughGreeting);
    });
  });

  test('classes that are imported late do not each have their dependencies planned again', () => {
    const { container } = application();
    let plans = 0;
    container
      .bind('shared')
      .toConstantValue(0)
      .when(() => ++plans > 0);
    for (let count = 0; count < 100; count++) {
      class Late {
        @RequestParam() id;
        @inject('shared') shared;
      }
      container.bind(Late).toSelf();
    }
    servletRefs(container, () => {});
    expect(plans).toBeLessThan(5);
  });

  test('a discarded application is collected', async () => {
    const use = async () => {
      const { container } = application({ beans: [Visit, Desk] });
      await as('ann', container, () => container.get(Desk));
      return new WeakRef(container);
    };
    const reference = await use();
    await collectGarbage();
    expect(reference.deref()).toBeUndefined();
  });
});

describe('named beans', () => {
  test('templates and other code find them by name', async () => {
    @Named('clock')
    class Time {
      @inject('zone') @named('home') zone;
    }
    const { container } = application({ beans: [Visit] });
    container.bind('zone').toConstantValue('UTC').whenNamed('home');
    container.bind('time').to(Time);
    await as('ann', container, () => {
      expect([beans['visit'].username, beans['clock'].zone]).toEqual(['ann', 'UTC']);
      expect([lookup('visit'), Object.keys(beans)]).toEqual([lookup(Visit), ['visit', 'clock']]);
      expect(() => beans['vist']).toThrow(
        expect.objectContaining({
          code: 'BEAN_UNKNOWN',
          message: expect.stringMatching(/"vist".*visit, clock/),
        }),
      );
      container.bind('again').to(Time);
      expect(codeOf(() => beans['clock'])).toBe('BEAN_NAME_CLASH');
    });
    expect(codeOf(() => beans['visit'])).toBe('CONTEXT_NOT_ACTIVE');
  });
});
