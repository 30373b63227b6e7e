import { setImmediate, setTimeout } from 'node:timers/promises';
import { Monitor } from '@injectpoint/join-timeout';
import { expect, test } from 'vitest';
import { cells, reach, resultOf, start, withCode } from '../fixtures/support.ts';

/** A read, an await and a write, which loses updates unless tasks exclude each other. */
async function slowIncrement(counter: Int32Array) {
  const before = counter[0]!;
  await setImmediate();
  counter[0] = before + 1;
}

const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

test('tasks on one thread exclude each other, and enter in order', async () => {
  const monitor = new Monitor();
  const counter = cells();
  const order: number[] = [];
  const body = (index: number) => (order.push(index), slowIncrement(counter));
  await Promise.all(
    times(200, async (index) => {
      if (index % 2) return monitor.synchronizedAsync(() => body(index));
      await monitor.enterAsync();
      await body(index);
      monitor.exit();
    }),
  );
  expect(counter[0]).toBe(200);
  expect(order).toEqual(times(200, (index) => index));
});

test('tasks and threads exclude each other', async () => {
  const monitor = new Monitor();
  const counter = cells();
  const thread = start(['increment', monitor.buffer, counter, 200_000]);
  await thread.running();
  await Promise.all(times(500, () => monitor.synchronizedAsync(() => slowIncrement(counter))));
  await resultOf(thread);
  expect(counter[0]).toBe(200_500);
});

test('a queue of tasks that never empties does not starve another thread', async () => {
  const monitor = new Monitor();
  const thread = start(['hold', monitor.buffer, 0]);
  await Promise.all(
    times(3, async () => {
      while (thread.isAlive()) await monitor.synchronizedAsync(() => setImmediate());
    }),
  );
  expect(thread.join(0).outcome).toBe('finished');
});

test('a task re-enters, in both forms, while others queue', async () => {
  const monitor = new Monitor();
  const outer = monitor.synchronizedAsync(async () => {
    await setTimeout(5);
    return monitor.synchronizedAsync(() => monitor.synchronized(() => 'in'));
  });
  expect(await Promise.all([outer, monitor.synchronizedAsync(() => 'next')])).toEqual([
    'in',
    'next',
  ]);
});

test('sections started side by side within another exclude each other', async () => {
  const monitor = new Monitor();
  const counter = cells();
  await monitor.synchronizedAsync(() =>
    Promise.all(times(20, () => monitor.synchronizedAsync(() => slowIncrement(counter)))),
  );
  expect(counter[0]).toBe(20);
});

test('work that outlives its section holds nothing', async () => {
  const monitor = new Monitor();
  let later!: Promise<boolean[]>;
  await monitor.synchronizedAsync(() => {
    later = setTimeout(5).then(async () => [monitor.isHeld(), await monitor.tryEnterAsync()]);
  });
  expect(await monitor.synchronizedAsync(() => later)).toEqual([false, false]);
});

test('another task can neither use the hold of a section nor block on it', async () => {
  const monitor = new Monitor();
  const section = monitor.synchronizedAsync(() => setTimeout(5));
  expect(() => monitor.notify()).toThrow(withCode('NOT_OWNER'));
  expect(() => monitor.exit()).toThrow(withCode('NOT_OWNER'));
  expect(() => monitor.enter()).toThrow(withCode('WOULD_DEADLOCK'));
  expect(monitor.tryEnter(10)).toBe(false);
  await expect(monitor.waitAsync()).rejects.toThrow(withCode('NOT_OWNER'));
  await section;
});

test('a task waits for a blocking hold of its own thread', async () => {
  const monitor = new Monitor();
  monitor.enter();
  const task = monitor.synchronizedAsync(() => 'in');
  expect(await Promise.race([task, setTimeout(20, 'out')])).toBe('out');
  monitor.exit();
  expect(await task).toBe('in');
});

test('an entry that times out or is aborted leaves the queue', async () => {
  const monitor = new Monitor();
  const holder = await reach(start(['hold', monitor.buffer]), 'WAITING');
  const timedOut = monitor.tryEnterAsync(10);
  const aborted = monitor.enterAsync({ signal: AbortSignal.timeout(10) });
  const patient = monitor.synchronizedAsync(() => 'in');
  await expect(aborted).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(await timedOut).toBe(false);
  holder.interrupt();
  expect(await patient).toBe('in');
  expect(monitor.tryEnter()).toBe(true);
});

test('a pending task on a blocked thread does not take the wake-up of another thread', async () => {
  const monitor = new Monitor();
  const holder = await reach(start(['hold', monitor.buffer]), 'WAITING');
  const task = monitor.synchronizedAsync(() => {});
  const entrant = await reach(start(['hold', monitor.buffer, 0]), 'BLOCKED');
  holder.interrupt();
  expect(entrant.join(30_000).outcome).toBe('finished');
  await task;
});

test('waitAsync releases every level and restores them', async () => {
  const monitor = new Monitor();
  await monitor.synchronizedAsync(async () => {
    await monitor.synchronizedAsync(async () => {
      monitor.enter();
      start(['notifyOnceEntered', monitor.buffer]);
      expect(await monitor.waitAsync()).toBe(true);
      monitor.exit();
    });
    expect(await resultOf(start(['tryEnter', monitor.buffer, 0]))).toBe(false);
  });
  expect(await resultOf(start(['tryEnter', monitor.buffer, 0]))).toBe(true);
});

test('waitAsync works after enterAsync, and between tasks', async () => {
  const monitor = new Monitor();
  await monitor.enterAsync();
  const notifier = monitor.synchronizedAsync(() => monitor.notify());
  expect([await monitor.waitAsync(), await monitor.waitAsync(5)]).toEqual([true, false]);
  monitor.exit();
  await notifier;
  expect(monitor.isHeld()).toBe(false);
});

test('an aborted waiter rejects holding the monitor, and takes no notify', async () => {
  const monitor = new Monitor();
  const signal = AbortSignal.timeout(10);
  const aborted = monitor.synchronizedAsync(() =>
    monitor.waitAsync(undefined, { signal }).catch(() => monitor.isHeld()),
  );
  const patient = monitor.synchronizedAsync(() => monitor.waitAsync());
  expect(await aborted).toBe(true);
  await monitor.synchronizedAsync(() => monitor.notify());
  expect(await patient).toBe(true);
});

test('a section may end while a task that it started is waiting', async () => {
  const monitor = new Monitor();
  let waiter!: Promise<boolean>;
  await monitor.synchronizedAsync(() => {
    waiter = monitor.synchronizedAsync(() => monitor.waitAsync());
  });
  await monitor.synchronizedAsync(() => monitor.notify());
  expect(await waiter).toBe(true);
  expect(await resultOf(start(['tryEnter', monitor.buffer, 0]))).toBe(true);
});

test('refuses a waiter past maxWaiters, and keeps the others', async () => {
  const monitor = new Monitor({ maxWaiters: 2 });
  const wait = () => monitor.synchronizedAsync(() => monitor.waitAsync());
  const waiters = [wait(), wait()];
  await expect(wait()).rejects.toThrow(withCode('TOO_MANY_WAITERS'));
  await monitor.synchronizedAsync(() => monitor.notifyAll());
  expect(await Promise.all(waiters)).toEqual([true, true]);
});
