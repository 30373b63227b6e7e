import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { Monitor } from '@injectpoint/join-timeout';
import { describe, expect, test } from 'vitest';
import { fifo } from '../fixtures/fifo.ts';
import { cells, inline, resultOf, runProgram, startBody, withCode } from '../fixtures/support.ts';

describe('a join leaves the decoding to whoever reads', () => {
  test.each([
    ['result', 'return rows', 'thread.result'],
    ['error', 'throw Object.assign(new Error(), { rows })', 'joined.error.rows'],
  ])('a large %s', (_, ending, read) => {
    const module = inline(`export default () => {
      const rows = Array.from({ length: 200_000 }, (_, id) => ({ id }));
      ${ending};
    }`);
    const source = `
      const heapMb = () => (gc(), process.memoryUsage().heapUsed / 2 ** 20);
      const thread = new Thread(${JSON.stringify(module)}).start();
      const before = heapMb();
      const joined = thread.join();
      await thread.joinAsync();
      await thread.stop();
      await new Promise((resolve) => setTimeout(resolve, 20));
      const afterJoins = heapMb();
      const rows = ${read};
      console.log(afterJoins - before < 1, heapMb() - afterJoins > 3, rows.length);`;
    expect(runProgram(source, ['--expose-gc']).stdout).toBe('true true 200000\n');
  });

  test('and its error still prints, spreads and can be replaced', () => {
    const thread = startBody(`throw new Error('no room')`);
    const joined = thread.join();
    expect(inspect(joined)).toContain('error: Error: no room');
    expect({ ...joined }.error).toBe(thread.error);
    joined.error = new Error('other');
    expect([joined.error.message, thread.error?.message]).toEqual(['other', 'no room']);
  });

  test('a result that nobody reads is freed with its thread', () => {
    const source = `
      const { port1, port2 } = new MessageChannel();
      const module = 'data:text/javascript,export default (self, port) => self.transfer(port, [port])';
      await new Thread(module, { data: port2, transferList: [port2] }).start().joinAsync();
      const collecting = setInterval(gc, 10);
      port1.on('close', () => (console.log('freed'), clearInterval(collecting)));`;
    expect(runProgram(source, ['--expose-gc']).stdout).toBe('freed\n');
  });

  test('a finished result can be read at every depth', () => {
    const source = `
      const module = 'data:text/javascript,export default (_, n) => { let list = {}; while (n--) list = { list }; return list; }';
      for (const data of [1000, 1300, 1500, 1600, 1700, 2500]) {
        const thread = new Thread(module, { data }).start();
        const { outcome, error } = thread.join();
        console.log(outcome === 'finished' ? typeof thread.result : error.code);
      }`;
    expect(runProgram(source).stdout).toMatch(/^(object\n){2,}(NOT_CLONEABLE\n)+$/);
  });
});

describe('a thread whose function has returned has finished', () => {
  test('with a request pending in the thread pool, and its monitors are cleaned up', async () => {
    const [{ path, release }, monitor] = [fifo(), new Monitor()];
    const body = `
      (await import('node:fs')).open(data.path, () => {});
      Monitor.from(data.buffer).enter();
      return 'fallback';`;
    const thread = startBody(body, { data: { path, buffer: monitor.buffer } });
    expect(thread.join(30_000).outcome).toBe('finished');
    expect(thread.result).toBe('fallback');
    expect(() => monitor.tryEnter()).toThrow(withCode('OWNER_DIED'));
    release();
  });

  test('with a worker of its own in a native call', () => {
    const { path, release } = fifo();
    const body = `
      const source = 'const { parentPort, workerData } = require("worker_threads"); parentPort.postMessage(0); require("fs").openSync(workerData)';
      const worker = new threads.Worker(source, { eval: true, workerData: data });
      await new Promise((resolve) => worker.once('message', resolve));
      self.sleep(50);`;
    expect(startBody(body, { data: path }).join(30_000).outcome).toBe('finished');
    release();
  });

  test.each([
    'setImmediate(() => { for (;;); })',
    '(async () => { for (;;) await 0; })()',
    'setImmediate(() => process.exit(3))',
    'setTimeout(() => { throw new Error(); }, 60_000)',
  ])('after %s', async (left) => {
    expect(await resultOf(startBody(`${left}; return 7;`))).toBe(7);
  });

  test('once its exit listeners have run, however slow', async () => {
    const done = cells();
    const body = `process.on('exit', () => { self.sleep(800); data[0] = 1; })`;
    await resultOf(startBody(body, { data: done }));
    expect(done[0]).toBe(1);
  });
});

