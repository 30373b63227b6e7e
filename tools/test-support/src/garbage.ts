import { setTimeout } from 'node:timers/promises';

/** Collects several times, with turns between: a WeakRef holds its target until the turn ends. */
export async function collectGarbage(): Promise<void> {
  if (!globalThis.gc) throw new Error('Start Node with --expose-gc.');
  for (let round = 0; round < 4; round++) {
    await setTimeout(5);
    globalThis.gc();
  }
}
