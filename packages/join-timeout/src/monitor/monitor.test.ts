import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Monitor } from '@injectpoint/join-timeout';
import { collectGarbage } from '@injectpoint/test-support';
import { describe, expect, test, vi } from 'vitest';
import {
  cells,
  fixture,
  reach,
  resultOf,
  runProgram,
  start,
  withCode,
} from '../fixtures/support.ts';

const isFree = (monitor: Monitor) => resultOf(start(['tryEnter', monitor.buffer, 0]));

describe('entering', () => {
  test('is reentrant, and excludes other threads until the last exit', async () => {
    const monitor = new Monitor();
    monitor.enter();
    expect(monitor.tryEnter()).toBe(true);
    monitor.exit();
    expect(await isFree(monitor)).toBe(false);
    monitor.exit();
    expect(await isFree(monitor)).toBe(true);
  });

  test('tryEnter waits out its timeout, and succeeds once the monitor is let go', async () => {
    const monitor = new Monitor();
    const holder = await reach(start(['hold', monitor.buffer]), 'WAITING');
    const calledAt = performance.now();
    expect(monitor.tryEnter(50)).toBe(false);
    expect(performance.now() - calledAt).toBeGreaterThanOrEqual(50);
    holder.interrupt();
    expect(monitor.tryEnter(30_000)).toBe(true);
  });

  test('synchronized returns the result, and exits on a throw', () => {
    const monitor = new Monitor();
    expect(monitor.synchronized(() => monitor.isHeld())).toBe(true);
    expect(() => monitor.synchronized(() => JSON.parse('{'))).toThrow(SyntaxError);
    expect(monitor.isHeld()).toBe(false);
  });

  test('a copy of the buffer opens the same monitor', () => {
    const monitor = new Monitor({ name: 'étagère' });
    expect(Monitor.from(structuredClone(monitor.buffer))).toBe(monitor);
    expect(monitor.name).toBe('étagère');
  });

  test('keeps its levels when the object is collected, and is forgotten once free', async () => {
    const buffer = structuredClone(new Monitor().buffer);
    Monitor.from(buffer).enter();
    Monitor.from(buffer).enter();
    const unused = new WeakRef(new Monitor().buffer);
    await collectGarbage();
    Monitor.from(buffer).exit();
    expect(Monitor.from(buffer).isHeld()).toBe(true);
    expect(unused.deref()).toBeUndefined();
  });

  test('makes no wait or notify call when uncontended', () => {
    const spies = (['wait', 'waitAsync', 'notify'] as const).map((name) => vi.spyOn(Atomics, name));
    const monitor = new Monitor();
    monitor.synchronized(() => monitor.synchronized(() => {}));
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
    vi.restoreAllMocks();
  });

  test('allocates nothing when uncontended, even before it is optimised', () => {
    const source = `
      const monitor = new Monitor();
      const heapGrowth = (times) => {
        const before = process.memoryUsage().heapUsed;
        for (let n = 0; n < times; n++) { monitor.enter(); monitor.exit(); }
        return process.memoryUsage().heapUsed - before;
      };
      heapGrowth(1000);
      gc();
      // The least of three, as V8's own housekeeping can fall into one. An allocation is in all.
      console.log(Math.min(...[1, 2, 3].map(() => Math.abs(heapGrowth(20_000)))));`;
    const { stdout } = runProgram(source, [
      '--expose-gc',
      '--max-lazy',
      '--max-optimized-bytecode-size=0',
      '--no-maglev',
      '--min-semi-space-size=64',
    ]);
    expect(Number.parseInt(stdout)).toBeLessThan(20_000);
  });

  test('works in plain Workers', async () => {
    const workers = [1, 2].map(() => new Worker(fixture('plain-worker.ts')));
    const message = { buffer: new Monitor().buffer, counter: cells(), times: 100_000 };
    for (const worker of workers) worker.postMessage(message);
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
    expect(message.counter[0]).toBe(200_000);
  });
});

