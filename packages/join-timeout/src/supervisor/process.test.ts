import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fixture, inline, runProgram } from '../fixtures/support.ts';

const printed = (stdout: string) => ({ status: 0, stdout, stderr: '' });

describe('the process stays alive', () => {
  test('while a thread runs, and no longer', () => {
    const source = `const thread = job(['sleep', 200]); process.on('exit', () => console.log(thread.state));`;
    expect(runProgram(source)).toEqual(printed('TERMINATED\n'));
  });

  test('for a daemon only while a join is pending', () => {
    const source = `
      console.log((await job(['sleep', 200], { daemon: true }).joinAsync(3_600_000)).outcome);
      const thread = job(['sleep'], { daemon: true });
      console.log((await thread.joinAsync(50)).outcome);
      await thread.joinAsync(undefined, { signal: AbortSignal.timeout(10) }).catch(() => {});`;
    expect(runProgram(source)).toEqual(printed('finished\ntimed-out\n'));
  });

  test('while an entry or a wait is pending, and no longer', () => {
    const source = `
      const monitor = new Monitor();
      console.log(await monitor.synchronizedAsync(() => {
        job(['notifyOnceEntered', monitor.buffer], { daemon: true });
        return monitor.waitAsync();
      }));
      const holder = job(['hold', monitor.buffer], { daemon: true });
      while (holder.state !== 'WAITING') holder.join(5);
      console.log(await monitor.tryEnterAsync(50));`;
    expect(runProgram(source)).toEqual(printed('true\nfalse\n'));
  });
});

test('output does not wait for a blocked main thread, and none is lost', () => {
  const source = `job(['print', 'x'.repeat(300_000)]).join(); console.log('joined');`;
  const stdout = `${'x'.repeat(300_000)}\njoined\n`;
  expect(runProgram(source)).toEqual({ status: 0, stdout, stderr: 'to stderr\n' });
});

test('all threads share one supervisor', () => {
  const source = `
    import { Worker } from 'node:worker_threads';
    const { buffer } = new Monitor();
    for (const thread of [job(['name']), job(['name']), job(['joinChild', buffer, 'name'])]) thread.join();
    console.log(new Worker('', { eval: true }).threadId - 1);`;
  expect(runProgram(source)).toEqual(printed('5\n'));
});

test('a supervisor that cannot start fails its threads, with the reason', () => {
  const source = `
    const { error } = await job(['name']).joinAsync();
    console.log(error.code, error.cause?.message);`;
  const preload = ['--require', fileURLToPath(fixture('data/main-only.cjs'))];
  expect(runProgram(source, preload)).toEqual(printed('SUPERVISOR_FAILED main thread only\n'));
});

test('async timeouts that are all but over print no timer warning', () => {
  const source = `
    const monitor = new Monitor();
    monitor.enter();
    for (let step = 0; step < 400; step++) await monitor.waitAsync(step / 20_000);`;
  expect(runProgram(source)).toEqual(printed(''));
});

// What the docs warn of. Should Node come to reap them, the warning can go.
test.runIf(process.platform === 'linux')(
  "Node leaves a terminated thread's child process running, and then unreaped",
  () => {
    const module = inline(`
    import { spawn } from 'node:child_process';
    export default (self, pid) => { pid[0] = spawn('sleep', ['60']).pid; self.sleep(Infinity); }`);
    const source = `
    import { readFileSync } from 'node:fs';
    const pid = new Int32Array(new SharedArrayBuffer(4));
    const state = () => readFileSync('/proc/' + pid[0] + '/stat', 'utf8').split(' ')[2];
    const thread = new Thread(${JSON.stringify(module)}, { data: pid }).start();
    while (thread.state !== 'WAITING') await thread.joinAsync(5);
    await thread.terminate();
    console.log(state() === 'Z');
    process.kill(pid[0]);
    do await new Promise((resolve) => setTimeout(resolve, 200)); while (state() !== 'Z');
    console.log('zombie');`;
    expect(runProgram(source)).toEqual(printed('false\nzombie\n'));
  },
);
