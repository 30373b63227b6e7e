import { setTimeout } from 'node:timers/promises';
import { preDestroy } from 'inversify';
import { describe, expect, test, vi } from 'vitest';
import { browserOf } from '../fixtures/sessions.ts';
import { Atomic, RequestScoped, SessionScoped } from '../index.ts';

@RequestScoped()
class Later {
  task: () => unknown = () => {};
  @preDestroy() async run() {
    await setTimeout(30);
    await this.task();
  }
}
@SessionScoped()
class Cart {
  count = 0;
  @Atomic() async add() {
    this.count++;
  }
}

describe.each(['new', 'stored'])("after a %s session's last save", (age) => {
  /** `prepare` runs in the handler, and gives what to do when the request's beans are destroyed. */
  async function late(prepare) {
    const browser = browserOf({ beans: [Later, Cart] });
    if (age === 'stored') await browser.visit((session) => session.id);
    await browser.visit((session, c) => {
      const later = c.get(Later);
      later.task = prepare(session, c);
    });
    return browser;
  }

  test('a change in place is reported by its name', async () => {
    const { errors, read } = await late((session, c) => {
      const [cart, list] = [c.get(Cart), []];
      session.set('list', list);
      return () => [cart.count++, list.push(1)];
    });
    const message = expect.stringMatching(/^Cart\.count, The attribute "list" changed after/);
    await vi.waitFor(
      () => expect(errors).toMatchObject([{ code: 'RESPONSE_SENT', message }]),
      10_000,
    );
    expect(await read()).toEqual({ list: [] });
  });

  test('set throws', async () => {
    const { errors } = await late((session) => session.id && (() => session.set('a', 1)));
    expect(errors).toMatchObject([{ cause: { code: 'RESPONSE_SENT' } }]);
  });

  test('update and @Atomic() store at once, and reading is no fault', async () => {
    const { errors, visit } = await late(
      (session, c) =>
        session.id &&
        (async () => {
          await session.update('n', () => 1);
          await c.get(Cart).add();
        }),
    );
    await setTimeout(50);
    expect(await visit((session, c) => [session.get('n'), c.get(Cart).count])).toEqual([1, 1]);
    expect(errors).toEqual([]);
  });
});
