import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Monitor } from '@injectpoint/join-timeout';
import { describe, expect, test } from 'vitest';
import { reach, resultOf, start, withCode } from '../fixtures/support.ts';

function orphanedMonitor() {
  const monitor = new Monitor({ name: 'stock' });
  start(['enterAndLeak', monitor.buffer], { name: 'clerk' }).join();
  return monitor;
}

test('every entry is refused, naming the dead thread, until the monitor is recovered', async () => {
  const monitor = orphanedMonitor();
  expect(() => monitor.enter()).toThrow('Thread "clerk" ended while holding monitor "stock"');
  expect(() => monitor.tryEnter()).toThrow(withCode('OWNER_DIED'));
  await expect(monitor.enterAsync()).rejects.toThrow(withCode('OWNER_DIED'));
  await expect(monitor.synchronizedAsync(() => {})).rejects.toThrow(withCode('OWNER_DIED'));
  expect(monitor.isHeld()).toBe(false);

  let repairs = 0;
  const repair = () => monitor.synchronized(() => repairs++);
  expect([monitor.recover(repair), monitor.recover(repair), repairs]).toEqual([true, false, 1]);
  expect(await resultOf(start(['tryEnter', monitor.buffer, 0]))).toBe(true);
});

test('a repair that fails leaves the monitor closed', async () => {
  const monitor = orphanedMonitor();
  expect(() => monitor.recover(() => JSON.parse('{'))).toThrow(SyntaxError);
  await expect(monitor.recoverAsync(async () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect(() => monitor.enter()).toThrow(withCode('OWNER_DIED'));
  expect(await monitor.recoverAsync()).toBe(true);
  expect(monitor.tryEnter()).toBe(true);
});

test('an entrant that is blocked learns of a terminated owner', async () => {
  const monitor = new Monitor();
  const owner = await reach(start(['hold', monitor.buffer]), 'WAITING');
  void owner.terminate();
  expect(() => monitor.enter()).toThrow(withCode('OWNER_DIED'));
});

test('an owner that runs out of memory is noticed', () => {
  const monitor = new Monitor();
  const resourceLimits = { maxOldGenerationSizeMb: 32 };
  start(['enterAndExhaustMemory', monitor.buffer], { resourceLimits }).join();
  expect(() => monitor.enter()).toThrow(withCode('OWNER_DIED'));
});

test('waiters are woken, and throw holding the monitor', async () => {
  const monitor = new Monitor();
  const waiter = await reach(start(['wait', monitor.buffer]), 'WAITING');
  start(['enterAndLeak', monitor.buffer]);
  expect(await resultOf(waiter)).toMatchObject({ code: 'OWNER_DIED', held: true });
});

test('a dead waiter takes no notify', async () => {
  const monitor = new Monitor();
  const dead = await reach(start(['wait', monitor.buffer]), 'WAITING');
  const alive = await reach(start(['wait', monitor.buffer]), 'WAITING');
  await dead.terminate();
  monitor.synchronized(() => monitor.notify());
  expect(await resultOf(alive)).toMatchObject({ notified: true });
});

test('a notify passes on if its waiter dies before acting on it', async () => {
  const monitor = new Monitor();
  const dead = await reach(start(['wait', monitor.buffer]), 'WAITING');
  const alive = await reach(start(['wait', monitor.buffer]), 'WAITING');
  await monitor.synchronizedAsync(async () => {
    monitor.notify();
    await dead.terminate();
  });
  expect(await resultOf(alive)).toMatchObject({ notified: true });
});

test('javaJoin reports a thread that dies holding its own monitor', async () => {
  const thread = await reach(start(['holdOwn']), 'WAITING');
  void thread.terminate();
  expect(thread.javaJoin(0)).toMatchObject({
    outcome: 'failed',
    error: { code: 'THREAD_TERMINATED' },
  });
  expect(() => thread.monitor.enter()).toThrow(withCode('OWNER_DIED'));
});

describe('a waiter is told of a dead owner, whatever else woke it', () => {
  /** Holds the monitor once its waiter has let go, and gives the way to kill the holder. */
  async function holdUntilKilled(monitor: Monitor) {
    const owner = await reach(start(['hold', monitor.buffer]), 'WAITING');
    return () => owner.terminate();
  }

  test('an interrupt, which stays pending', async () => {
    const monitor = new Monitor();
    const waiter = await reach(start(['wait', monitor.buffer]), 'WAITING');
    const kill = await holdUntilKilled(monitor);
    waiter.interrupt();
    await reach(waiter, 'BLOCKED');
    await kill();
    expect(await resultOf(waiter)).toEqual({ code: 'OWNER_DIED', held: true, interrupted: true });
  });

  test('an abort, a rejected until, or a task that it started meanwhile', async () => {
    const monitor = new Monitor();
    const controller = new AbortController();
    const aborted = once(controller.signal, 'abort');
    const until = aborted.then(() => Promise.reject(new Error()));
    let nested!: Promise<unknown>;
    const waiters = [{ signal: controller.signal }, { until }].map((options) =>
      monitor.synchronizedAsync(async () => {
        nested ??= aborted
          .then(() => setImmediate())
          .then(() => monitor.synchronizedAsync(() => 'in'))
          .catch((error) => error);
        return await monitor
          .waitAsync(options)
          .catch(async (error) => (await setImmediate(), error));
      }),
    );
    const kill = await holdUntilKilled(monitor);
    controller.abort();
    await setImmediate();
    await setImmediate();
    await kill();
    expect(await Promise.all([...waiters, nested])).toEqual(Array(3).fill(withCode('OWNER_DIED')));
  });

  test('the end of a javaJoin that it made from inside the monitor', () => {
    const thread = start(['dieHoldingOwn']);
    thread.monitor.synchronized(() => {
      thread.interrupt();
      expect(() => thread.javaJoin()).toThrow(withCode('OWNER_DIED'));
    });
  });
});
