import { once } from 'node:events';
import { Monitor, watchWorker } from '@injectpoint/join-timeout';
import { describe, expect, test } from 'vitest';
import {
  cells,
  inline,
  reachValue,
  runProgram,
  runSource,
  startBody,
  startWorker,
  withCode,
} from '../fixtures/support.ts';

const hold = 'const monitor = Monitor.from(data); monitor.enter(); ready();';

describe('a plain worker that holds a monitor', () => {
  test('is cleaned up after by the time terminate() resolves, whatever its pool unhooks', async () => {
    const monitor = new Monitor();
    const worker = await startWorker(`${hold} block();`, monitor.buffer);
    const name = `"worker-${worker.threadId}" ended`;
    worker.removeAllListeners();
    await worker.terminate();
    expect(() => monitor.tryEnter()).toThrow(name);
  });

  test.each(['', 'process.exit(1)', 'throw new Error()'])(
    'and ends with "%s" is too',
    async (end) => {
      const monitor = new Monitor();
      const worker = await startWorker(
        `${hold} threads.parentPort.once('message', () => { ${end} });`,
        monitor.buffer,
      );
      worker.on('error', () => {}).postMessage('end');
      await expect(monitor.enterAsync()).rejects.toThrow(withCode('OWNER_DIED'));
    },
  );

  test('is too if its parent never opened that monitor', async () => {
    const worker = await startWorker(
      'const own = new Monitor(); own.enter(); ready(own.buffer); block();',
    );
    await worker.terminate();
    expect(() => Monitor.from(worker.message).tryEnter()).toThrow(withCode('OWNER_DIED'));
  });

  test('goes unseen while its parent blocks, and is seen right after', async () => {
    const monitor = new Monitor();
    const worker = await startWorker(`${hold} block();`, monitor.buffer);
    const ended = worker.terminate();
    expect(monitor.tryEnter(300)).toBe(false);
    await ended;
    expect(() => monitor.tryEnter()).toThrow(withCode('OWNER_DIED'));
  });
});

test('a plain worker that waits takes no notify, and gives its seat back', async () => {
  const monitor = new Monitor({ maxWaiters: 1 });
  const worker = await startWorker(`${hold} monitor.wait();`, monitor.buffer);
  await monitor.synchronizedAsync(() => worker.terminate());
  const waiter = monitor.synchronizedAsync(() => monitor.waitAsync(30_000));
  await monitor.synchronizedAsync(() => monitor.notify());
  expect(await waiter).toBe(true);
});

test('a plain worker that ends holding nothing disturbs no holder or waiter', async () => {
  const monitor = new Monitor();
  const worker = await startWorker(`${hold} monitor.exit(); block();`, monitor.buffer);
  const { promise: until, resolve } = Promise.withResolvers<void>();
  const waiter = monitor.synchronizedAsync(() => monitor.waitAsync({ until }));
  await monitor.synchronizedAsync(() => worker.terminate());
  resolve();
  expect(await waiter).toBe(false);
});

