import { type MessagePort, setEnvironmentData, SHARE_ENV } from 'node:worker_threads';
import { once } from 'node:events';
import { Thread, ThreadFactory } from '@injectpoint/join-timeout';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { inline, resultOf, startBody, startModule, withCode } from '../fixtures/support.ts';

const tenant = inline(
  `export default () => [process.env.TENANT, threads.getEnvironmentData('tenant')]`,
);

afterEach(() => {
  vi.unstubAllEnvs();
  setEnvironmentData('tenant', undefined!);
});

describe('the environment and the environment data', () => {
  test('are those at start(), removals included', async () => {
    const threads = ['a', 'b', undefined, 'c'].map((name) => {
      const data = name && { name };
      vi.stubEnv('TENANT', name);
      setEnvironmentData('tenant', data!);
      const thread = startModule(tenant);
      if (data) data.name = 'changed';
      return thread;
    });
    expect(await Promise.all(threads.map(resultOf))).toEqual([
      ['a', { name: 'a' }],
      ['b', { name: 'b' }],
      [undefined, undefined],
      ['c', { name: 'c' }],
    ]);
  });

  test('of a nested thread are those of the thread that started it', async () => {
    const body = `
      const seen = () => { const child = new Thread(data).start(); child.join(); return child.result; };
      const before = seen();
      process.env.TENANT = 'inner';
      threads.setEnvironmentData('tenant', 'inner');
      return [before, seen()];`;
    vi.stubEnv('TENANT', 'outer');
    expect(await resultOf(startBody(body, { data: tenant.href }))).toEqual([
      ['outer', undefined],
      ['inner', 'inner'],
    ]);
    expect(process.env['TENANT']).toBe('outer');
  });

  test('may hold Node options that a Worker refuses to be given', async () => {
    vi.stubEnv('NODE_OPTIONS', '--openssl-legacy-provider');
    expect(await resultOf(startBody('return process.env.NODE_OPTIONS'))).toBe(
      '--openssl-legacy-provider',
    );
  });

  test('must be copyable, or the thread stays new and keeps its buffers', async () => {
    const buffer = new ArrayBuffer(8);
    const thread = new Thread(tenant, { data: buffer, transferList: [buffer] });
    setEnvironmentData('tenant', () => {});
    expect(() => thread.start()).toThrow('The environment data of thread');
    expect([thread.state, buffer.byteLength]).toEqual(['NEW', 8]);
    setEnvironmentData('tenant', 'a');
    expect(await resultOf(thread.start())).toEqual([undefined, 'a']);
  });
});

describe('the env option', () => {
  test('is the whole environment, and can be a default of a factory', async () => {
    const factory = new ThreadFactory({ env: { SHELF: 'poetry', NONE: undefined } });
    const thread = factory.create(inline('export default () => ({ ...process.env })'));
    expect(await resultOf(thread.start())).toEqual({ SHELF: 'poetry' });
  });

  test.each([SHARE_ENV, 'TOKEN=secret', null])('cannot be %s', (env) => {
    const start = () => new Thread(tenant, { env: env as never }).start();
    expect(start).toThrow(withCode('INVALID_ARGUMENT'));
    expect(start).not.toThrow('secret');
  });
});

describe('self.transfer', () => {
  test('moves the buffers and ports of a result', async () => {
    const body = `
      const pixels = new Uint8Array([1, 2]);
      const { port1, port2 } = new MessageChannel();
      process.on('exit', () => port1.postMessage(pixels.length));
      return self.transfer({ pixels, port: port2 }, [pixels.buffer, port2]);`;
    const { pixels, port } = (await resultOf(startBody(body))) as {
      pixels: Uint8Array;
      port: MessagePort;
    };
    expect([...pixels]).toEqual([1, 2]);
    expect(await once(port, 'message')).toEqual([0]);
  });

  test.each([
    ['[{}]', 'NOT_CLONEABLE'],
    ['new ArrayBuffer(1)', 'INVALID_ARGUMENT'],
  ])('fails the thread for %s', (list, code) => {
    expect(startBody(`return self.transfer(1, ${list})`).join().error).toEqual(withCode(code));
  });

  test('says what is wrong in the list, as transferList does', () => {
    const body = 'const pixels = new Uint8Array(1); return self.transfer(pixels, [pixels]);';
    expect(startBody(body).join().error).toMatchObject({
      code: 'NOT_CLONEABLE',
      message: expect.stringContaining('list the .buffer'),
    });
    const startWith = (data: unknown) => () =>
      new Thread(tenant, { data, transferList: [data as never] }).start();
    expect(startWith(new Uint8Array(1))).toThrow('list the .buffer');
    expect(startWith(new SharedArrayBuffer(1))).toThrow('shared without being listed');
    expect(startWith(Buffer.from('small').buffer)).toThrow('the pool behind a small Buffer');
  });
});
