import { inspect } from 'node:util';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { hasProgram, until } from '@injectpoint/test-support';
import { createClientPool } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { clientOf, HOUR, PATIENT, server, serviceOn, sessionOf } from './fixtures/setup.ts';

const hasRedis = hasProgram('redis-server');

describe.runIf(hasRedis).each(['node-redis', 'ioredis'])('%s', (name) => {
  test('while a single server is down, calls fail without waiting; then all resumes', async () => {
    const redis = await server({ persist: true });
    const client = await clientOf(redis, {}, name);
    const store = redisSessionStore(client, { timeout: HOUR });
    const [writer, reader] = [
      await serviceOn(client),
      await serviceOn(client, { pollInterval: HOUR }),
    ];
    await store.create('key', sessionOf({ a: '1' }), HOUR);
    await redis.stop();
    await until(() => client.isReady === false || client.status === 'reconnecting');
    await expect(store.remove('key')).rejects.toThrow('not connected');
    await expect(writer.parameters.set('limit', 1)).rejects.toThrow('not connected');

    await redis.start();
    await until(() => store.load('key', HOUR));
    for (const limit of [2, 3]) {
      await writer.parameters.set('limit', limit);
      await expect.poll(reader.limit, PATIENT).toBe(limit);
    }
  });

  test('an error holds nothing of the session', async () => {
    const redis = await server({ settings: ['rename-command EVALSHA ""'] });
    const store = redisSessionStore(await clientOf(redis, {}, name), PATIENT);
    const error = await store.create('the-key', sessionOf({ a: 'hunter2' }), HOUR).catch((e) => e);
    expect(error.message).toContain('unknown command');
    expect(inspect(error, { depth: null })).not.toMatch(/hunter2|the-key/);
  });

  test('a client for a single server is told when it has reached a cluster', async () => {
    const node = await server({ mode: 'cluster' });
    await node.command('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await until(async () => (await node.command('CLUSTER', 'INFO')).includes('state:ok'));
    await expect(serviceOn(await clientOf(node, {}, name))).rejects.toThrow(
      'needs a cluster client',
    );
  });

  test('with `replicas`, a write that no replica has is never acknowledged', async () => {
    const redis = await server();
    const replica = await server({ settings: [`replicaof 127.0.0.1 ${redis.port}`] });
    const client = await clientOf(redis, {}, name);
    const create = (options) =>
      redisSessionStore(client, { replicas: 1, ...options }).create('key', sessionOf({}), HOUR);
    await create(PATIENT);
    expect(await replica.command('EXISTS', 'injectpoint:session:key')).toBe('1');
    replica.pause();
    await expect(create({ timeout: 2000 })).rejects.toThrow('reached 0 of 1 replicas');
  });
});

describe.runIf(hasRedis)('other set-ups', () => {
  test('a write that is lost between its reply and WAIT is made again', async () => {
    const redis = await server();
    await server({ settings: [`replicaof 127.0.0.1 ${redis.port}`] });
    const client = await clientOf(redis);
    const send = client.sendCommand.bind(client);
    let losses = 1;
    // What a failover to a replica that lacks the write looks like from here.
    vi.spyOn(client, 'sendCommand').mockImplementation(async (args, options) => {
      if (args[0] === 'WAIT' && losses-- > 0) await send(['FLUSHALL']);
      return send(args, options);
    });
    await until(async () => (await client.info('replication')).includes('state=online'));
    const store = redisSessionStore(client, { ...PATIENT, replicas: 1 });
    await store.create('key', sessionOf({}), HOUR);
    expect([losses < 0, await store.load('key', HOUR)]).toEqual([true, expect.anything()]);
  });

  test('a full server refuses a new session, and still signs out', async () => {
    const redis = await server();
    const store = redisSessionStore(await clientOf(redis), PATIENT);
    await store.create('key', sessionOf({}), HOUR);
    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    await expect(store.create('new', sessionOf({}), HOUR)).rejects.toThrow('OOM');
    expect([await store.remove('key'), await store.load('key', HOUR)]).toEqual([
      expect.anything(),
      undefined,
    ]);
  });

  test('sessions work on a pool, and on a wrapper with eval and evalSha alone', async () => {
    const pool = createClientPool({ url: (await server()).url }).on('error', () => {});
    await pool.connect();
    onTestFinished(() => pool.destroy());
    const wrapper = { eval: pool.eval.bind(pool), evalSha: pool.evalSha.bind(pool) };
    const session = sessionOf({ a: '1' });
    await redisSessionStore(wrapper, PATIENT).create('key', session, HOUR);
    expect(await redisSessionStore(pool, PATIENT).load('key', HOUR)).toEqual(session);
    expect(await redisSessionStore(wrapper, PATIENT).remove('key')).toEqual(session);
  });

  test('overrides do not go back when an earlier reply comes last', async () => {
    const redis = await server();
    const [client, writer] = [await clientOf(redis), await serviceOn(await clientOf(redis))];
    const reader = await serviceOn(client, { pollInterval: HOUR });
    const [run, isHeld, release] = [
      client.eval.bind(client),
      Promise.withResolvers(),
      Promise.withResolvers(),
    ];
    vi.spyOn(client, 'eval').mockImplementation(async (...args) => {
      const reply = await run(...args);
      const values = reply.split('\0');
      if (values[0] !== 'read' || !values.includes('value:limit')) return reply;
      isHeld.resolve();
      return release.promise.then(() => reply);
    });
    const seen = [];
    reader.parameters.onChange(({ newValue }) => seen.push(newValue));
    await writer.parameters.set('limit', 1);
    await isHeld.promise;
    await reader.parameters.set('limit', 2);
    release.resolve();
    await reader.parameters.set('limit', 3);
    expect(seen).toEqual([2, 3]);
  });
});
