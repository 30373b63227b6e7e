import { expect, test } from 'vitest';
import { runProgram } from '../fixtures/support.ts';

// In a new process, where each function is still to be compiled at its first call. The padding moves
// the point of overflow through the package's frames.
const program = (walk: string) => `
  let overflows = 0, held = 0;
  for (let padding = 0; padding < 40; padding++) {
    const monitors = Array.from({ length: 7 }, () => new Monitor({ maxWaiters: 1 }));
    const [monitor] = monitors;
    const walk = ${walk};
    try { Reflect.apply(() => walk(0), undefined, new Array(100_000 + padding)); }
    catch (error) { if (error instanceof RangeError) overflows++; else throw error; }
    // The first cell is the lock, and a seat that was left taken would refuse the wait.
    held += monitors.filter((each) => each.isHeld() || new Int32Array(each.buffer)[0] !== 0).length;
    if (held === 0) monitor.synchronized(() => monitor.wait(0));
  }
  console.log(overflows, held);`;

test.each([
  '() => monitor.synchronized(walk)',
  '(n) => monitors[n % 7].synchronized(() => walk(n + 1))',
  '() => (monitor.synchronized(() => {}), walk())',
  '() => { try { walk(); } finally { monitor.synchronized(() => monitor.notifyAll()); } }',
  '() => monitor.synchronized(() => (monitor.wait(0), walk()))',
  '() => (monitor.recover(), walk())',
])('a stack overflow in %s leaves the monitors free', (walk) => {
  expect(runProgram(program(walk))).toEqual({ status: 0, stdout: '40 0\n', stderr: '' });
});