describe('a thread fails where a bare Worker does, and only there', () => {
  const fail = `() => { throw new Error('not saved'); }`;
  test.each<[string, string | undefined]>([
    [`[1, 2].forEach(async ${fail})`, 'not saved'],
    [`(async () => { await 0; await 0; (${fail})(); })()`, 'not saved'],
    [`process.nextTick(${fail})`, 'not saved'],
    [`queueMicrotask(${fail})`, 'not saved'],
    [`setImmediate(${fail})`, 'not saved'],
    [`setTimeout(${fail})`, 'not saved'],
    [`process.on('exit', ${fail})`, 'not saved'],
    [`process.on('uncaughtException', ${fail}); Promise.reject(new Error())`, 'not saved'],
    [`process.on('unhandledRejection', () => {}); Promise.reject(new Error())`, undefined],
    [
      `const late = Promise.reject(new Error()); queueMicrotask(() => late.catch(() => {}))`,
      undefined,
    ],
  ])('%s', async (body, message) => {
    const bare = new Promise((resolve) => {
      const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(body)}`));
      worker.on('error', (error: Error) => resolve(error.message));
      worker.on('exit', () => resolve(undefined));
    });
    const thread = startBody(`${body}; return 'saved';`);
    const { outcome, error } = await thread.joinAsync();
    expect([error?.message, await bare]).toEqual([message, message]);
    expect([outcome, thread.result]).toEqual(
      message ? ['failed', undefined] : ['finished', 'saved'],
    );
  });
});

describe('an error that cannot be copied whole keeps what can be', () => {
  const withFields = (fields: string) => `Object.assign(new TypeError('kept'), ${fields})`;
  const trap = `{ get() { throw new Error('trap'); }, enumerable: true }`;
  const kept = { name: 'TypeError', message: 'kept' };
  const cases: [string, object][] = [
    [
      withFields('{ response: { status: 502, retry() {} } }'),
      { ...kept, response: { status: 502 } },
    ],
    [
      withFields(`{ errors: [() => {}, ${withFields('{ code: 5 }')}] }`),
      { errors: [undefined, { code: 5 }] },
    ],
    [
      withFields(
        '{ code: 5, list: Array.from({ length: 5000 }).reduce((list) => ({ list }), {}) }',
      ),
      { ...kept, code: 5 },
    ],
    [withFields('{ name: Symbol("odd"), stack() {} }'), { name: 'Symbol(odd)', message: 'kept' }],
    [withFields('{ message() {}, code: 5 }'), { message: '[Function: message]', code: 5 }],
    [withFields('{ body: new ReadableStream(), code: 5 }'), { ...kept, code: 5 }],
    [
      `Object.defineProperties(${withFields('{ code: 5 }')}, { message: ${trap}, stack: ${trap} })`,
      { name: 'TypeError', code: 5 },
    ],
    [
      `Object.defineProperty(new TypeError('kept'), '__proto__', { value: {}, enumerable: true })`,
      kept,
    ],
    [`new Proxy(new TypeError('kept'), { ownKeys() { throw 1; } })`, kept],
    [`{ get [Symbol.toStringTag]() { throw 1; } }`, { code: 'THREAD_THREW' }],
    ['{ status: 404, retry() {} }', { code: 'THREAD_THREW', cause: { status: 404 } }],
  ];

  test.each(cases)('%s', (thrown, expected) => {
    const { outcome, error } = startBody(`throw ${thrown};`).join();
    expect(error).toBeInstanceOf(Error);
    expect({ outcome, error }).toMatchObject({ outcome: 'failed', error: expected });
  });

  test('and the process still exits, thrown or uncaught', () => {
    const modules = [cases[1]![0], cases[3]![0]].flatMap((thrown) => [
      inline(`export default () => { throw ${thrown}; }`),
      inline(`export default () => new Promise(() => setTimeout(() => { throw ${thrown}; }))`),
    ]);
    const source = `
      for (const module of ${JSON.stringify(modules)})
        console.log((await new Thread(module).start().joinAsync()).outcome);`;
    expect(runProgram(source)).toEqual({ status: 0, stdout: 'failed\n'.repeat(4), stderr: '' });
  });
});
