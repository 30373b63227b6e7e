import { fileURLToPath } from 'node:url';
import { Monitor, Thread, ThreadError, threadDump } from '@injectpoint/join-timeout';
import { describe, expect, test, vi } from 'vitest';
import {
  cells,
  fixture,
  reach,
  resultOf,
  start,
  startModule,
  withCode,
} from '../fixtures/support.ts';

describe('running', () => {
  test('gives the result of a function, sync or async', async () => {
    const value = new Map([['ids', [1n, new Date(0)]]]);
    const thread = start(['echo', value]);
    expect(thread.join()).toEqual({
      outcome: 'finished',
      elapsedMs: expect.any(Number),
      reacquireMs: 0,
    });
    expect(thread.result).toEqual(value);
    expect(await resultOf(start(['echoLater', 7]))).toBe(7);
    expect(await resultOf(start(['name'], { name: 'T' }))).toBe('T');
  });

  test('takes an absolute path, and a module compiled to CommonJS', async () => {
    const thread = new Thread(fileURLToPath(fixture('data/compiled.cjs'))).start();
    expect(await resultOf(thread)).toBe('from CommonJS');
  });

  test('resolves a class from the ContainerModule that its module exports', async () => {
    const data = { copies: 6, destroyed: cells() };
    const options = { name: 'till', data, execArgv: ['--import', 'tsx'] };
    expect(await resultOf(startModule(fixture('class-thread.ts'), options))).toBe('till: 42');
    expect(data.destroyed[0]).toBe(1);
  });

  test('moves what is in transferList', async () => {
    const { buffer } = new Uint8Array([1, 2]);
    const thread = start(['echo', buffer], { transferList: [buffer] });
    expect(buffer.byteLength).toBe(0);
    expect([...new Uint8Array((await resultOf(thread)) as ArrayBuffer)]).toEqual([1, 2]);
  });

  test('sees the environment as it is now, not as it was at the first start', async () => {
    await resultOf(start(['name']));
    vi.stubEnv('SHELF', 'poetry');
    expect(await resultOf(start(['environment', 'SHELF']))).toBe('poetry');
    vi.unstubAllEnvs();
  });

  test('ends with its function, whatever that left open', () => {
    expect(start(['leaveTimer']).join(30_000).outcome).toBe('finished');
  });

  test("goes through Java's states", async () => {
    const monitor = new Monitor();
    const thread = new Thread(fixture('jobs.ts'), { data: ['hold', monitor.buffer, 60_000] });
    expect([thread.state, thread.isAlive()]).toEqual(['NEW', false]);
    monitor.enter();
    expect([thread.start().state, thread.isAlive()]).toEqual(['RUNNABLE', true]);
    await reach(thread, 'BLOCKED');
    monitor.exit();
    await reach(thread, 'TIMED_WAITING');
    await thread.terminate();
    expect([thread.state, thread.isAlive()]).toEqual(['TERMINATED', false]);
    expect(() => thread.start()).toThrow(withCode('ALREADY_STARTED'));
  });

  test('can start and join threads of its own, which end with it', async () => {
    const { buffer } = new Monitor();
    expect(await resultOf(start(['joinChild', buffer, 'echo', 5]))).toBe(5);
    const parent = await reach(start(['joinChild', buffer, 'sleep']), 'WAITING');
    const names = () => threadDump().threads.map(({ name }) => name);
    expect(names()).toContain('child');
    await parent.terminate();
    await expect.poll(names, { timeout: 30_000 }).toEqual(['main']);
  });

  test('cannot start once terminated', async () => {
    const thread = new Thread(fixture('jobs.ts'));
    await thread.terminate();
    expect(thread.error).toEqual(withCode('THREAD_TERMINATED'));
    expect(() => thread.start()).toThrow(withCode('ALREADY_STARTED'));
  });

  test('refuses a relative path, and data that cannot be copied', () => {
    expect(() => new Thread('./worker.js')).toThrow(withCode('INVALID_ARGUMENT'));
    const thread = new Thread(fixture('jobs.ts'), { data: () => {} });
    expect(() => thread.start()).toThrow(withCode('NOT_CLONEABLE'));
    expect(thread.state).toBe('NEW');
  });
});

