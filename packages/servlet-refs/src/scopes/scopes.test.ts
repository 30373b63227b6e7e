import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { collectGarbage } from '@injectpoint/test-support';
import { Container, inject, injectable, named, postConstruct, preDestroy } from 'inversify';
import { describe, expect, test } from 'vitest';
import { servletRefs } from '../adapters/node.ts';
import { runInRequest } from '../adapters/testing.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import {
  beans,
  bindServletRefs,
  CookieParam,
  Cookies,
  HttpRequest,
  HttpResponse,
  HttpSession,
  HttpSessionStatus,
  lookup,
  Model,
  Named,
  Principal,
  RequestParam,
  RequestScoped,
  ServerInfo,
  ServletContext,
  SessionScoped,
  ViewScoped,
  WindowScoped,
} from '../index.ts';

class Greeting {
  @CookieParam() username;
}
class Mailer {
  @inject(Greeting) greeting;
}

@Model()
class Visit {
  @CookieParam() username;
  #count = 0;
  note = 'none';
  get count() {
    return this.#count;
  }
  add(amount) {
    this.#count += amount;
    return this;
  }
}
class Desk {
  constructor(@inject(Visit) readonly visit) {}
}

const as = (username, container, task) => runInRequest(container, { cookies: { username } }, task);
const captive = (path) =>
  expect.objectContaining({
    code: 'CAPTIVE_DEPENDENCY',
    message: expect.stringMatching(new RegExp(`^${RegExp.escape(path)}:.*lazy: true`)),
  });
const throughGreeting = captive('Mailer -> Greeting -> @CookieParam username');

