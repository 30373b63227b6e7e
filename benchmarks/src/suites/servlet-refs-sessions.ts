import assert from 'node:assert/strict';
import { startRedis } from '@injectpoint/test-support';
import { createClient } from 'redis';
import { ratio, type Suite } from '../harness/suite.ts';
import { type Server, withServers } from './servlet-refs/launch.ts';
import { type Load, throughput } from './servlet-refs/load.ts';

type Visitor = { visit(): Promise<unknown>; load: Load };

/** Signs in, and checks that the session is both read and written. */
async function signIn(server: Server): Promise<Visitor> {
  const { url } = server;
  const cookie = (await fetch(`${url}/sign-in`)).headers.get('set-cookie')?.split(';')[0] ?? '';
  const visit = async (): Promise<unknown> =>
    (await fetch(`${url}/visit`, { headers: { cookie } })).json();
  for (const visits of [1, 2]) assert.deepEqual(await visit(), { name: 'ann', visits });
  return { visit, load: { server, path: '/visit', headers: { cookie } } };
}

const suite: Suite = async (compare) => {
  const compareStores = (
    store: string,
    args: string[],
    more?: (ours: Visitor) => Promise<void>,
  ): Promise<void> =>
    withServers(
      { ours: ['express-ours', ...args], peer: ['express-session', ...args] },
      async (servers) => {
        const [ours, peer] = [await signIn(servers.ours), await signIn(servers.peer)];
        await more?.(ours);
        await compare({
          title: `Session read and write on Express, in ${store}`,
          charted: true,
          unit: 'requests/s',
          contenders: throughput({ ours: ours.load, 'express-session': peer.load }),
          targets: [ratio('ours', 'express-session', { atLeast: 1.3 })],
          rounds: 15,
        });
      },
    );

  await compareStores('memory', []);

  const redis = await startRedis();
  const client = await createClient({ url: redis.url }).connect();
  async function roundTrips(visitor: Visitor): Promise<number> {
    const reads = async (): Promise<number> =>
      Number(/total_reads_processed:(\d+)/.exec(await client.info('stats'))?.[1]);
    const before = await reads();
    await visitor.visit();
    // The second INFO is a read too.
    return (await reads()) - before - 1;
  }
  try {
    await compareStores('Redis', [redis.url], (ours) =>
      compare({
        title: 'Redis round trips for that request',
        unit: 'round trips',
        contenders: { ours: () => roundTrips(ours) },
        targets: [{ label: 'ours', of: (round) => round('ours'), atMost: 2 }],
      }),
    );
  } finally {
    client.destroy();
    await redis.close();
  }
};

export default suite;