describe('interrupt', () => {
  test('ends a sleep, even one that begins later', async () => {
    const early = start(['sleep']);
    early.interrupt();
    const late = await reach(start(['sleep']), 'WAITING');
    late.interrupt();
    for (const thread of [early, late]) {
      expect(thread.join().error).toEqual(withCode('INTERRUPTED'));
      expect(thread.error).toBeInstanceOf(ThreadError);
      expect(thread.isInterrupted()).toBe(false);
    }
  });

  test('sets a flag that busy code can read and clear', async () => {
    const thread = start(['spin']);
    thread.interrupt();
    expect(await resultOf(thread)).toEqual([true, false]);
  });

  test('aborts the signal of async code', async () => {
    const thread = start(['awaitSignal']);
    await thread.running();
    expect(thread.join(100).outcome).toBe('timed-out');
    thread.interrupt();
    expect(await resultOf(thread)).toBe('INTERRUPTED');
  });

  test('ends a blocking join', async () => {
    const parent = await reach(start(['joinChild', new Monitor().buffer, 'sleep']), 'WAITING');
    parent.interrupt();
    expect(parent.join().error).toEqual(withCode('INTERRUPTED'));
  });
});

describe('a blocking join reports why a thread failed', () => {
  const terminated = () => {
    const thread = start(['sleep']);
    void thread.terminate();
    return thread;
  };
  const resourceLimits = { maxOldGenerationSizeMb: 32 };

  test.each<[string, () => Thread, object]>([
    [
      'out of memory',
      () => start(['exhaustMemory'], { resourceLimits }),
      { code: 'ERR_WORKER_OUT_OF_MEMORY' },
    ],
    ['terminate', terminated, { code: 'THREAD_TERMINATED' }],
    ['a syntax error', () => startModule(fixture('data/syntax-error.js')), { name: 'SyntaxError' }],
    [
      'a missing file',
      () => startModule(fixture('data/missing.js')),
      { code: 'ERR_MODULE_NOT_FOUND' },
    ],
    [
      'no default export',
      () => startModule(fixture('data/no-default.js')),
      { code: 'INVALID_THREAD_MODULE' },
    ],
    [
      'a class without run',
      () => startModule(fixture('data/no-run.js')),
      { code: 'INVALID_THREAD_MODULE' },
    ],
    [
      'a bad Node option',
      () => start(['name'], { execArgv: ['--nonsense'] }),
      { code: 'ERR_WORKER_INVALID_EXEC_ARGV' },
    ],
    [
      'process.exit',
      () => start(['exit']),
      { code: 'THREAD_EXITED', message: expect.stringContaining('code 3') },
    ],
    ['a promise that cannot settle', () => start(['neverSettle']), { code: 'THREAD_EXITED' }],
    ['an uncaught error', () => start(['throwLater']), { name: 'SyntaxError' }],
    ['an uncaught DOMException', () => start(['abortLater']), { name: 'AbortError' }],
    ['a thrown string', () => start(['throwText']), { code: 'THREAD_THREW', cause: 'oops' }],
    ['a result that cannot be copied', () => start(['returnFunction']), { code: 'NOT_CLONEABLE' }],
  ])('%s', (_, startThread, error) => {
    expect(startThread().join()).toMatchObject({ outcome: 'failed', error });
  });

  test.each([4000, 8000, 50_000])('a result nested %d deep', (depth) => {
    expect(start(['nest', depth]).join().error).toEqual(withCode('NOT_CLONEABLE'));
  });

  test('data nested too deep for the thread to read', async () => {
    expect(await resultOf(start(['nestForChild', 10_000]))).toBe('NOT_CLONEABLE');
  });

  test('but not for an uncaught error that the thread handles', async () => {
    expect(await resultOf(start(['surviveUncaught']))).toBe('survived');
  });

  test('keeping the members of an AggregateError, with their codes', () => {
    const { error } = start(['throwSeveral']).join();
    expect(error).toBeInstanceOf(AggregateError);
    expect((error as AggregateError).errors).toEqual([withCode('ECONNREFUSED'), 'late']);
  });

  test('keeping the class, fields, cause and stack of its error', () => {
    const { error } = start(['throwError']).join();
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ message: 'no room', code: 'E_ROOM', cause: { code: 'ENOSPC' } });
    expect(error?.stack).toMatch(/throwError .*jobs\.ts/);
  });
});