describe('captive dependencies', () => {
  test.each([
    ['plainly', (container) => container.bind(Mailer).toSelf().inSingletonScope()],
    [
      'under a name',
      (container) => container.bind('mail').to(Mailer).inSingletonScope().whenNamed('smtp'),
    ],
  ])('a singleton bound %s is refused when the adapter is created', (_, bind) => {
    const { container } = application({ beans: [Greeting] });
    bind(container);
    expect(() => createServer(servletRefs(container, () => {}))).toThrow(throughGreeting);
  });

  test('defaultScope Singleton counts too', () => {
    const { container } = application(
      { beans: [Greeting] },
      new Container({ defaultScope: 'Singleton' }),
    );
    expect(() => servletRefs(container, () => {})).toThrow(
      captive('Greeting -> @CookieParam username'),
    );
  });

  test.each([
    ['a later binding', (container) => container],
    ['a child', (parent) => new Container({ parent })],
    ['a grandchild', (parent) => new Container({ parent: new Container({ parent }) })],
  ])(
    '%s is refused on every resolve, also where the plan was already cached',
    async (_, choose) => {
      const { container } = application({ beans: [Greeting] });
      await as('ann', container, () => {
        const target = choose(container);
        target.bind(Mailer).toSelf();
        expect(target.get(Mailer).greeting.username).toBe('ann');
        target.rebind(Mailer).toSelf().inSingletonScope();
        expect(() => target.get(Mailer)).toThrow(throughGreeting);
        expect(() => target.get(Mailer)).toThrow(throughGreeting);
        target.rebind(Mailer).toSelf();
        expect(target.get(Mailer).greeting.username).toBe('ann');
      });
    },
  );

  test('aliases, resolved values and autobinding hide nothing', async () => {
    const { container } = application({}, new Container({ autobind: true }));
    await as('ann', container, () => {
      container.bind('alias').toService(Greeting);
      container
        .bind('made')
        .toResolvedValue((greeting) => greeting, ['alias'])
        .inSingletonScope();
      expect(() => container.get('made')).toThrow(
        captive('made -> alias -> Greeting -> @CookieParam username'),
      );
    });
  });

  test("a singleton's factory is refused a plain value, and given a proxy of a scoped bean", async () => {
    const { container } = application({ beans: [Greeting, Visit] });
    container
      .bind('mailer')
      .toDynamicValue((context) => context.get(Greeting))
      .inSingletonScope();
    container
      .bind('desk')
      .toDynamicValue(() => new Desk(container.get(Visit)))
      .inSingletonScope();
    for (const name of ['ann', 'bob']) {
      await as(name, container, () => {
        expect(() => container.get('mailer')).toThrow(
          captive('mailer -> (its factory) -> @CookieParam username'),
        );
        expect(container.get('desk').visit.username).toBe(name);
      });
    }
  });

  test.each([
    [
      'a transient factory below it',
      (container, id) => {
        container.bind('part').toDynamicValue((context) => context.get(id));
        container
          .bind('kept')
          .toResolvedValue((part) => ({ part }), ['part'])
          .inSingletonScope();
      },
      'kept -> part',
    ],
    [
      'its factory, after an await',
      (container, id) =>
        container
          .bind('kept')
          .toDynamicValue(async (context) => ({ part: await context.getAsync(await id) }))
          .inSingletonScope(),
      'kept',
    ],
    [
      'toFactory',
      (container, id) =>
        container
          .bind('kept')
          .toFactory((context) => Object.assign(() => {}, { part: context.get(id) })),
      'kept',
    ],
    [
      'its activation handler',
      (container, id) =>
        container
          .bind('kept')
          .toResolvedValue(() => ({}))
          .inSingletonScope()
          .onActivation((context) => ({ part: context.get(id) })),
      'kept',
    ],
  ])("a singleton keeps no user's state through %s", async (_, bind, path) => {
    const [plain, scoped] = [Greeting, Visit].map((id) => {
      const { container } = application({ beans: [id] });
      bind(container, id);
      return container;
    });
    for (const name of ['ann', 'bob']) {
      await expect(as(name, plain, () => plain.getAsync('kept'))).rejects.toThrow(
        captive(`${path} -> (its factory) -> @CookieParam username`),
      );
      expect(
        await as(name, scoped, async () => (await scoped.getAsync('kept')).part.username),
      ).toBe(name);
    }
  });

  test('a factory may keep its context, and look a value up in each request', async () => {
    const { container } = application({ beans: [Greeting] });
    container.bind('find').toFactory(async (context) => () => context.get(Greeting));
    for (const name of ['ann', 'bob']) {
      expect(
        await as(name, container, async () => (await container.getAsync('find'))().username),
      ).toBe(name);
    }
  });

  test.each([SessionScoped, ViewScoped, WindowScoped])(
    'a bean marked %o cannot hold one either',
    (scope) => {
      @scope()
      class Wide {
        @RequestParam() id;
      }
      const { container } = application({ beans: [Wide] });
      expect(() => servletRefs(container, () => {})).toThrow(captive('Wide -> @RequestParam id'));
    },
  );

  test("a child that makes its parent's transient a singleton does not get the real instance", async () => {
    const { container } = application({ beans: [Visit, Desk] });
    const child = new Container({ parent: container });
    child.bind(Desk).toSelf().inSingletonScope();
    expect(await as('ann', container, () => codeOf(() => child.get(Desk)))).toBe(
      'CAPTIVE_DEPENDENCY',
    );
  });

  test('a child that is older than the guard gets nothing until an adapter has it', async () => {
    const parent = new Container();
    const child = new Container({ parent });
    application({ beans: [Greeting] }, parent);
    expect(await as('ann', parent, () => codeOf(() => child.get(Greeting)))).toBe(
      'CONTAINER_NOT_GUARDED',
    );
    expect(await as('ann', child, () => child.get(Greeting).username)).toBe('ann');
  });

  test('every object, a lazy value and the server info are safe in a singleton', async () => {
    @injectable('Singleton')
    class Service {
      @CookieParam({ lazy: true }) username;
      @ServerInfo() server;
      @inject(ServletContext) context;
      @inject(HttpRequest) request;
      @inject(HttpResponse) response;
      @inject(HttpSession) session;
      @inject(HttpSessionStatus) status;
      @inject(Cookies) cookies;
      @inject(Principal) principal;
    }
    const { container } = application({ beans: [Service], serverInfo: 'shop/1' });
    for (const name of ['ann', 'bob']) {
      const seen = await as(name, container, () => {
        const { username, cookies, status, server } = container.get(Service);
        return [username.get(), cookies.get('username'), status.isActive(), server];
      });
      expect(seen).toEqual([name, name, false, 'shop/1']);
    }
    const { username, request, response, session, cookies, principal, context } =
      container.get(Service);
    const uses = [
      () => username.get(),
      () => request.url,
      () => response.status,
      () => session.id,
      () => [...cookies],
      () => principal.name,
    ];
    expect(new Set(uses.map(codeOf))).toEqual(new Set(['CONTEXT_NOT_ACTIVE']));
    context.setAttribute('__proto__', 1);
    expect(container.get(ServletContext).getAttribute('__proto__')).toBe(1);
  });
});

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
