import { describe, failure } from '../errors.ts';

/** Checks a timeout and gives the `performance.now()` at which it ends. None means for ever. */
export function deadlineAfter(call: string, ms: number | undefined): number {
  if (ms === undefined) return Infinity;
  if (typeof ms !== 'number' || !(ms >= 0)) throw failure('INVALID_TIMEOUT', [call, describe(ms)]);
  return performance.now() + ms;
}
