import { randomUUID } from 'node:crypto';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { hasProgram } from '@injectpoint/test-support';
import { describe, expect, test } from 'vitest';
import scripts from './fixtures/data/first-release-scripts.json' with { type: 'json' };
import { clientOf, HOUR, PATIENT, server, serviceOn, sessionOf } from './fixtures/setup.ts';

const KEY = 'injectpoint:params';

/** The first release's own scripts, called as it calls them. */
async function firstRelease() {
  const redis = await server();
  const client = await clientOf(redis);
  const run = (source, keys, args) => client.eval(source, { keys, arguments: args.map(String) });
  const overrides = (name, ...args) => run(scripts.overrides[name], [KEY, `${KEY}:history`], args);
  return {
    redis,
    client,
    session: (name, ...args) => run(scripts.sessions[name], ['injectpoint:session:key'], args),
    setLimit(limit) {
      const [value, at] = [String(limit), new Date().toISOString()];
      const override = JSON.stringify({ id: randomUUID(), value });
      const change = JSON.stringify({ at, by: 'old', name: 'limit', action: 'set', to: value });
      const rest = [false, '*', randomUUID(), 100, Date.now() + HOUR, KEY];
      return overrides('WRITE', 'value:limit', override, change, ...rest);
    },
    async limit() {
      const [, fields] = await overrides('READ', '');
      return Number(JSON.parse(fields[fields.indexOf('value:limit') + 1]).value);
    },
  };
}

describe.runIf(hasProgram('redis-server'))('beside the first release', () => {
  test('each reads, writes and ends the sessions of the other', async () => {
    const { client, session } = await firstRelease();
    const store = redisSessionStore(client, PATIENT);
    const write = (name) => store.write('key', [{ name, value: '1' }], { maxBytes: 6 });
    const oldWrite = (name) => session('WRITE', 6, '', '', `@${name}`, '1', '');

    await session('CREATE', HOUR, 'format', 1, 'deadline', Date.now() + HOUR, 'bytes', 2, '@a', 1);
    expect([await write('b'), await oldWrite('c'), await oldWrite('d'), await write('d')]).toEqual([
      { outcome: 'written' },
      ['written'],
      ['too-large'],
      { outcome: 'too-large' },
    ]);
    expect(
      [...(await store.remove('key')).attributes.keys()].sort((a, b) => a.localeCompare(b)),
    ).toEqual(['a', 'b', 'c']);
    expect([
      await session('LOAD', Date.now(), HOUR),
      await oldWrite('a'),
      await session('REMOVE'),
    ]).toEqual([['gone'], ['gone'], ['gone']]);

    await store.create('key', { ...sessionOf({ z: '1' }), idleTimeout: HOUR }, HOUR);
    const [, fields] = await session('LOAD', Date.now(), HOUR);
    expect(fields.filter((field) => field.startsWith('@'))).toEqual(['@z']);
    await session('REMOVE');
    expect(await write('a')).toEqual({ outcome: 'gone' });
  });

  test('without a key prefix, they share their overrides', async () => {
    const old = await firstRelease();
    const service = await serviceOn(old.client);
    await service.parameters.set('limit', 1);
    expect(await old.limit()).toBe(1);
    await old.setLimit(2);
    await expect.poll(service.limit, PATIENT).toBe(2);
    expect(await service.history()).toEqual([2, 1]);
  });

  test.each(['node-redis', 'ioredis'])(
    'with one, %s takes over what was stored without',
    async (name) => {
      const old = await firstRelease();
      const open = async (keyPrefix) => serviceOn(await clientOf(old.redis, { keyPrefix }, name));
      await old.setLimit(1);
      await old.setLimit(2);
      const staging = await open('staging:');
      expect([staging.limit(), await staging.history()]).toEqual([2, [2, 1]]);

      await staging.parameters.reset('limit');
      const [restarted, production] = [await open('staging:'), await open('production:')];
      expect([restarted.limit(), production.limit(), await old.limit()]).toEqual([0, 2, 2]);

      expect(production.warnings).toEqual([]);
      await old.setLimit(3);
      await expect
        .poll(() => production.warnings, PATIENT)
        .toMatchObject([{ code: 'OVERRIDE_IGNORED' }]);
      expect(production.limit()).toBe(2);
    },
  );

  test('a user who may touch only prefixed keys starts without them', async () => {
    const old = await firstRelease();
    await old.setLimit(1);
    await old.client.aclSetUser('shop', ['on', '>pass', '~shop:*', '&*', '+@all']);
    const user = { username: 'shop', password: 'pass', keyPrefix: 'shop:' };
    const service = await serviceOn(await clientOf(old.redis, user));
    await service.parameters.set('limit', 2);
    expect([await service.history(), await old.limit()]).toEqual([[2], 1]);
  });
});
