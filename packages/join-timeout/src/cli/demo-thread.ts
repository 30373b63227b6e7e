import type { ThreadSelf } from '../worker/self.ts';
import { type Activity, clockMs, type Mark } from './timeline.ts';

export interface DemoInput {
  sleepMs: number;
  holdMs: number;
  /** Set to 1 as the join is called, so that the time a worker takes to start plays no part. */
  go: Int32Array;
}

export default function run(self: ThreadSelf, { sleepMs, holdMs, go }: DemoInput): Mark[] {
  const marks: Mark[] = [];
  const mark = (activity?: Activity): number => marks.push({ atMs: clockMs(), activity });
  Atomics.wait(go, 0, 0);
  mark('sleeping');
  self.sleep(sleepMs);
  self.monitor.synchronized(() => {
    mark('holding');
    self.sleep(holdMs);
    mark();
  });
  return marks;
}
