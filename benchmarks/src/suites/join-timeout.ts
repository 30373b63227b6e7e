import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Monitor, Thread } from '@injectpoint/join-timeout';
import { type Contender, ratio, type Suite } from '../harness/suite.ts';

const BARE = 'bare atomic pair';
const PEERS = ['multithreading blockingLock', 'multithreading lock'];
const WARM_UP = 20_000;
const TIMEOUT_MS = 2;
const JOINS = 300;
const ROWS = 1_000_000;
const POLL_MS = 50;

const cell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/** Without tsx, so that every package runs as it was published. */
function start<Result>(file: string, data?: unknown): Thread<Result> {
  const module = new URL(`join-timeout/${file}`, import.meta.url);
  return new Thread<Result>(module, { data, execArgv: [] }).start();
}

/** Nanoseconds of wall time for each increment. Every sample checks that none was lost. */
async function increment(contender: string, threads: number, times: number): Promise<number> {
  const locks = { monitorBuffer: new Monitor().buffer, lockBuffer: cell().buffer };
  const data = {
    contender,
    threads,
    times,
    warmUp: WARM_UP,
    arrivals: cell(),
    counter: cell(),
    ...locks,
  };
  const spans = await Promise.all(
    Array.from({ length: threads }, async () => {
      const thread = start<{ from: number; to: number }>('increment.mjs', data);
      assert.ifError((await thread.joinAsync()).error);
      return thread.result!;
    }),
  );
  assert.equal(data.counter[0], threads * (times + WARM_UP));
  const elapsed =
    Math.max(...spans.map(({ to }) => to)) - Math.min(...spans.map(({ from }) => from));
  return elapsed / (threads * times);
}

function incrementers(
  names: string[],
  threads: number,
  times: (name: string) => number,
): Record<string, Contender> {
  return Object.fromEntries(
    names.map((name) => [name, () => increment(name, threads, times(name))]),
  );
}

/** The 99th percentile of how long after its timeout `wait` comes back, in milliseconds. */
function lateness(wait: () => string | Promise<string>): Contender {
  return async () => {
    const late: number[] = [];
    while (late.length < JOINS) {
      const calledAt = performance.now();
      const outcome = await wait();
      late.push(performance.now() - calledAt - TIMEOUT_MS);
      assert.equal(outcome, 'timed-out');
    }
    return late.sort((a, b) => a - b)[Math.ceil(JOINS * 0.99) - 1]!;
  };
}

/** The longest of the calls that it takes to learn that a thread has ended, in milliseconds. */
async function longestCall(hasEnded: () => boolean | Promise<boolean>): Promise<number> {
  for (let longest = 0; ;) {
    const calledAt = performance.now();
    const isOver = await hasEnded();
    longest = Math.max(longest, performance.now() - calledAt);
    if (isOver) return longest;
  }
}

function joiningRows(method: 'join' | 'joinAsync'): Contender {
  return async () => {
    const thread = start<unknown[]>('rows.mjs', ROWS);
    const longest = await longestCall(
      async () => (await thread[method](POLL_MS)).outcome !== 'timed-out',
    );
    assert.equal(thread.result?.length, ROWS);
    return longest;
  };
}

/** What one writes without this package: the worker's message, raced with a timer. */
async function racingRows(): Promise<number> {
  const rows = JSON.stringify(new URL('join-timeout/rows.mjs', import.meta.url));
  const source = `import(${rows}).then((m) => require('node:worker_threads').parentPort.postMessage(m.default(null, ${ROWS})))`;
  const message = once(new Worker(source, { eval: true, execArgv: [] }), 'message');
  const longest = await longestCall(() =>
    Promise.race([message.then(() => true), setTimeout(POLL_MS, false)]),
  );
  assert.equal(((await message) as unknown[][])[0]?.length, ROWS);
  return longest;
}

const suite: Suite = async (compare) => {
  await compare({
    title: 'Uncontended monitor: enter, increment, exit',
    charted: true,
    unit: 'ns',
    contenders: incrementers(['Monitor', BARE, ...PEERS], 1, (name) =>
      PEERS.includes(name) ? 100_000 : 5_000_000,
    ),
    targets: [ratio('Monitor', BARE, { atMost: 1.5 })],
  });

  await compare({
    title: 'Contended monitor: four threads, 250,000 increments each',
    unit: 'ns per increment',
    contenders: incrementers(['Monitor', ...PEERS], 4, () => 250_000),
    targets: PEERS.map((peer) => ratio('Monitor', peer, { atMost: 1 })),
    rounds: 5,
  });

  await compare({
    title: `Longest ${POLL_MS} ms join of a thread that returns a million rows`,
    unit: 'ms',
    contenders: {
      join: joiningRows('join'),
      joinAsync: joiningRows('joinAsync'),
      'Worker and Promise.race': racingRows,
    },
    targets: ['join', 'joinAsync'].map((label) => ({
      label,
      of: (round) => round(label),
      atMost: POLL_MS + 10,
    })),
    rounds: 3,
  });

  const holder = start('hold.mjs');
  try {
    while (holder.state !== 'WAITING') assert.ifError((await holder.joinAsync(5)).error);
    assert.equal(holder.monitor.tryEnter(), false);
    const idle = cell();
    await compare({
      title: `Lateness of a ${TIMEOUT_MS} ms join while the monitor is held, p99 of ${JOINS}`,
      unit: 'ms',
      contenders: {
        join: lateness(() => holder.join(TIMEOUT_MS).outcome),
        joinAsync: lateness(async () => (await holder.joinAsync(TIMEOUT_MS)).outcome),
        'Atomics.wait': lateness(() => Atomics.wait(idle, 0, 0, TIMEOUT_MS)),
      },
      targets: [
        {
          label: 'join - Atomics.wait',
          of: (round) => round('join') - round('Atomics.wait'),
          atMost: 5,
        },
      ],
    });
  } finally {
    await holder.terminate();
  }
};

export default suite;
