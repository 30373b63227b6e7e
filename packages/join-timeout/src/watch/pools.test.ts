import { Monitor } from '@injectpoint/join-timeout';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cells, fixture, reachValue, withCode } from '../fixtures/support.ts';

const options = { filename: fixture('pool-task.mjs').href, minThreads: 2, maxThreads: 2 };

describe.each([
  ['piscina', () => new Piscina(options)],
  ['tinypool', () => new Tinypool(options)],
])('an aborted %s task', (_, createPool) => {
  async function setUp() {
    const pool = createPool();
    onTestFinished(() => pool.destroy());
    // The workers are up before this thread has a monitor.
    await new Promise((resolve) => setTimeout(resolve, 20));
    const monitor = new Monitor();
    async function run(how: string) {
      const [arrived, controller] = [cells(), new AbortController()];
      const task = { how, buffer: monitor.buffer, arrived };
      const outcome = pool
        .run(task, { signal: controller.signal })
        .catch((error: unknown) => error);
      await reachValue(arrived);
      return { outcome, abort: () => controller.abort() };
    }
    return { monitor, run };
  }

  test('that holds a monitor frees it, and the next task is told', async () => {
    const { monitor, run } = await setUp();
    const [waiter, holder] = [await run('wait'), await run('hold')];
    holder.abort();
    expect(await holder.outcome).toMatchObject({ name: 'AbortError' });
    expect(await waiter.outcome).toMatchObject({
      message: expect.stringMatching(/"worker-\d+" ended while holding/),
    });
    // What the docs warn of: the task has the code, and the pool does not pass it on.
    expect(await waiter.outcome).not.toHaveProperty('code');
    expect(await (await run('code')).outcome).toBe('OWNER_DIED');
    await expect(monitor.enterAsync()).rejects.toThrow(withCode('OWNER_DIED'));
    await monitor.recoverAsync();
    expect(await (await run('pass')).outcome).toBe('in');
  });

  test('that waits takes no notify', async () => {
    const { monitor, run } = await setUp();
    const [first, second] = [await run('wait'), await run('wait')];
    await monitor.synchronizedAsync(() => {
      first.abort();
      monitor.notify();
      return first.outcome.then(() => new Promise((resolve) => setTimeout(resolve, 200)));
    });
    expect(await second.outcome).toBe(true);
  });
});
