import express from 'express';
import { expect, test } from 'vitest';
import { as, passportShop } from '../../fixtures/passport-shop.ts';
import { browserOf } from '../../fixtures/sessions.ts';
import { memorySessionStore } from '../../index.ts';
import { requestSession } from '../express.ts';

/** As in a Redis that stalls, a call that has timed out is still carried out afterwards. */
function stallingStore() {
  const inner = memorySessionStore();
  const late = [];
  let callsLeft = Infinity;
  const store = {};
  for (const method of ['create', 'load', 'write', 'remove']) {
    store[method] = async (...args) => {
      if (callsLeft-- > 0) return inner[method](...args);
      late.push([method, args]);
      throw new Error('timed out');
    };
  }
  /** Runs `task` with a stall from its call number `at` on, and tells which call that was. */
  async function stall(at, task) {
    callsLeft = at;
    const outcome = await task();
    callsLeft = Infinity;
    for (const [method, args] of late) await inner[method](...args);
    return { outcome, method: late[0]?.[0] };
  }
  return { store, stall };
}

const signIns = {
  async 'HttpSession.regenerate()'(store) {
    const { visit, read } = browserOf({ sessions: { store } });
    const signIn = (user) =>
      visit((session) => [session.regenerate(), session.set('user', user)]).then(
        () => 200,
        (error) => error.status,
      );
    return { signIn, who: async () => (await read()).user };
  },
  async Passport(store) {
    const { visitor } = await passportShop(express, (ours) => [ours, requestSession()], { store });
    const signIn = async (user) => (await visitor.post('/login', as(user))).status;
    return { signIn, who: () => visitor.get('/me') };
  },
};

test.each(Object.keys(signIns))('a stall at any step of %s signs nobody out', async (how) => {
  const stalled = new Set();
  for (let at = 0; !stalled.has(undefined); at++) {
    const { store, stall } = stallingStore();
    const { signIn, who } = await signIns[how](store);
    const success = await signIn('ann');
    const { outcome, method } = await stall(at, () => signIn('bob'));
    expect([outcome, await who()], `call ${at}, ${method}`).toEqual(
      outcome === success ? [success, 'bob'] : [503, 'ann'],
    );
    stalled.add(method);
  }
  expect([...stalled]).toEqual(expect.arrayContaining(['load', 'create', 'remove']));
});
