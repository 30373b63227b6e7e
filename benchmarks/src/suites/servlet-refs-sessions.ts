import assert from 'node:assert/strict';
import { startRedis } from '@injectpoint/test-support';
import { createClient } from 'redis';
import { ratio, type Suite } from '../harness/suite.ts';
import { type Server, withServers } from './servlet-refs/launch.ts';
import { type Load, throughput } from './servlet-refs/load.ts';

// wrk cannot tie a cookie to a connection. With ten sessions for each of its 50, sent in turn,
// every request that is under way has a session to itself.
const SESSIONS = 500;

type Commands = Parameters<typeof withServers<string>>[0];
type Visitors = Record<string, { server: Server; cookies: string[] }>;

async function ask({ url }: Server, path: string, cookie = ''): Promise<unknown> {
  return (await fetch(url + path, { headers: { cookie } })).json();
}

/** Signs in, and checks that the sessions are apart, and are both read and written. */
async function signIn(server: Server): Promise<string[]> {
  const cookies: string[] = [];
  while (cookies.length < SESSIONS) {
    const { headers } = await fetch(`${server.url}/sign-in`);
    cookies.push(headers.get('set-cookie')?.split(';')[0] ?? '');
  }
  for (const cookie of cookies.slice(0, 2)) {
    for (const visits of [1, 2])
      assert.deepEqual(await ask(server, '/visit', cookie), { name: 'ann', visits });
    assert.deepEqual(await ask(server, '/read', cookie), { name: 'ann' });
  }
  return cookies;
}

function withVisitors(commands: Commands, use: (all: Visitors) => Promise<void>): Promise<void> {
  return withServers(commands, async (servers) => {
    const visitors: Visitors = {};
    for (const [name, server] of Object.entries(servers))
      visitors[name] = { server, cookies: await signIn(server) };
    await use(visitors);
  });
}

const commandsFor = (...args: string[]): Commands => ({
  ours: ['express-ours', 'HttpSession', ...args],
  'ours, as request.session': ['express-ours', 'request.session', ...args],
  'express-session': ['express-session', ...args],
});

const suite: Suite = async (compare) => {
  function compareRoute(
    title: string,
    all: Visitors,
    path: string,
    atLeast: number,
  ): Promise<void> {
    const loads = Object.entries(all).map(([name, visitor]): [string, Load] => [
      name,
      { ...visitor, path, headers: {} },
    ]);
    return compare({
      title,
      charted: true,
      unit: 'requests/s',
      contenders: throughput(Object.fromEntries(loads)),
      targets: [ratio('ours', 'express-session', { atLeast })],
      rounds: 15,
    });
  }

  await withVisitors(commandsFor(), (all) =>
    compareRoute('Session read and write on Express, in memory', all, '/visit', 1.3),
  );

  const redis = await startRedis();
  const client = await createClient({ url: redis.url }).connect();
  async function roundTrips(visitor: Visitors[string] | undefined, path: string): Promise<number> {
    assert(visitor);
    const reads = async (): Promise<number> =>
      Number(/total_reads_processed:(\d+)/.exec(await client.info('stats'))?.[1]);
    const before = await reads();
    await ask(visitor.server, path, visitor.cookies[0]);
    // The second INFO is a read too.
    return (await reads()) - before - 1;
  }
  const commands: Commands = {
    ...commandsFor(redis.url),
    'bare Redis calls': ['express-bare-redis', redis.url],
  };
  try {
    await withVisitors(commands, async (all) => {
      await compare({
        title: 'Redis round trips for a request',
        unit: 'round trips',
        contenders: {
          'ours, read': () => roundTrips(all['ours'], '/read'),
          'ours, read and write': () => roundTrips(all['ours'], '/visit'),
          'express-session, read': () => roundTrips(all['express-session'], '/read'),
          'express-session, read and write': () => roundTrips(all['express-session'], '/visit'),
        },
        targets: [
          { label: 'ours, read', of: (round) => round('ours, read'), atMost: 1 },
          {
            label: 'ours, read and write',
            of: (round) => round('ours, read and write'),
            atMost: 2,
          },
        ],
      });
      await compareRoute('Session read on Express, in Redis', all, '/read', 1.3);
      await compareRoute('Session read and write on Express, in Redis', all, '/visit', 1.1);
    });
  } finally {
    client.destroy();
    await redis.close();
  }
};

export default suite;
