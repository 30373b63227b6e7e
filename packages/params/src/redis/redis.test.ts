import { readFileSync } from 'node:fs';
import { hasProgram, startRedis } from '@injectpoint/test-support';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startInstance } from '../fixtures/instance.ts';
import { PATIENTLY, start } from '../fixtures/setup.ts';
import { redisOverrides, type RedisOverridesOptions } from './index.ts';

const KEY = 'injectpoint:params';
const declared = {
  size: { type: 'int', default: 20 },
  key: { secret: true, required: false },
} as const;

async function setUp(persist = false) {
  const redis = await startRedis({ persist });
  onTestFinished(() => redis.close());
  async function connect(RESP: 2 | 3 = 3) {
    const client = await createClient({ url: redis.url, RESP })
      .on('error', () => {})
      .connect();
    onTestFinished(() => client.destroy());
    return client;
  }
  const open = async (options?: RedisOverridesOptions, RESP?: 2 | 3) =>
    start(declared, { overrides: redisOverrides(await connect(RESP), options) });
  return { redis, connect, open };
}

describe.runIf(hasProgram('redis-server'))('redisOverrides', () => {
  test('three processes converge after concurrent writes, a late start, a dropped subscription and a restart', async () => {
    const { redis, connect } = await setUp(true);
    const client = await connect();
    const fleet = await Promise.all([startInstance(redis.url), startInstance(redis.url)]);
    const sizes = () => Promise.all(fleet.map(({ call }) => call('get', 'size')));
    const converge = (size: number) => expect.poll(sizes, PATIENTLY).toEqual([size, size, size]);

    await fleet[0].call('set', 'size', 1000);
    fleet.push(await startInstance(redis.url));
    expect(await fleet.at(-1)?.call('get', 'size')).toBe(1000);

    await Promise.all(
      fleet.flatMap(({ call }, n) =>
        Array.from({ length: 20 }, (_, i) => call('set', 'size', n * 100 + i + 1)),
      ),
    );
    const history = (await fleet[0].call('history')) as { from: string; to: string }[];
    expect(history).toHaveLength(61);
    expect(history.slice(0, -1).map(({ from }) => from)).toEqual(
      history.slice(1).map(({ to }) => to),
    );
    await converge(Number(history[0]?.to));

    await client.sendCommand(['CLIENT', 'KILL', 'TYPE', 'pubsub']);
    await fleet[1].call('set', 'size', 2000);
    await converge(2000);

    await redis.stop();
    await expect(fleet[0].call('set', 'size', 1)).rejects.toThrow('OVERRIDES_UNAVAILABLE');
    await converge(2000);
    await redis.start();
    await expect.poll(() => fleet[0].call('set', 'size', 3000), PATIENTLY).toBeUndefined();
    await converge(3000);

    // Each event starts where the last one ended, and no value comes twice.
    for (const { call } of fleet) {
      const events = (await call('events')) as [string, number, number][];
      const values = events.map(([, , value]) => value);
      expect(events.slice(1).map(([, old]) => old)).toEqual(values.slice(0, -1));
      expect(new Set(values).size).toBe(values.length);
      expect(values).not.toContain(undefined);
    }
  });

  test('a write to a frozen server fails, and is not carried out when it thaws', async () => {
    const { redis, connect } = await setUp();
    const client = await connect();
    let freezeAt = '';
    const freezing = {
      isReady: true,
      on() {},
      off() {},
      duplicate: () => client.duplicate(),
      sendCommand(args: string[]) {
        if (args[0] === freezeAt) redis.pause();
        return client.sendCommand(args);
      },
    };
    const { parameters, changes } = await start(declared, {
      overrides: redisOverrides(freezing, { timeout: 1000, pollInterval: 600_000 }),
    });
    for (freezeAt of ['TIME', 'EVAL']) {
      await expect(parameters.set('size', 1)).rejects.toMatchObject({
        code: 'OVERRIDES_UNAVAILABLE',
      });
      freezeAt = '';
      redis.resume();
      expect([await client.exists(KEY), changes()]).toEqual([0, []]);
    }
  });

  test('a write that no replica confirms says that it may have been stored', async () => {
    const { open } = await setUp();
    const { parameters } = await open({ replicas: 1, timeout: 1000 });
    await expect(parameters.set('size', 1)).rejects.toMatchObject({
      code: 'OVERRIDES_UNAVAILABLE',
      message: expect.stringContaining('may have been stored'),
    });
    await expect.poll(() => parameters.get('size'), PATIENTLY).toBe(1);
  });

  test('an outage is reported once, and a restart with no persistence is reported as a loss', async () => {
    const { redis, open } = await setUp();
    const { parameters, errors, warnings, changes } = await open({ pollInterval: 20 }, 2);
    await parameters.set('size', 1);
    await redis.stop();
    await expect.poll(() => errors, PATIENTLY).not.toEqual([]);
    expect(parameters.get('size')).toBe(1);
    await redis.start();
    await expect.poll(changes, PATIENTLY).toEqual([
      ['size', 20, 1],
      ['size', 1, 20],
    ]);
    expect([errors, warnings]).toMatchObject([
      [{ code: 'OVERRIDES_UNAVAILABLE' }],
      [{ code: 'OVERRIDES_LOST' }],
    ]);
  });

  test('a start with Redis down fails, unless the store is optional', async () => {
    const { redis, connect, open } = await setUp(true);
    await (await open()).parameters.set('size', 1);
    const client = await connect();
    await redis.stop();
    await expect(start(declared, { overrides: redisOverrides(client) })).rejects.toMatchObject({
      code: 'OVERRIDES_UNAVAILABLE',
    });
    const { changes } = await start(declared, {
      overrides: redisOverrides(client, { optional: true }),
    });
    await redis.start();
    await expect.poll(changes, PATIENTLY).toEqual([['size', 20, 1]]);
  });

  test('of two writes on one version, one wins', async () => {
    const { open } = await setUp();
    const pair = [await open(), await open()];
    for (const round of [1, 2]) {
      await expect
        .poll(
          () => new Set(pair.map(({ parameters }) => parameters.describe('size').version)).size,
          PATIENTLY,
        )
        .toBe(1);
      const results = await Promise.allSettled(
        pair.map(({ parameters }, n) =>
          parameters.set('size', round * 10 + n, {
            ifVersion: parameters.describe('size').version,
          }),
        ),
      );
      expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
        { reason: { code: 'VERSION_STALE' } },
      ]);
    }
  });

  test('the history is bounded and holds no secret', async () => {
    const { connect, open } = await setUp();
    const { parameters } = await open({ historyLimit: 2 });
    for (const value of ['hunter1', 'hunter2', 'hunter3']) await parameters.set('key', value);
    await parameters.reset('key');
    expect(await parameters.history()).toMatchObject([{ action: 'reset' }, { action: 'set' }]);
    expect(String(await (await connect()).lRange(`${KEY}:history`, 0, -1))).not.toContain('hunter');
  });

  test('format 1 opens, and a newer format is reported and left alone', async () => {
    const { connect, open } = await setUp();
    const client = await connect();
    const { hash, history } = JSON.parse(
      readFileSync(new URL('../fixtures/data/redis-1.json', import.meta.url), 'utf8'),
    );
    await client.hSet(KEY, hash);
    await client.rPush(`${KEY}:history`, history);
    const old = await open();
    expect([old.parameters.get('size'), await old.parameters.history()]).toMatchObject([
      8,
      [{ from: '7', to: '8' }],
    ]);

    await client.hSet(KEY, 'format', '2');
    const { parameters, errors } = await open();
    expect([parameters.get('size'), errors]).toMatchObject([
      20,
      [{ code: 'OVERRIDES_UNREADABLE' }],
    ]);
    await expect(parameters.set('size', 1)).rejects.toThrow('format 2');
    expect({ ...(await client.hGetAll(KEY)) }).toEqual({ ...hash, format: '2' });
  });

  test('a value that another release set, and this one cannot convert, is passed over and kept', async () => {
    const { connect, open } = await setUp();
    const { parameters, warnings } = await open();
    const other = await start(
      { size: { default: 'small' } },
      { overrides: redisOverrides(await connect()) },
    );
    await other.parameters.set('size', 'large');
    await expect.poll(() => warnings, PATIENTLY).toMatchObject([{ code: 'OVERRIDE_IGNORED' }]);
    await parameters.set('key', 'k');
    await expect.poll(() => other.parameters.history()).toHaveLength(2);
    expect([parameters.get('size'), other.parameters.get('size')]).toEqual([20, 'large']);
  });
});
