import { Thread } from '@injectpoint/join-timeout';
import { hasProgram } from '@injectpoint/test-support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cases, type Observation } from '../../java/cases.ts';
import { observeJava, observeOurs } from '../../java/observe.ts';
import { fixture, reach, start, withCode } from '../fixtures/support.ts';

describe.each(['join', 'joinAsync'] as const)('%s', (method) => {
  test('times out while the thread holds its monitor for ever', async () => {
    const thread = await reach(start(['holdOwn']), 'WAITING');
    const joined = await thread[method](100);
    expect(joined).toMatchObject({ outcome: 'timed-out', reacquireMs: 0 });
    expect(joined.elapsedMs).toBeGreaterThanOrEqual(100);
    expect((await thread[method](0)).outcome).toBe('timed-out');
  });

  test('sees the end while the joiner holds the monitor, however long the timeout', async () => {
    const thread = start(['sleep', 20]);
    thread.monitor.enter();
    expect((await thread[method](2 ** 40)).outcome).toBe('finished');
    thread.monitor.exit();
  });

  test('returns at once for a thread that was not started', async () => {
    expect((await new Thread(fixture('jobs.ts'))[method]()).outcome).toBe('finished');
  });

  test.each([NaN, -1])('refuses %d', async (ms) => {
    const join = async () => new Thread(fixture('jobs.ts'))[method](ms);
    await expect(join()).rejects.toThrow(withCode('INVALID_TIMEOUT'));
  });
});

test('joinAsync rejects on abort, and leaves the thread running', async () => {
  const thread = start(['sleep']);
  await expect(
    thread.joinAsync(undefined, { signal: AbortSignal.timeout(10) }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(thread.joinAsync(10, { signal: AbortSignal.abort('gone') })).rejects.toBe('gone');
  expect(thread.isAlive()).toBe(true);
});

test('a joinAsync that gives up does not wake the others, who still see the end', async () => {
  const thread = await reach(start(['sleep']), 'WAITING');
  const sleeps = vi.spyOn(Atomics, 'waitAsync');
  onTestFinished(() => sleeps.mockRestore());
  const patient = Array.from({ length: 50 }, () => thread.joinAsync());
  for (let turn = 0; turn < 10; turn++) await thread.joinAsync(2);
  expect(sleeps).toHaveBeenCalledTimes(1);
  thread.interrupt();
  for (const joined of await Promise.all(patient)) expect(joined.outcome).toBe('failed');
});

describe('javaJoin', () => {
  test('says that the thread itself held the monitor, and for how long', async () => {
    const thread = await reach(start(['holdOwn', 1500], { name: 'T' }), 'TIMED_WAITING');
    const joined = thread.javaJoin(10);
    expect(joined.heldBy).toBe('T');
    expect(joined.reacquireMs).toBeGreaterThan(500);
    expect(joined.elapsedMs).toBeGreaterThanOrEqual(joined.reacquireMs);
  });

  test('names a third thread that held the monitor', async () => {
    const thread = start(['sleep']);
    await reach(start(['hold', thread.monitor.buffer, 1500], { name: 'third' }), 'TIMED_WAITING');
    expect(thread.javaJoin(10)).toMatchObject({ outcome: 'timed-out', heldBy: 'third' });
  });

  test('names nobody when nobody held it', () => {
    expect(start(['sleep']).javaJoin(10)).toEqual({
      outcome: 'timed-out',
      elapsedMs: expect.any(Number),
      reacquireMs: 0,
    });
  });

  test('a thread that ends while its monitor is held still notifies the holder', () => {
    const thread = start(['sleep']);
    thread.monitor.synchronized(() => {
      thread.interrupt();
      thread.join();
      expect(thread.monitor.wait(30_000)).toBe(true);
    });
  });
});

describe('the cases measured on JDK 17', () => {
  // A busy machine can start the join late, or wake it late, but not by the 500 ms between cases.
  const near = (ms: number) =>
    expect.toSatisfy((actual: number) => actual > ms - 250 && actual < ms + 450, `near ${ms}`);
  const expected: Observation[] = [
    { ending: 'returns', ms: near(1700), state: 'BLOCKED' },
    { ending: 'returns', ms: near(500) },
    { ending: 'returns', ms: near(1450) },
    { ending: 'returns', ms: near(1950) },
    { ending: 'returns', ms: near(1000) },
    { ending: 'refuses', ms: near(0) },
    { ending: 'interrupted', ms: near(300) },
    { ending: 'interrupted', ms: near(1700) },
    { ending: 'returns', ms: near(0) },
  ];

  test.concurrent('hold for javaJoin', async () => {
    expect(await observeOurs(cases)).toEqual(expected);
  });

  test
    .runIf(hasProgram('javac', 'default-jdk-headless'))
    .concurrent('hold for the JDK on this machine', async () => {
      expect(await observeJava(cases)).toEqual(expected);
    });
});