describe('wait', () => {
  test('releases every level and restores them', async () => {
    const monitor = new Monitor();
    monitor.enter();
    monitor.enter();
    start(['notifyOnceEntered', monitor.buffer]);
    expect(monitor.wait()).toBe(true);
    monitor.exit();
    expect(await isFree(monitor)).toBe(false);
    monitor.exit();
    expect(monitor.isHeld()).toBe(false);
  });

  test('times out, and does not see an earlier notify', () => {
    const monitor = new Monitor();
    monitor.enter();
    monitor.notify();
    expect([monitor.wait(0), monitor.wait(20), monitor.isHeld()]).toEqual([false, false, true]);
  });

  test('notify wakes the longest waiter alone, and notifyAll the rest', async () => {
    const monitor = new Monitor();
    const waiters = [];
    while (waiters.length < 3)
      waiters.push(await reach(start(['wait', monitor.buffer]), 'WAITING'));
    monitor.synchronized(() => monitor.notify());
    await resultOf(waiters[0]!);
    expect(waiters.map(({ state }) => state)).toEqual(['TERMINATED', 'WAITING', 'WAITING']);
    monitor.synchronized(() => monitor.notifyAll());
    for (const waiter of waiters) expect(await resultOf(waiter)).toMatchObject({ notified: true });
  });

  test('an interrupt throws once the monitor is held again, and disturbs no other waiter', async () => {
    const monitor = new Monitor();
    const other = await reach(start(['wait', monitor.buffer]), 'WAITING');
    const waiter = await reach(start(['wait', monitor.buffer]), 'WAITING');
    monitor.enter();
    waiter.interrupt();
    await reach(waiter, 'BLOCKED');
    monitor.exit();
    expect(await resultOf(waiter)).toEqual({ code: 'INTERRUPTED', held: true, interrupted: false });
    expect(other.state).toBe('WAITING');
  });

  test('an interrupt reaches a waiter on a monitor that the interrupter has never seen', async () => {
    const waiter = await reach(start(['waitOnPrivateMonitor']), 'WAITING');
    waiter.interrupt();
    waiter.join();
    expect(waiter.result).toMatchObject({ code: 'INTERRUPTED' });
  });

  test('a waiter that is notified and then interrupted returns, with its flag set', async () => {
    const monitor = new Monitor();
    const waiter = await reach(start(['wait', monitor.buffer]), 'WAITING');
    monitor.synchronized(() => {
      monitor.notify();
      waiter.interrupt();
    });
    expect(await resultOf(waiter)).toEqual({ notified: true, interrupted: true });
  });

  test('a notify passes over a waiter that has given up but not yet re-entered', async () => {
    const monitor = new Monitor();
    const first = await reach(start(['wait', monitor.buffer]), 'WAITING');
    const second = await reach(start(['wait', monitor.buffer]), 'WAITING');
    monitor.enter();
    first.interrupt();
    await reach(first, 'BLOCKED');
    monitor.notify();
    monitor.exit();
    expect(await resultOf(second)).toMatchObject({ notified: true });
  });
});

describe('misuse', () => {
  test.each(['exit', 'wait', 'notify', 'notifyAll'] as const)('%s needs the monitor', (method) => {
    const monitor = new Monitor({ name: 'stock' });
    expect(() => monitor[method]()).toThrow(withCode('NOT_OWNER'));
    expect(() => monitor[method]()).toThrow(
      `${method}() was called without holding monitor "stock"`,
    );
  });

  test('exit cannot release what another thread holds', async () => {
    const monitor = new Monitor();
    await reach(start(['hold', monitor.buffer]), 'WAITING');
    expect(() => monitor.exit()).toThrow(withCode('NOT_OWNER'));
    expect(monitor.tryEnter()).toBe(false);
  });

  test('synchronized refuses an async function before running it, and a promise after', () => {
    const monitor = new Monitor();
    let ran = false;
    expect(() => monitor.synchronized(async () => (ran = true))).toThrow(
      withCode('ASYNC_CALLBACK'),
    );
    expect(() => monitor.synchronized(() => Promise.resolve())).toThrow(withCode('ASYNC_CALLBACK'));
    expect([ran, monitor.isHeld()]).toEqual([false, false]);
  });

  test.each([-1, NaN, '5', null])('refuses the timeout %s', (ms) => {
    const monitor = new Monitor();
    expect(() => monitor.tryEnter(ms as number)).toThrow(withCode('INVALID_TIMEOUT'));
    monitor.enter();
    expect(() => monitor.wait(ms as number)).toThrow(withCode('INVALID_TIMEOUT'));
  });

  test.each<() => unknown>([
    () => Monitor.from(new SharedArrayBuffer(4096)),
    () => Monitor.from(new SharedArrayBuffer(3)),
    () => Monitor.from(new ArrayBuffer(4096) as never),
    () => Monitor.from(undefined as never),
    () => new Monitor(new Monitor().buffer as never),
    () => new Monitor({ name: 1 as never }),
    () => new Monitor({ maxWaiters: 1.5 }),
    () => new Monitor({ maxWaiters: 65_537 }),
    () => new Monitor().synchronized(undefined as never),
  ])('refuses bad argument %#', (call) => {
    expect(call).toThrow(withCode('INVALID_ARGUMENT'));
  });
});
