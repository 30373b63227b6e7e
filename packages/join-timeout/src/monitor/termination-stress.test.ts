import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Monitor, Thread, type ThreadError } from '@injectpoint/join-timeout';
import { expect, test } from 'vitest';
import { cells, fixture, reachValue } from '../fixtures/support.ts';
import { LEFT, repair, REPAIRS, RIGHT, seeded, TORN } from '../fixtures/victim.mjs';

const SEED = Number(process.env['STRESS_SEED'] ?? 20_261);
const KILLS = Number(process.env['STRESS_KILLS'] ?? 30);
const VICTIMS = 4;

test(
  `threads and plain workers terminated at random never wedge or tear a monitor (seed ${SEED})`,
  { timeout: KILLS * 3000 },
  async () => {
    const random = seeded(SEED);
    const monitor = new Monitor({ maxWaiters: VICTIMS });
    const books = cells(4);
    const errors: unknown[] = [];

    async function startVictim() {
      const data = {
        buffer: monitor.buffer,
        books,
        busy: cells(),
        seed: Math.ceil(random() * 2e9),
      };
      let kill: () => Promise<unknown>;
      if (random() < 0.5) {
        const worker = new Worker(fixture('victim.mjs'), {
          workerData: { ...data, isPlain: true },
        });
        worker.on('error', (error) => errors.push(error));
        kill = () => worker.terminate();
      } else {
        const thread = new Thread(fixture('victim.mjs'), { data }).start();
        kill = async () => {
          await thread.terminate();
          if ((thread.error as ThreadError).code !== 'THREAD_TERMINATED') errors.push(thread.error);
        };
      }
      await reachValue(data.busy);
      return kill;
    }

    // Started from inside the monitor, or the others would spin for as long as a worker takes to boot.
    const victims = await monitor.synchronizedAsync(() =>
      Promise.all(Array.from({ length: VICTIMS }, startVictim)),
    );
    // About one kill in four hits the holder, and the run goes on if none has.
    for (let kills = 0; kills < KILLS || (books[REPAIRS] === 0 && kills < 2 * KILLS); kills++) {
      await setTimeout(10 + random() * 10);
      const index = Math.floor(random() * VICTIMS);
      await victims[index]!();
      // It would time out on a lock that was left held.
      await monitor.recoverAsync(() => repair(books), { signal: AbortSignal.timeout(20_000) });
      victims[index] = await monitor.synchronizedAsync(startVictim);
    }
    await setTimeout(10);
    await Promise.all(victims.map((kill) => kill()));
    await monitor.recoverAsync(() => repair(books), { signal: AbortSignal.timeout(20_000) });

    expect({ errors, torn: books[TORN], left: books[LEFT] }).toEqual({
      errors: [],
      torn: 0,
      left: books[RIGHT],
    });
    expect(books[REPAIRS]).toBeGreaterThan(0);

    // Every seat is free again, and each notify reaches a living waiter.
    const waiters = victims.map(() => monitor.synchronizedAsync(() => monitor.waitAsync(20_000)));
    await monitor.synchronizedAsync(() => waiters.forEach(() => monitor.notify()));
    expect(await Promise.all(waiters)).toEqual(victims.map(() => true));
  },
);
