import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Monitor } from '@injectpoint/join-timeout';
import type { Contender, Suite, Target } from '../harness/suite.ts';

const COUNT = 20_000;
const PROGRAM = fileURLToPath(new URL('join-timeout/memory.mjs', import.meta.url));

function resident(what: { maxWaiters?: number; supervised?: boolean; bytes?: number }): Contender {
  const args = [PROGRAM, JSON.stringify({ count: COUNT, ...what })];
  return () => Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

const under = (atMost: number, names: string[]): Target[] =>
  names.map((label) => ({ label, of: (round) => round(label), atMost }));

const suite: Suite = async (compare) => {
  const { byteLength } = new Monitor({ maxWaiters: 8 }).buffer;
  await compare({
    title: `Resident memory of each of ${COUNT.toLocaleString('en')} live monitors`,
    unit: 'KB',
    contenders: {
      Monitor: resident({}),
      'Monitor, threads in use': resident({ supervised: true }),
      'maxWaiters: 8': resident({ maxWaiters: 8 }),
      'maxWaiters: 8, threads in use': resident({ maxWaiters: 8, supervised: true }),
      [`bare shared buffer of ${byteLength} bytes`]: resident({ bytes: byteLength }),
    },
    targets: [
      ...under(16, ['Monitor', 'Monitor, threads in use']),
      ...under(3, ['maxWaiters: 8', 'maxWaiters: 8, threads in use']),
    ],
    rounds: 3,
  });
};

export default suite;
