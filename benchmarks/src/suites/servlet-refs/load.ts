import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Contender } from '../../harness/suite.ts';
import type { Server } from './launch.ts';

export interface Load {
  readonly server: Server;
  readonly path: string;
  readonly headers: Record<string, string>;
  /** Sent in turn, one with each request. */
  readonly cookies?: readonly string[];
}

const COOKIES_SCRIPT = fileURLToPath(new URL('cookies.lua', import.meta.url));
const SLICE_MS = 50;
const SLICES = 20;

/** A load generator in JavaScript is slower than these servers, and would make all look alike. */
function startWrk(
  { server, path, headers, cookies }: Load,
  seconds: number,
): { requests: Promise<number>; stop(): void } {
  const headerArgs = Object.entries(headers).flatMap(([name, value]) => [
    '-H',
    `${name}: ${value}`,
  ]);
  const args = ['-t1', '-c50', `-d${seconds}s`, '--timeout=60s', ...headerArgs, server.url + path];
  if (cookies) args.push('-s', COOKIES_SCRIPT, '--', ...cookies);
  const running = promisify(execFile)('wrk', args);
  if (running.child.pid === undefined) {
    running.catch(() => {});
    throw new Error('wrk did not start. Install it (Debian: apt-get install wrk).');
  }
  return {
    requests: running.then(({ stdout }) => {
      assert.doesNotMatch(stdout, /Non-2xx|Socket errors/);
      return Number(/(\d+) requests in/.exec(stdout)?.[1]);
    }),
    stop: () => running.child.kill('SIGINT'),
  };
}

/** Loads one server by itself, and gives the number of requests that it answered. */
export function hammer(load: Load, seconds: number): Promise<number> {
  return startWrk(load, seconds).requests;
}

/**
 * A shared machine's speed swings by more from one second to the next than these servers differ.
 * So all are kept under load, and take turns to run for a few hundredths of a second each.
 */
async function takeTurns(loads: Load[]): Promise<number[]> {
  const ranMs = loads.map(() => 0);
  try {
    for (const { server } of loads) server.signal('SIGSTOP');
    const clients = loads.map((load) => startWrk(load, 60));
    await setTimeout(100);
    for (let slice = 0; slice < SLICES; slice++) {
      for (const [index, { server }] of loads.entries()) {
        const start = performance.now();
        server.signal('SIGCONT');
        await setTimeout(SLICE_MS);
        server.signal('SIGSTOP');
        ranMs[index] = (ranMs[index] ?? 0) + performance.now() - start;
      }
    }
    for (const client of clients) client.stop();
    const requests = await Promise.all(clients.map((client) => client.requests));
    return requests.map((count, index) => (count * 1000) / (ranMs[index] ?? Number.NaN));
  } finally {
    for (const { server } of loads) server.signal('SIGCONT');
  }
}

/** Requests per second. Whichever contender a round asks first takes that round for them all. */
export function throughput(loads: Record<string, Load>): Record<string, Contender> {
  const names = Object.keys(loads);
  const unclaimed = new Map<string, number | undefined>();
  let isWarm = false;
  const sample = async (name: string): Promise<number> => {
    // A server that has not been compiled in full yet is not the one that people run.
    if (!isWarm) for (const load of Object.values(loads)) await hammer(load, 2);
    isWarm = true;
    if (!unclaimed.has(name)) {
      const rates = await takeTurns(Object.values(loads));
      for (const [index, each] of names.entries()) unclaimed.set(each, rates[index]);
    }
    const rate = unclaimed.get(name) ?? Number.NaN;
    unclaimed.delete(name);
    return rate;
  };
  return Object.fromEntries(names.map((name) => [name, () => sample(name)]));
}
