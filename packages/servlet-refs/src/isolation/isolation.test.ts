import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { Container, inject, injectable, postConstruct } from 'inversify';
import { describe, expect, test } from 'vitest';
import { servletRefs } from '../adapters/node.ts';
import { runInRequest } from '../adapters/testing.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import {
  as,
  captive,
  Desk,
  Greeting,
  Mailer,
  throughGreeting,
  Visit,
} from '../fixtures/visitors.ts';
import {
  CookieParam,
  Cookies,
  HttpRequest,
  HttpResponse,
  HttpSession,
  HttpSessionStatus,
  lookup,
  Principal,
  RequestParam,
  ServerInfo,
  ServletContext,
  SessionScoped,
  ViewScoped,
  WindowScoped,
} from '../index.ts';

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
        captive('made -> Greeting -> @CookieParam username'),
      );
      expect(() => servletRefs(container, () => {})).toThrow(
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
          captive('mailer -> Greeting -> @CookieParam username'),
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
    ],
    [
      'its factory, after an await',
      (container, id) =>
        container
          .bind('kept')
          .toDynamicValue(async (context) => ({ part: await context.getAsync(await id) }))
          .inSingletonScope(),
    ],
    [
      'toFactory',
      (container, id) =>
        container
          .bind('kept')
          .toFactory((context) => Object.assign(() => {}, { part: context.get(id) })),
    ],
    [
      'its activation handler',
      (container, id) =>
        container
          .bind('kept')
          .toResolvedValue(() => ({}))
          .inSingletonScope()
          .onActivation((context) => ({ part: context.get(id) })),
    ],
  ])("a singleton keeps no user's state through %s", async (_, bind) => {
    const [plain, scoped] = [Greeting, Visit].map((id) => {
      const { container } = application({ beans: [id] });
      bind(container, id);
      return container;
    });
    for (const name of ['ann', 'bob']) {
      await expect(as(name, plain, () => plain.getAsync('kept'))).rejects.toThrow(
        captive('kept -> Greeting -> @CookieParam username'),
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
    async (scope) => {
      @scope()
      class Wide {
        @RequestParam() id;
      }
      const { container } = application({ beans: [Wide] });
      expect(() => servletRefs(container, () => {})).toThrow(captive('Wide -> @RequestParam id'));

      const later = application();
      await as('ann', later.container, () => {
        later.refs.bindBeans(Wide);
        expect(() => later.container.get(Wide)).toThrow(captive('Wide -> @RequestParam id'));
      });
    },
  );

  test("a child that makes its parent's transient a singleton does not get the real instance", async () => {
    const { container } = application({ beans: [Visit, Desk] });
    const child = new Container({ parent: container });
    child.bind(Desk).toSelf().inSingletonScope();
    for (const name of ['ann', 'bob'])
      expect(await as(name, container, () => child.get(Desk).visit.username)).toBe(name);
  });

  test('a child that is older than bindServletRefs is served, and held to the same rule', async () => {
    const parent = new Container();
    const child = new Container({ parent });
    child.bind(Mailer).toSelf().inSingletonScope();
    application({ beans: [Greeting] }, parent);
    await as('ann', parent, () => {
      expect(child.get(Greeting).username).toBe('ann');
      expect(() => child.get(Mailer)).toThrow(throughGreeting);
    });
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

describe('a singleton that is being built', () => {
  class Lazy {
    @CookieParam({ lazy: true }) username;
  }
  const reads = [
    ['a proxy', (c) => c.get(Visit).username],
    ['a lazy handle', (c) => c.get(Lazy).username.get()],
    ['Principal', () => new Principal().name],
    ['the session', (c) => c.get(HttpSession).get('user')],
    ['lookup', () => lookup(Visit).username],
  ];
  const refusal = expect.objectContaining({
    code: 'CAPTIVE_DEPENDENCY',
    message: expect.stringMatching(/singleton Mailing was being built.*method that needs/),
  });

  test.each(reads)('cannot read %s, before or after an await', async (_, read) => {
    for (const isLate of [false, true]) {
      const { container } = application({ beans: [Visit, Lazy] });
      class Mailing {
        name = isLate || read(container);
        @postConstruct() async start() {
          await setTimeout(1);
          read(container);
        }
      }
      container.bind(Mailing).toSelf().inSingletonScope();
      const failure = await as('ann', container, () => container.getAsync(Mailing)).catch((e) => e);
      // Inversify wraps what `@postConstruct` throws.
      expect(isLate ? failure.cause : failure).toEqual(refusal);
    }
  });

  test('starts timers that belong to no request, and leaves its caller in its own', async () => {
    const { container } = application({ beans: [Visit] });
    class Pool {
      later = setTimeout(5).then(() => container.get(Cookies).get('username'));
    }
    container.bind(Pool).toSelf().inSingletonScope();
    await as('ann', container, async () => {
      await expect(container.get(Pool).later).rejects.toMatchObject({
        code: 'CONTEXT_NOT_ACTIVE',
        message: expect.stringContaining('work that the singleton Pool started'),
      });
      expect(container.get(Visit).username).toBe('ann');
    });
  });

  test('may look other singletons up, and run requests of its own', async () => {
    const { container } = application({ beans: [Visit] });
    container.bind(Desk).toSelf().inSingletonScope();
    container
      .bind('warm')
      .toDynamicValue(() => {
        const desk = lookup(Desk);
        return as('robot', container, () => desk.visit.username);
      })
      .inSingletonScope();
    expect(await as('ann', container, () => container.getAsync('warm'))).toBe('robot');
  });

  test('is held to the rule in an unrelated container, which may bind scoped classes as it likes', async () => {
    const { container } = application();
    const other = new Container();
    other
      .bind('user')
      .toDynamicValue(() => new Principal().name)
      .inSingletonScope();
    expect(await as('ann', container, () => codeOf(() => other.get('user')))).toBe(
      'CAPTIVE_DEPENDENCY',
    );

    @SessionScoped()
    class Cart {}
    other.bind(Cart).toSelf();
    expect(other.get(Cart)).toBeInstanceOf(Cart);
  });
});

describe('a child container that is made for one request', () => {
  const childFor = (parent, bind) => {
    const child = new Container({ parent });
    bind(child.bind('user'), new Principal().name);
    return child;
  };
  class Page {
    constructor(@inject('user') readonly user) {}
  }
  const asUser = (user, container, task) => runInRequest(container, { user }, task);

  test.each([
    ['a constant', (binding, name) => binding.toConstantValue(name)],
    ['a closure', (binding, name) => binding.toDynamicValue(() => name)],
  ])(
    "gives %s to its own singletons and to transients, but not to its parent's singletons",
    async (_, bind) => {
      const { container } = application({ beans: [Page] });
      container
        .bind('kept')
        .toResolvedValue((page) => page, [Page])
        .inSingletonScope();
      container
        .bind('through')
        .toResolvedValue((own) => own, ['own'])
        .inSingletonScope();
      for (const user of ['ann', 'bob']) {
        await asUser(user, container, () => {
          const child = childFor(container, bind);
          child.bind('own').to(Page).inSingletonScope();
          expect([child.get(Page).user, child.get('own').user]).toEqual([user, user]);
          expect(() => child.get('kept')).toThrow(/^kept -> user: .*child container.*bindScoped/);
          expect(codeOf(() => child.get('through'))).toBe('CAPTIVE_DEPENDENCY');
        });
      }
    },
  );

  test("alone may cache a constraint's reading of the request", async () => {
    const { container } = application();
    for (const name of ['ann', 'bob'])
      container
        .bind('db')
        .toConstantValue(`${name}-db`)
        .when(() => new Principal().name === name);
    for (const user of ['ann', 'bob']) {
      await asUser(user, container, () => {
        expect(new Container({ parent: container }).get('db')).toBe(`${user}-db`);
        expect(() => container.get('db')).toThrow(
          expect.objectContaining({
            code: 'CAPTIVE_DEPENDENCY',
            message: expect.stringMatching(/constraint of db.*bindScoped/),
          }),
        );
      });
    }
  });

  test('is not confused with a binding that a request adds to a lasting container', async () => {
    const { container } = application();
    const lasting = new Container({ parent: container });
    container.bind(Page).toSelf().inSingletonScope();
    await asUser('ann', container, () => {
      lasting.bind('user').toConstantValue('system');
      expect(lasting.get(Page).user).toBe('system');
    });
  });
});

describe('the self-test', () => {
  /** Starts the built package on an Inversify in whose source one word has been replaced. */
  function startWith(from, to, ...flags) {
    const program = `
      import { registerHooks } from 'node:module';
      registerHooks({ load(url, context, next) {
        const loaded = next(url, context);
        if (!url.includes('/@inversifyjs/')) return loaded;
        return { ...loaded, source: String(loaded.source).replaceAll(/(?<!\\/)\\b${from}\\b/g, '${to}') };
      } });
      const { bindServletRefs } = await import('./dist/index.js');
      const { Container } = await import('inversify');
      const attempt = () => { try { return bindServletRefs(new Container()) && 'started' } catch (error) { return error.code } };
      console.log(attempt(), attempt());`;
    return execFileSync(process.execPath, [
      ...flags,
      '--input-type=module',
      '-e',
      program,
    ]).toString();
  }

  test.each([
    'redirection',
    'requestScopeCache',
    'scope',
    'bindings',
    'onPlan',
    'getNonParentBindings',
    'isSatisfiedBy',
    'preDestroyMethodNames',
  ])('refuses an Inversify that has renamed %s, each time', (name) => {
    expect(startWith(name, 'renamed')).toBe('INVERSIFY_UNSUPPORTED INVERSIFY_UNSUPPORTED\n');
  });

  test('accepts a change that does not matter, also where code cannot be compiled', () => {
    expect(startWith('propertyParams', 'renamed', '--disallow-code-generation-from-strings')).toBe(
      'started started\n',
    );
  });
});
