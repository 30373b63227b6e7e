import { expect, test } from 'vitest';
import { inline, runProgram } from '../fixtures/support.ts';

const holder = inline(
  `export default (self, buffer) => Monitor.from(buffer).synchronized(() => self.sleep(Infinity))`,
);

const setUp = `
  const announced = new Promise((resolve) => process.once('worker', resolve));
  const monitor = new Monitor();
  const thread = new Thread(${JSON.stringify(holder)}, { name: 'T', data: monitor.buffer }).start();
  while (thread.state !== 'WAITING') await thread.joinAsync(5);
  void (await announced).terminate();`;

const afterwards = `
  console.log(thread.error.code);
  try { monitor.enter(); } catch (error) { console.log(error.message.slice(0, 16)); }
  console.log(new Thread('data:text/javascript,export default () => {}').start().join().outcome);`;

test.each([
  'thread.join()',
  'await thread.joinAsync()',
  'thread.javaJoin()',
  'while (thread.isAlive()) thread.join(0)',
  'await thread.terminate()',
  'try { monitor.enter(); } catch {}',
  'while (threadDump().threads.length > 1);',
])('%s ends when the supervisor dies, which frees monitors and is replaced', (call) => {
  expect(runProgram(`${setUp} ${call}; ${afterwards}`)).toEqual({
    status: 0,
    stdout: 'SUPERVISOR_FAILED\nThread "T" ended\nfinished\n',
    stderr: '',
  });
});
