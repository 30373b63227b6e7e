// The two threads of JoinCases.java, on this package.
import { Thread, type ThreadError, type ThreadSelf } from '@injectpoint/join-timeout';
import type { JoinCase, Observation } from './cases.ts';

export interface Role {
  role: 'joiner' | 'target';
  joinCase: JoinCase;
  /** Set to 1 when the thread is ready for the next step. */
  latch: Int32Array;
}

export const createLatch = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

function open(latch: Int32Array): void {
  Atomics.store(latch, 0, 1);
  Atomics.notify(latch, 0);
}

export default function run(self: ThreadSelf, data: Role): Observation | void {
  return data.role === 'joiner' ? joiner(self, data) : target(self, data);
}

function target(self: ThreadSelf, { joinCase: { sleep, hold, linger }, latch }: Role): void {
  if (sleep > 0 || hold === 0) open(latch);
  self.sleep(sleep);
  if (hold > 0) {
    self.monitor.synchronized(() => {
      open(latch);
      self.sleep(hold);
    });
  }
  self.sleep(linger);
}

function joiner(self: ThreadSelf, { joinCase, latch }: Role): Observation {
  const data: Role = { role: 'target', joinCase, latch: createLatch() };
  const thread = new Thread(import.meta.url, { data });
  if (joinCase.started) {
    thread.start();
    Atomics.wait(data.latch, 0, 0);
  }
  self.sleep(joinCase.joinAt);
  open(latch);
  const calledAt = performance.now();
  let ending: Observation['ending'] = 'returns';
  try {
    thread.javaJoin(joinCase.timeout);
  } catch (error) {
    const { code } = error as ThreadError;
    if (code === 'INVALID_TIMEOUT') ending = 'refuses';
    else if (code !== 'INTERRUPTED') throw error;
    else ending = self.isInterrupted() ? 'interrupted, flag set' : 'interrupted';
  }
  return { ending, ms: Math.floor(performance.now() - calledAt) };
}
