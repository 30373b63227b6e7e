import { resourceLimits } from 'node:worker_threads';

/** V8's default for the main thread, and what Node keeps back from the stack of a worker. */
const MAIN_STACK_KB = 984;
const WORKER_RESERVE_KB = 192;

/** How much stack JavaScript has on this thread. */
export const stackKb: number = resourceLimits.stackSizeMb
  ? resourceLimits.stackSizeMb * 1024 - WORKER_RESERVE_KB
  : MAIN_STACK_KB;

/** V8 asks for 40 KB to compile a function, which it does at the first call. */
const STEP_KB = 48;

let filler: unknown[] | undefined;

/** Arguments go on the stack, eight bytes each, so this is a call of a known size. */
function callBelowOneStep<T>(body: () => T): T {
  filler ??= Array.from({ length: (STEP_KB * 1024) / 8 });
  return Reflect.apply(body, undefined, filler) as T;
}

const nothing = (): void => {};
const oneStep = (): void => callBelowOneStep(nothing);

/** Overflows now, if it is going to, rather than between two changes that belong together. */
export function requireStack(steps: 1 | 2 = 1): void {
  callBelowOneStep(steps === 1 ? nothing : oneStep);
}

/** Runs `body` with about `kb` of stack, to learn what a thread with no more than that can copy. */
export function withStackOf<T>(kb: number, body: () => T): T {
  const descend = (left: number): T =>
    left - STEP_KB / 2 > kb ? callBelowOneStep(() => descend(left - STEP_KB)) : body();
  return descend(stackKb);
}
