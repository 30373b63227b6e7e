import { Monitor, threadDump } from '@injectpoint/join-timeout';
import { expect, test } from 'vitest';
import { cells, reach, resultOf, runProgram, start } from '../fixtures/support.ts';

test('lists what each thread holds and waits for, and names the deadlock', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => new Monitor({ name }).buffer);
  const gate = cells();
  const left = await reach(start(['enterBoth', a!, b!, gate], { name: 'left' }), 'TIMED_WAITING');
  const right = await reach(start(['enterBoth', b!, a!, gate], { name: 'right' }), 'TIMED_WAITING');
  await reach(start(['hold', a!], { name: 'bystander' }), 'BLOCKED');
  await reach(start(['wait', c!], { name: 'waiter' }), 'WAITING');
  expect(threadDump().deadlocks).toEqual([]);

  Atomics.store(gate, 0, 1);
  await Promise.all([reach(left, 'BLOCKED'), reach(right, 'BLOCKED')]);
  const dump = Monitor.from(c!).synchronized(threadDump);
  expect(dump.deadlocks).toEqual([['left', 'right']]);
  expect(dump.threads[1]).toEqual({
    name: 'left',
    state: 'BLOCKED',
    holds: ['a'],
    waitsFor: { kind: 'monitor', name: 'b', heldBy: 'right' },
  });
  expect(String(dump).split('\n')).toEqual([
    '"main" RUNNABLE',
    '  holds monitor "c"',
    '"left" BLOCKED',
    '  holds monitor "a"',
    '  waits for monitor "b", held by "right"',
    '"right" BLOCKED',
    '  holds monitor "b"',
    '  waits for monitor "a", held by "left"',
    '"bystander" BLOCKED',
    '  waits for monitor "a", held by "left"',
    '"waiter" WAITING',
    '  waits for monitor "c", held by "main"',
    'Deadlock: "left" -> "right" -> "left"',
  ]);
});

test('finds a deadlock that runs through a join', async () => {
  const { buffer } = new Monitor();
  start(['joinChild', buffer, 'hold', buffer], { name: 'parent' });
  await expect
    .poll(() => threadDump().deadlocks, { timeout: 30_000 })
    .toEqual([['parent', 'child']]);
});

test('works inside a thread', async () => {
  expect(await resultOf(start(['dump'], { name: 'watchdog' }))).toEqual(
    expect.arrayContaining(['main', 'watchdog']),
  );
});

test('works before any thread has started, and keeps a name on one line', () => {
  const source = `console.log(String(new Monitor({ name: 'a\\nb' }).synchronized(threadDump)));`;
  expect(runProgram(source).stdout).toBe('"main" RUNNABLE\n  holds monitor "a\\nb"\n');
});
