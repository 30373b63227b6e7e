import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasProgram, startRedis } from '@injectpoint/test-support';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { send } from '../../fixtures/servers.ts';

describe.runIf(hasProgram('redis-server'))('two processes on one Redis', () => {
  async function setUp(options?) {
    const redis = await startRedis(options);
    onTestFinished(() => redis.close());
    async function instance() {
      const child = spawn(process.execPath, ['src/fixtures/redis-process.ts', redis.url], {
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      onTestFinished(() => void child.kill());
      const port = Number(await once(child.stdout, 'data'));
      return (path, cookie?) => send(port, path, { headers: cookie ? { cookie } : {} });
    }
    const [one, two] = await Promise.all([instance(), instance()]);
    return { redis, instance, one, two, cookie: (await one('/add')).cookie };
  }

  test('they share beans, 200 overlapping increments give 200, and a sign-out holds for both', async () => {
    const { one, two, instance, cookie } = await setUp();
    expect([
      (await two('/add', cookie)).body,
      (await (await instance())('/add', cookie)).body,
    ]).toEqual([2, 3]);
    const replies = await Promise.all(
      Array.from({ length: 200 }, (_, n) => (n % 2 ? one : two)('/increment', cookie)),
    );
    expect(replies.map(({ body }) => body).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 200 }, (_, n) => n + 1),
    );
    await two('/sign-out', cookie);
    expect((await one('/add', cookie)).body).toBe(1);
  });

  test('a read and a write take two commands, on one expiring hash that does not hold the id', async () => {
    const { redis, one, cookie } = await setUp();
    const client = await createClient({ url: redis.url })
      .on('error', () => {})
      .connect();
    onTestFinished(() => client.destroy());
    // The first use of each script also loads it.
    await one('/add', cookie);
    await client.configResetStat();
    await one('/add', cookie);
    expect((await client.info('commandstats')).match(/cmdstat_eval\w*:calls=\d+/g)).toEqual([
      'cmdstat_evalsha:calls=2',
    ]);
    const keys = await client.keys('*');
    expect(keys).toEqual([expect.not.stringContaining(cookie.slice('sid='.length))]);
    expect(await client.ttl(keys[0])).toBeGreaterThan(1700);
  });

  test.each([
    ['stopped', 'stop', 'start'],
    ['frozen', 'pause', 'resume'],
  ])(
    'while Redis is %s, sessions get 503 and the rest is served; then all is as it was',
    async (_, fail, recover) => {
      const { redis, one, two, cookie } = await setUp({ persist: true });
      await redis[fail]();
      const [needy, stranger, other] = await Promise.all([
        one('/add', cookie),
        two('/add'),
        two('/public', cookie),
      ]);
      expect([needy, stranger, other]).toMatchObject([
        { status: 503, cookie: undefined },
        { status: 503, cookie: undefined },
        { status: 200, cookie: undefined },
      ]);
      await redis[recover]();
      await vi.waitFor(async () => expect((await two('/add', cookie)).body).toBe(2), {
        timeout: 20_000,
        interval: 100,
      });
    },
  );
});
