import { setTimeout } from 'node:timers/promises';
import { Monitor } from '@injectpoint/join-timeout';
import { describe, expect, test } from 'vitest';
import { withCode } from '../fixtures/support.ts';

const abandoned = withCode('WAIT_ABANDONED');
const loseRace = (monitor: Monitor) => Promise.race([monitor.waitAsync(), setTimeout(5)]);

/** Nothing is left that could take a notify, a seat or the lock. */
async function expectNoTrace(monitor: Monitor) {
  await setTimeout(5);
  const waiter = monitor.synchronizedAsync(() => monitor.waitAsync(30_000));
  await monitor.synchronizedAsync(() => monitor.notify());
  expect(await waiter).toBe(true);
  expect([monitor.isHeld(), await monitor.tryEnterAsync()]).toEqual([false, true]);
}

describe('going on without awaiting waitAsync is an error', () => {
  test.each<[string, (monitor: Monitor) => Promise<unknown>]>([
    ['at the end of the section', (m) => m.synchronizedAsync(() => loseRace(m))],
    ['if the promise is dropped', (m) => m.synchronizedAsync(() => void m.waitAsync())],
    ['at a notify', (m) => m.synchronizedAsync(() => loseRace(m).then(() => m.notify()))],
    ['at the next wait', (m) => m.synchronizedAsync(() => loseRace(m).then(() => loseRace(m)))],
    ['in a blocking section', async (m) => m.synchronized(() => void m.waitAsync())],
    ...(['enter', 'enterAsync'] as const).map((enter): [string, (m: Monitor) => Promise<void>] => [
      `at the exit after ${enter}`,
      async (m) => {
        await m[enter]();
        await loseRace(m);
        m.exit();
      },
    ]),
  ])('%s', async (_, use) => {
    const monitor = new Monitor({ maxWaiters: 1 });
    await expect(use(monitor)).rejects.toThrow(abandoned);
    await expectNoTrace(monitor);
  });

  test('unless the section throws an error of its own, which is kept', async () => {
    const monitor = new Monitor({ maxWaiters: 1 });
    const late = setTimeout(5).then(() => Promise.reject(new Error('late')));
    const section = monitor.synchronizedAsync(() => Promise.race([monitor.waitAsync(), late]));
    await expect(section).rejects.toThrow('late');
    await expectNoTrace(monitor);
  });

  test('and the code after the abandoned wait never runs', async () => {
    const monitor = new Monitor();
    let helper!: Promise<unknown>;
    const section = monitor.synchronizedAsync(() => {
      helper = monitor.waitAsync().then(() => 'ran');
      return Promise.race([helper, setTimeout(5)]);
    });
    await expect(section).rejects.toThrow(abandoned);
    await expect(helper).rejects.toThrow(abandoned);
  });

  test('and the section around it has the monitor when it hears', async () => {
    const monitor = new Monitor();
    const outer = monitor.synchronizedAsync(() =>
      monitor
        .synchronizedAsync(() => loseRace(monitor))
        .catch((error) => [error, monitor.isHeld()]),
    );
    const other = monitor.synchronizedAsync(() => setTimeout(30));
    expect(await outer).toEqual([abandoned, true]);
    await other;
  });

  test('also for a section that races a nested one', async () => {
    const monitor = new Monitor();
    let inner!: Promise<boolean>;
    const outer = monitor.synchronizedAsync(() => {
      inner = monitor.synchronizedAsync(() => monitor.waitAsync());
      return Promise.race([inner, setTimeout(5)]);
    });
    await expect(outer).rejects.toThrow(abandoned);
    await monitor.synchronizedAsync(() => monitor.notify());
    expect(await inner).toBe(true);
  });

  test("and its exit does not give up another task's level", async () => {
    const monitor = new Monitor();
    const racer = async () => {
      await monitor.enterAsync();
      await loseRace(monitor);
      monitor.exit();
    };
    const raced = racer();
    await monitor.enterAsync();
    await expect(raced).rejects.toThrow(abandoned);
    expect(monitor.isHeld()).toBe(true);
    monitor.exit();
    await expectNoTrace(monitor);
  });

  test('and a notify that it took goes to the next waiter', async () => {
    const monitor = new Monitor();
    const { promise: giveUp, resolve } = Promise.withResolvers<void>();
    const racer = monitor.synchronizedAsync(() => Promise.race([monitor.waitAsync(), giveUp]));
    const next = monitor.synchronizedAsync(() => monitor.waitAsync(30_000));
    await monitor.synchronizedAsync(async () => {
      monitor.notify();
      resolve();
      await expect(racer).rejects.toThrow(abandoned);
    });
    expect(await next).toBe(true);
  });
});

test('a race that the wait wins, and a task that it starts to notify it, are fine', async () => {
  const monitor = new Monitor();
  const section = monitor.synchronizedAsync(() => {
    void setTimeout(5).then(() => monitor.synchronizedAsync(() => monitor.notify()));
    return Promise.race([monitor.waitAsync(), new Promise(() => {})]);
  });
  expect(await section).toBe(true);
});

describe('the until option ends a wait holding the monitor', () => {
  test('with false when the promise resolves', async () => {
    const monitor = new Monitor();
    const section = monitor.synchronizedAsync(async () => [
      await monitor.waitAsync({ until: setTimeout(5) }),
      monitor.isHeld(),
    ]);
    expect(await section).toEqual([false, true]);
  });

  test('with its reason when it rejects', async () => {
    const monitor = new Monitor();
    const section = monitor.synchronizedAsync(() =>
      monitor
        .waitAsync(30_000, { until: Promise.reject('gone') })
        .catch((reason) => [reason, monitor.isHeld()]),
    );
    expect(await section).toEqual(['gone', true]);
  });

  test.each([{ until: 5 }, { signal: {} }])(
    'and %j is refused before letting go',
    async (options) => {
      const monitor = new Monitor();
      await monitor.synchronizedAsync(async () => {
        await expect(monitor.waitAsync(options as never)).rejects.toThrow(
          withCode('INVALID_ARGUMENT'),
        );
        expect(monitor.isHeld()).toBe(true);
      });
    },
  );
});
