import { inject, injectable, postConstruct } from 'inversify';
import { describe, expect, test } from 'vitest';
import { runInRequest } from '../adapters/testing.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import { browserOf } from '../fixtures/sessions.ts';
import {
  HttpSession,
  HttpSessionStatus,
  memorySessionStore,
  NotStored,
  RequestParam,
  RequestScoped,
  SessionScoped,
  ViewScoped,
  ViewState,
  WindowScoped,
  WindowState,
} from '../index.ts';

/** One user, and one release of an application over the given store. */
function visitor(beans, sessions = {}, cookies = new Map()) {
  const { container } = application({ beans, sessions });
  return {
    container,
    cookies,
    visit: (task, query?) => runInRequest(container, { cookies, query }, () => task(container)),
  };
}

describe('session scope', () => {
  @SessionScoped({ key: 'cart' })
  class Cart {
    items = new Map();
    coupon = '';
    id = Math.random();
  }

  test('fields last across requests and releases, and a new field takes its initial value', async () => {
    const store = memorySessionStore();
    const first = visitor([Cart], { store });
    const { id } = await first.visit((c) => {
      c.get(Cart).items.set('book', 2n);
      return Object.assign(c.get(Cart), { added: new Date(5) });
    });
    await first.visit((c) => delete c.get(Cart).coupon);

    @SessionScoped({ key: 'cart' })
    class Basket {
      items = new Map();
      coupon = 'initial';
      giftWrap = false;
    }
    const upgraded = visitor([Basket], { store }, first.cookies);
    expect({ ...(await upgraded.visit((c) => c.get(Basket))) }).toEqual({
      items: new Map([['book', 2n]]),
      coupon: undefined,
      giftWrap: false,
      id,
      added: new Date(5),
    });
    expect((await visitor([Cart], { store }).visit((c) => c.get(Cart))).items.size).toBe(0);
  });

  test.each([true, false])(
    'overlapping requests keep the fields that each changed (bean already stored: %s)',
    async (isStored) => {
      const { visit } = visitor([Cart]);
      await visit((c) => c.get(isStored ? Cart : HttpSession));
      const second = Promise.withResolvers<void>();
      const slow = visit(async (c) => {
        c.get(Cart).coupon = 'slow';
        await second.promise;
      });
      await visit((c) => Object.assign(c.get(Cart), { coupon: 'quick' }).items.set('book', 1));
      second.resolve();
      await slow;
      expect(await visit((c) => c.get(Cart))).toMatchObject({
        coupon: 'slow',
        items: new Map([['book', 1]]),
      });
    },
  );

  test('dependencies are injected afresh and never stored, however they arrive', async () => {
    @RequestScoped()
    class Query {
      @RequestParam() id;
    }
    @SessionScoped()
    class Wizard {
      @inject('secret') byField;
      @inject(Query) query;
      @NotStored() cache = new WeakMap();
      onDone = () => {};
      kept;
      step = 1;
      @inject('secret') set bySetter(value) {
        this.kept = value;
      }
      constructor(
        @inject('secret') readonly byConstructor,
        @inject('limit') readonly limit,
      ) {}
      @postConstruct() start() {
        this.started ??= this.query.id;
      }
    }
    const { container, visit } = visitor([Wizard, Query]);
    let release = 1;
    container.bind('secret').toDynamicValue(() => ({ release }));
    container.bind('limit').toDynamicValue(() => release);
    await visit((c) => c.get(Wizard).step++, { id: 'a' });
    release = 5;
    await visit(
      (c) => {
        const given = { release: 5 };
        expect(c.get(Wizard)).toMatchObject({
          byField: given,
          kept: given,
          byConstructor: given,
          limit: 5,
          step: 2,
          started: 'a',
        });
        expect(c.get(Wizard).query.id).toBe('b');
      },
      { id: 'b' },
    );
  });

  test('a field that cannot be stored is named', async () => {
    const { visit } = visitor([Cart]);
    await visit((c) => (c.get(Cart).coupon = 'kept'));
    await expect(
      visit((c) => Object.assign(c.get(Cart), { coupon: 'lost' }).items.set('a', new Cart())),
    ).rejects.toThrow(
      expect.objectContaining({
        code: 'SESSION_VALUE_UNSTORABLE',
        message: expect.stringContaining('Cart.items'),
      }),
    );
    expect(await visit((c) => c.get(Cart).coupon)).toBe('kept');
  });

  test("a singleton's proxy follows the session, through a new id and a sign-out", async () => {
    @injectable('Singleton')
    class Shop {
      @inject(Cart) cart;
    }
    const { visit } = visitor([Cart, Shop]);
    expect(await visit((c) => c.get(Shop) && c.get(HttpSessionStatus).isActive())).toBe(false);
    await visit((c) => (c.get(Shop).cart.coupon = 'mine'));
    await visit((c) => c.get(HttpSession).regenerate());
    await visit((c) => {
      expect(c.get(Shop).cart.coupon).toBe('mine');
      c.get(HttpSession).invalidate();
      expect(c.get(Shop).cart.coupon).toBe('');
    });
  });
});

