import { setTimeout } from 'node:timers/promises';
import { Monitor, type Thread } from '@injectpoint/join-timeout';
import { expect, test } from 'vitest';
import type runQueue from '../fixtures/bounded-queue.ts';
import { NOTIFIED, STOP, WAITING } from '../fixtures/notify-counter.ts';
import { cells, fixture, resultOf, start, startModule } from '../fixtures/support.ts';

async function keepInterrupting(threads: Thread[]) {
  for (let turn = 0; threads.some((thread) => thread.isAlive()); turn++) {
    threads[turn % threads.length]!.interrupt();
    await setTimeout(1);
  }
}

/** Holds them back until all have booted, so that none runs alone. */
function incrementTogether(count: number, monitor: Monitor, counter: Int32Array, times: number) {
  return monitor.synchronizedAsync(async () => {
    const all = Array.from({ length: count }, () =>
      start(['increment', monitor.buffer, counter, times]),
    );
    await Promise.all(all.map((thread) => thread.running()));
    return all;
  });
}

test('four threads making 250,000 guarded increments each give 1,000,000', async () => {
  const monitor = new Monitor();
  const counter = cells();
  const threads = await incrementTogether(4, monitor, counter, 250_000);
  await Promise.all(threads.map(resultOf));
  expect(counter[0]).toBe(1_000_000);
});

test('a bounded queue with random timeouts and interrupts delivers every item once', async () => {
  const count = 3000;
  const shared = { buffer: new Monitor().buffer, queue: cells(2 + 3), count };
  const threads = [{ firstItem: 0 }, { firstItem: count }, {}, {}].map((role, index) =>
    startModule(fixture('bounded-queue.ts'), { data: { ...shared, ...role, seed: index + 1 } }),
  );
  await keepInterrupting(threads);
  const reports = (await Promise.all(threads.map(resultOf))) as ReturnType<typeof runQueue>[];
  const items = reports.flatMap((report) => report.items).sort((a, b) => a - b);
  expect(items).toEqual(Array.from({ length: 2 * count }, (_, item) => item));
  expect(reports.some(({ timeouts }) => timeouts > 0)).toBe(true);
  expect(reports.some(({ interrupts }) => interrupts > 0)).toBe(true);
});

test('each notify wakes exactly one waiter while timeouts and interrupts race it', async () => {
  const monitor = new Monitor();
  const counts = cells(3);
  const [patient, ...impatient] = [true, false, false].map((patient) =>
    startModule(fixture('notify-counter.ts'), {
      data: { buffer: monitor.buffer, counts, patient },
    }),
  );
  await Promise.all(impatient.map((thread) => thread.running()));
  // With the patient thread waiting and every earlier notify taken, this one has a waiter to go to.
  let sent = 0;
  for (const giveUpAt = performance.now() + 40_000; sent < 2000 && performance.now() < giveUpAt;) {
    monitor.synchronized(() => {
      if (counts[WAITING] === 0 || counts[NOTIFIED] !== sent) return void monitor.wait(0.05);
      if (sent % 3 === 0) impatient[sent % 2]!.interrupt();
      monitor.notify();
      sent++;
    });
  }
  await expect.poll(() => Atomics.load(counts, NOTIFIED), { timeout: 10_000 }).toBe(2000);
  monitor.synchronized(() => (counts[STOP] = 1));
  patient!.interrupt();
  await Promise.all([patient!, ...impatient].map(resultOf));
  expect(counts[NOTIFIED]).toBe(2000);
});

test('threads terminated at any point of entering and leaving never wedge the monitor', async () => {
  const monitor = new Monitor();
  for (let round = 0; round < 5; round++) {
    const counter = cells();
    const threads = await incrementTogether(2, monitor, counter, Infinity);
    while (Atomics.load(counter, 0) === 0) await setTimeout(1);
    await setTimeout(round);
    await Promise.all(threads.map((thread) => thread.terminate()));
    monitor.recover();
    expect(monitor.synchronized(() => 'in')).toBe('in');
  }
});
