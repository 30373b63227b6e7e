import type { ThreadState } from '../thread/control.ts';
import { currentControl } from '../thread/current.ts';
import { type JoinResult, Thread } from '../thread/thread.ts';
import type { DemoInput } from './demo-thread.ts';
import { type Activity, clockMs, type Mark, type Timeline, toLane } from './timeline.ts';

export interface Durations {
  sleepMs: number;
  holdMs: number;
  timeoutMs: number;
}

const ACTIVITIES: Partial<Record<ThreadState, Activity>> = {
  WAITING: 'waiting',
  TIMED_WAITING: 'waiting',
  BLOCKED: 'blocked',
};

/** Joins a real thread that sleeps and then holds its monitor, and records what both sides do. */
export async function record(method: 'javaJoin' | 'join', durations: Durations): Promise<Timeline> {
  const { sleepMs, holdMs, timeoutMs } = durations;
  const data: DemoInput = { sleepMs, holdMs, go: new Int32Array(new SharedArrayBuffer(4)) };
  const thread = new Thread<Mark[]>(new URL('demo-thread.js', import.meta.url), {
    name: 'T',
    data,
  });
  await thread.start().running();

  const marks: Mark[] = [];
  currentControl.onState = (state) => marks.push({ atMs: clockMs(), activity: ACTIVITIES[state] });
  const originMs = clockMs();
  Atomics.store(data.go, 0, 1);
  Atomics.notify(data.go, 0);
  const joined = thread[method](timeoutMs);
  currentControl.onState = undefined;

  const { error } = await thread.joinAsync();
  if (error) throw error;
  return {
    call: `${method}(${timeoutMs})`,
    summary: summarize(joined),
    timeoutMs,
    lanes: [toLane('T', thread.result ?? [], originMs), toLane('main', marks, originMs)],
  };
}

function summarize({ elapsedMs, reacquireMs, heldBy }: JoinResult): string {
  const returned = `returned after ${Math.round(elapsedMs)} ms`;
  if (heldBy === undefined) return returned;
  return `${returned}, blocked for ${Math.round(reacquireMs)} ms on the monitor held by ${heldBy}`;
}
