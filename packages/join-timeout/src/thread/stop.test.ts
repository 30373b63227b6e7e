import { Thread } from '@injectpoint/join-timeout';
import { expect, test } from 'vitest';
import { fifo } from '../fixtures/fifo.ts';
import { cells, inline, reachValue, startBody, withCode } from '../fixtures/support.ts';

const patient = { graceMs: 30_000, timeoutMs: 40_000 };

async function started(body: string, path?: string) {
  const ready = cells();
  const source = `const fs = await import('node:fs'); data.ready[0] = 1; ${body}`;
  const thread = startBody(source, { data: { ready, path } });
  await reachValue(ready);
  await thread.joinAsync(50);
  return thread;
}

test('a thread that heeds the interrupt has finished, without waiting out the grace', async () => {
  const thread = await started(`while (!self.isInterrupted()); return 'partial';`);
  const stopped = await thread.stop(patient);
  expect(stopped).toEqual({ outcome: 'finished', elapsedMs: expect.any(Number) });
  expect(stopped.elapsedMs).toBeLessThan(patient.graceMs);
  expect(thread.result).toBe('partial');
  expect((await thread.stop()).outcome).toBe('finished');
});

test('one that lets the interrupt end it has failed', async () => {
  const thread = await started('self.sleep(Infinity)');
  expect(await thread.stop(patient)).toMatchObject({
    outcome: 'failed',
    error: withCode('INTERRUPTED'),
  });
});

test("one that gave its signal to a call of Node's has the interrupt as the cause", async () => {
  const thread = await started(`const timers = await import('node:timers/promises');
    await timers.setTimeout(60_000, 0, { signal: self.signal });`);
  expect(await thread.stop(patient)).toMatchObject({
    outcome: 'failed',
    error: { code: 'ABORT_ERR', cause: withCode('INTERRUPTED') },
  });
});

test('one that ignores it is terminated after the grace, for every caller', async () => {
  const thread = await started('for (;;);');
  const [first, second] = await Promise.all([
    thread.stop({ graceMs: 100, timeoutMs: 30_000 }),
    thread.stop(patient),
  ]);
  expect(first).toMatchObject({ outcome: 'terminated', error: withCode('THREAD_TERMINATED') });
  expect(first.elapsedMs).toBeGreaterThanOrEqual(100);
  expect([second.outcome, thread.isAlive()]).toEqual(['terminated', false]);
});

test('a pending request in the thread pool does not make it stuck', async () => {
  const { path, release } = fifo();
  const thread = await started('await fs.promises.open(data.path)', path);
  expect((await thread.stop({ graceMs: 0, timeoutMs: 30_000 })).outcome).toBe('terminated');
  release();
});

test('one in a native call is stuck at the timeout, and ends when the call does', async () => {
  const { path, release } = fifo();
  const thread = await started('fs.openSync(data.path); for (;;);', path);
  const stopped = await thread.stop({ graceMs: 20, timeoutMs: 200 });
  release();
  expect(stopped).toEqual({ outcome: 'stuck', elapsedMs: expect.any(Number) });
  expect(stopped.elapsedMs).toBeGreaterThanOrEqual(200);
  expect((await thread.joinAsync()).error).toEqual(withCode('THREAD_TERMINATED'));
});

test('a grace longer than the timeout still leaves time to terminate', async () => {
  const thread = await started('Atomics.wait(data.ready, 0, 1)');
  expect((await thread.stop({ graceMs: 60_000, timeoutMs: 2000 })).outcome).toBe('terminated');
});

test("a thread that rethrows its child's termination has failed", async () => {
  const body = `const child = new Thread('data:,'); await child.terminate(); throw child.error;`;
  expect((await startBody(body).stop(patient)).outcome).toBe('failed');
});

test('a thread that was not started never will be', async () => {
  const thread = new Thread(inline(''));
  expect((await thread.stop()).outcome).toBe('terminated');
  expect(() => thread.start()).toThrow(withCode('ALREADY_STARTED'));
});

test.each([
  [{ graceMs: -1 }, 'INVALID_TIMEOUT'],
  [{ timeoutMs: NaN }, 'INVALID_TIMEOUT'],
  [300, 'INVALID_ARGUMENT'],
])('refuses %j, and leaves the thread be', async (options, code) => {
  const thread = new Thread(inline(''));
  await expect(thread.stop(options as never)).rejects.toThrow(withCode(code));
  expect(thread.state).toBe('NEW');
});