describe('view and window scopes', () => {
  @ViewScoped()
  class Draft {
    count = 0;
  }
  @WindowScoped()
  class Filter {
    @inject(Draft) draft;
    count = 0;
  }
  const render = (c) => ({ count: ++c.get(Draft).count, _view: c.get(ViewState).id });
  const expired = expect.objectContaining({ code: 'VIEW_EXPIRED', status: 410 });

  test('each rendered page has its own state across postbacks, and the 20 latest are kept', async () => {
    const { visit } = visitor([Draft]);
    const views = [];
    for (let page = 0; page < 21; page++) views.push((await visit(render))._view);
    await expect(visit(render, { _view: views[0] })).rejects.toThrow(expired);
    expect((await visit(render, { _view: views[1] })).count).toBe(2);
    // That postback has made the second view the latest, so the third is the next to go.
    await visit(render);
    expect((await visit(render, { _view: views[1] })).count).toBe(3);
    await expect(visit(render, { _view: views[2] })).rejects.toThrow(expired);
    expect(await visit((c) => c.get(ViewState).hiddenField(), { _view: views[3] })).toBe(
      `<input type="hidden" name="_view" value="${views[3]}">`,
    );
  });

  test('old views and windows take no room', async () => {
    const { visit } = visitor([Draft, Filter], { maxViews: 2, maxWindows: 2, maxBytes: 500 });
    for (let page = 0; page < 30; page++)
      expect(await visit((c) => c.get(Filter).draft.count)).toBe(0);
  });

  test('requests with no window id do not push out a tab that is in use', async () => {
    const { visit } = visitor([Draft, Filter], { maxWindows: 2 });
    const count = (c) => ++c.get(Filter).count;
    const _window = await visit((c) => count(c) && c.get(WindowState).id);
    await visit(count, { _window });
    for (let request = 0; request < 5; request++) await visit(count);
    expect(await visit(count, { _window })).toBe(3);
    for (const other of ['a', 'b']) await visit(count, { _window: other.repeat(16) });
    expect(await visit(count, { _window })).toBe(1);
  });

  test.each(['sent', 'issued before the view', 'issued after the view'])(
    "reloading in one tab keeps another tab's view, whose id was %s",
    async (how) => {
      const { visit } = visitor([Draft], { maxViews: 3 });
      const page = (c) => {
        if (how === 'issued before the view') c.get(WindowState).script();
        return { ...render(c), _window: c.get(WindowState).id };
      };
      const { _view } = await visit(page, how === 'sent' ? { _window: 'a'.repeat(16) } : {});
      const reloads = [];
      for (let n = 0; n < 30; n++) reloads.push(await visit(page, { _window: 'b'.repeat(16) }));
      await expect(visit(render, { _view: reloads.at(-4)._view })).rejects.toThrow(expired);
      expect((await visit(render, { _view: reloads.at(-3)._view })).count).toBe(2);
      expect((await visit(render, { _view })).count).toBe(2);
    },
  );

  test('overlapping requests for pages are no conflict, even where one drops a view', async () => {
    const sessions = { onConflict: 'refuse', maxViews: 2 };
    const { visit, begin, errors } = browserOf({ beans: [Draft, Filter], sessions });
    const page = (_, c) => [c.get(Filter).draft.count++, c.get(ViewState).id][1];
    const [first, second] = [await visit(page), await visit(page)];
    const queries = [first, first, second, '', ''].map((_view) => ({
      _view,
      _window: 'a'.repeat(16),
    }));
    const [late, ...others] = await Promise.all(queries.map((query) => begin({ query })));
    for (const finish of others) await finish((_, c) => c.get(Filter).draft.count);
    for (let n = 0; n < 2; n++) await visit(page, { query: queries.at(-1) });
    await expect(visit(page, { query: { _view: first } })).rejects.toThrow(expired);
    expect([await late(page), errors]).toEqual([first, []]);
  });

  test("an id from someone else's session opens nothing", async () => {
    const store = memorySessionStore();
    const [ann, bob] = [visitor([Draft, Filter], { store }), visitor([Draft, Filter], { store })];
    const { _view } = await ann.visit(render);
    const _window = await ann.visit((c) => ++c.get(Filter).count && c.get(WindowState).id);
    expect(await ann.visit((c) => c.get(Filter).count, { _window })).toBe(1);
    expect(await ann.visit((c) => c.get(Filter).count)).toBe(0);

    await expect(bob.visit(render, { _view })).rejects.toThrow(expired);
    expect(bob.cookies.size).toBe(0);
    expect(await bob.visit((c) => c.get(Filter).count, { _window })).toBe(0);
    await expect(bob.visit(render, { _view })).rejects.toThrow(expired);
  });

  test('a made-up id reaches neither the page nor the stored state', async () => {
    const { visit } = visitor([Draft]);
    const { _view } = await visit(render);
    expect(await visit((c) => codeOf(() => render(c)), { _view: `${_view}:Draft:count` })).toBe(
      'VIEW_EXPIRED',
    );
    expect(
      await visit((c) => c.get(WindowState).script(), { _window: '"><script>alert(1)' }),
    ).not.toContain('alert');
    const _window = 'a'.repeat(16);
    expect(await visit((c) => c.get(WindowState).url('/a?b#c'), { _window })).toBe(
      `/a?b&_window=${_window}#c`,
    );
  });
});