describe('the threads that die with their starter are cleaned up after', () => {
  const holdAndBlock = `
    Monitor.from(data.buffer).enter();
    Atomics.store(data.held, 0, 1);
    Atomics.wait(data.held, 0, 1);`;
  const asThread = (body: string) =>
    `new Thread(${JSON.stringify(inline(`export default (self, data) => { ${body} }`))}, { name: 'clerk', data }).start().join();`;
  const asWorker = (body: string) =>
    `new threads.Worker(new URL(${JSON.stringify(inline(`const data = threads.workerData; ${body}`))}), { workerData: data });
     Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;

  test.each([
    ['a Thread', asThread(holdAndBlock), '"clerk" ended'],
    ['a plain worker', asWorker(holdAndBlock), '"worker-'],
    ['a Thread of a plain worker', asWorker(asThread(holdAndBlock)), '"clerk" ended'],
    ['a plain worker of a Thread', asThread(asWorker(holdAndBlock)), '"worker-'],
  ])('%s, below a plain worker', async (_, source, name) => {
    const [monitor, held] = [new Monitor(), cells()];
    const worker = await startWorker(`ready(); ${source}`, { buffer: monitor.buffer, held });
    await reachValue(held);
    await worker.terminate();
    expect(() => monitor.tryEnter()).toThrow(name);
  });

  test('a plain worker below a Thread, even while the main thread blocks', async () => {
    const [monitor, held] = [new Monitor(), cells()];
    const thread = startBody(asWorker(holdAndBlock), { data: { buffer: monitor.buffer, held } });
    await reachValue(held);
    void thread.terminate();
    expect(() => monitor.tryEnter(30_000)).toThrow(withCode('OWNER_DIED'));
  });

  test('with a monitor that only they have opened', async () => {
    const body = `const own = new Monitor(); own.enter(); data.postMessage(own.buffer); self.sleep(Infinity);`;
    const worker = await startWorker(`
      const { port1, port2 } = new MessageChannel();
      port1.on('message', ready);
      new Thread(${JSON.stringify(inline(`export default (self, data) => { ${body} }`))}, { data: port2, transferList: [port2] }).start();`);
    await worker.terminate();
    expect(() => Monitor.from(worker.message).tryEnter()).toThrow(withCode('OWNER_DIED'));
  });
});

describe('a worker that was started before the import', () => {
  const program = (between: string, watch: string) => `
    import { Worker } from 'node:worker_threads';
    import { once } from 'node:events';
    import { createRequire } from 'node:module';
    const source = ${JSON.stringify(inline(`threads.parentPort.on('message', (buffer) => { Monitor.from(buffer).enter(); threads.parentPort.postMessage(0); });`))};
    const worker = new Worker(new URL(source));
    ${between};
    const { Monitor, watchWorker } = createRequire(process.cwd() + '/')('@injectpoint/join-timeout');
    ${watch};
    const monitor = new Monitor();
    worker.postMessage(monitor.buffer);
    await once(worker, 'message');
    await worker.terminate();
    try { console.log(monitor.tryEnter()); } catch (error) { console.log(error.code); }`;

  test.each([
    ['is watched if that was in the same tick', '', '', 'OWNER_DIED\n'],
    ['is not watched otherwise', `await once(worker, 'online')`, '', 'false\n'],
    [
      'until watchWorker is called',
      `await once(worker, 'online')`,
      'watchWorker(worker)',
      'OWNER_DIED\n',
    ],
  ])('%s', (_, between, watch, output) => {
    expect(runSource(program(between, watch)).stdout).toBe(output);
  });
});

test('watchWorker takes a dead worker, and nothing but a worker', async () => {
  const worker = await startWorker('ready(); block();');
  await Promise.all([once(worker, 'exit'), worker.terminate()]);
  expect(() => watchWorker(worker)).not.toThrow();
  expect(() => watchWorker({} as never)).toThrow(withCode('INVALID_ARGUMENT'));
});

test('the import adds two listeners, and no handle, worker or global', () => {
  const source = `
    import { hasSubscribers } from 'node:diagnostics_channel';
    import { Worker } from 'node:worker_threads';
    const globals = Reflect.ownKeys(globalThis).length;
    const listening = () => [process.listenerCount('worker'), hasSubscribers('worker_threads')];
    const before = listening();
    process.getBuiltinModule('module').createRequire(process.cwd() + '/')('@injectpoint/join-timeout');
    const added = [process.getActiveResourcesInfo(), Reflect.ownKeys(globalThis).length - globals];
    console.log(JSON.stringify([before, listening(), added, new Worker('', { eval: true }).threadId]));`;
  expect(JSON.parse(runSource(source).stdout)).toEqual([[0, false], [1, true], [[], 0], 1]);
});

test('watching keeps no process alive, and prints no warning for many workers', () => {
  const source = `
    import { Worker } from 'node:worker_threads';
    for (let n = 0; n < 12; n++) new Worker('setInterval(() => {}, 1000)', { eval: true, stdout: true, stderr: true }).unref();`;
  expect(runProgram(source)).toEqual({ status: 0, stdout: '', stderr: '' });
});
