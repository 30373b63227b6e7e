import { setTimeout } from 'node:timers/promises';
import { inject } from 'inversify';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../fixtures/servers.ts';
import { browserOf, watchedStore } from '../fixtures/sessions.ts';
import { Atomic, SessionScoped, ViewScoped, ViewState } from '../index.ts';

@SessionScoped()
class Wallet {
  pence = 10;
  @Atomic() async pay(pence) {
    this.pence -= pence;
    if (this.pence < 0) throw new Error('too poor');
  }
}
@SessionScoped()
class Cart {
  @inject(Wallet) wallet;
  copies = 0;
  notes = [];
  @Atomic() async add(meanwhile: (cart: Cart) => unknown = () => {}) {
    const { copies } = this;
    await meanwhile(this);
    return (this.copies = copies + 1);
  }
  @Atomic() async buy(pence) {
    await this.add();
    await this.wallet.pay(pence);
  }
}
@ViewScoped()
class Draft {
  edits = 0;
  @Atomic() async edit() {
    this.edits++;
  }
}

async function setUp(sessions = {}) {
  const watch = watchedStore();
  const browser = browserOf({
    beans: [Cart, Wallet, Draft],
    sessions: { store: watch.store, ...sessions },
  });
  await browser.visit((session) => session.id);
  const state = () =>
    browser.visit((_, c) => [c.get(Cart).copies, c.get(Wallet).pence, ...c.get(Cart).notes]);
  return { ...browser, watch, state };
}
const add = (_, c) => c.get(Cart).add();

describe('@Atomic()', () => {
  test('200 overlapping calls each count once, in few calls to the store', async () => {
    const { visit, state, watch, warnings } = await setUp({ onConflict: 'refuse' });
    const results = await Promise.all(Array.from({ length: 200 }, () => visit(add)));
    expect(watch.calls.length).toBeLessThan(200 * 5);
    expect([new Set(results).size, await state(), warnings]).toEqual([200, [200, 10], []]);
  });

  test('stores at once, in one call, and runs again only if its own bean has changed', async () => {
    const { visit, state, watch } = await setUp();
    await state();
    watch.calls.length = 0;
    await visit(add);
    expect(watch.calls.map(([method]) => method)).toEqual(['load', 'write']);

    const intruders = [add, (session) => session.set('unrelated', 1)];
    let runs = 0;
    await visit(async (_, c) => {
      expect(await c.get(Cart).add(() => visit(intruders[runs++]))).toBe(3);
      expect([runs, await state()]).toEqual([2, [3, 10]]);
    });
  });

  test("waits for no other request's method", async () => {
    const { visit, begin, state } = await setUp();
    const [slow, quick] = [await begin(), await begin()];
    await visit(add);
    // Both have to run again, and the slow one's second run lasts until the quick one is done.
    let runs = 0;
    await slow((_, c) => c.get(Cart).add(() => ++runs === 2 && quick(add)));
    expect([runs, await state()]).toEqual([3, [3, 10]]);
  });

  test("keeps the request's own changes, from before and after it", async () => {
    const { visit, begin, state } = await setUp();
    const slow = await begin();
    await visit((_, c) => c.get(Cart).add((cart) => cart.notes.push('other')));
    await slow(async (_, c) => {
      const cart = c.get(Cart);
      cart.notes.push('before');
      await Promise.all([cart.add((own) => own.notes.push('in')), cart.add(() => setTimeout(1))]);
      cart.notes.push('after');
    });
    expect(await state()).toEqual([3, 10, 'other', 'before', 'in', 'after']);
  });

  test('takes in the atomic methods that it calls, and a failure undoes them all', async () => {
    const { visit, state } = await setUp();
    const buy = (_, c) =>
      c
        .get(Cart)
        .buy(3)
        .then(
          () => 'bought',
          (error) => error.message,
        );
    const results = await Promise.all(Array.from({ length: 5 }, () => visit(buy)));
    expect(results.filter((result) => result === 'too poor')).toHaveLength(2);
    expect(await state()).toEqual([3, 1]);
  });

  test('does not fail on the strength of a stale value', async () => {
    const { visit, begin, state } = await setUp();
    const slow = await begin();
    await visit((_, c) => (c.get(Wallet).pence = 100));
    await slow((_, c) => c.get(Wallet).pay(60));
    expect(await state()).toEqual([0, 40]);
  });

  test('works in a new session, with a new id, in a view, and without a container', async () => {
    const { visit, state, jar } = await setUp();
    jar.clear();
    await visit(async (_, c) => {
      await Promise.all([add(_, c), add(_, c)]);
      await expect(c.get(Cart).buy(11)).rejects.toThrow('too poor');
    });
    await visit((session, c) => (session.regenerate(), add(session, c)));
    expect(await state()).toEqual([3, 10]);

    const query = { _view: await visit((_, c) => c.get(ViewState).id) };
    await Promise.all([1, 2, 3].map(() => visit((_, c) => c.get(Draft).edit(), { query })));
    expect(await visit((_, c) => c.get(Draft).edits, { query })).toBe(3);
    expect(await new Cart().add()).toBe(1);
  });

  test('that is not awaited still holds the response', async () => {
    const { visit, state } = await setUp();
    await visit((_, c) => void c.get(Cart).add(() => setTimeout(20)));
    expect(await state()).toEqual([1, 10]);
  });

  test.each([
    ['', add],
    [' and asks for a new id', (session, c) => (session.regenerate(), add(session, c))],
  ])('fails with 409 where the session has ended%s', async (_, step) => {
    const { visit, begin } = await setUp();
    const slow = await begin();
    await visit((session) => session.invalidate());
    await expect(slow(step)).rejects.toMatchObject({ status: 409, code: 'SESSION_ENDED' });
  });

  test('is refused on a field', () => {
    expect(codeOf(() => Atomic()(Cart.prototype, 'copies', undefined))).toBe('INVALID_OPTIONS');
  });
});
