import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Thread } from '@injectpoint/join-timeout';
import type { JoinCase, Observation } from './cases.ts';
import { createLatch, type Role } from './threads.ts';

export async function observeJava(cases: JoinCase[]): Promise<Observation[]> {
  const source = fileURLToPath(new URL('JoinCases.java', import.meta.url));
  const args = cases.map(({ timeout, started, sleep, hold, linger, joinAt, interruptAt, peekAt }) =>
    [timeout, Number(started), sleep, hold, linger, joinAt, interruptAt ?? -1, peekAt ?? -1].join(),
  );
  // The cases only sleep, so the optimising compiler would be most of the cost.
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
  const { stdout } = await promisify(execFile)('java', [...flags, source, ...args]);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Observation);
}

export async function observeOurs(cases: JoinCase[]): Promise<Observation[]> {
  const observations = [];
  for (const joinCase of cases) observations.push(await observe(joinCase));
  return observations;
}

async function observe(joinCase: JoinCase): Promise<Observation> {
  const data: Role = { role: 'joiner', joinCase, latch: createLatch() };
  const joiner = new Thread<Observation>(new URL('threads.ts', import.meta.url), { data }).start();
  const joined = joiner.joinAsync();
  await Promise.race([Atomics.waitAsync(data.latch, 0, 0).value, joined]);
  const { interruptAt, peekAt } = joinCase;
  const [peeked, { error }] = await Promise.all([
    peekAt === undefined ? {} : setTimeout(peekAt).then(() => ({ state: joiner.state })),
    joined,
    interruptAt === undefined ? undefined : setTimeout(interruptAt).then(() => joiner.interrupt()),
  ]);
  if (error) throw error;
  return { ...joiner.result!, ...peeked };
}
