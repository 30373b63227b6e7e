import { ratio, type Suite } from '../harness/suite.ts';
import { forEach, withServers } from './servlet-refs/launch.ts';
import { hammer } from './servlet-refs/load.ts';
import { ANSWER, checkAnswers, loadOf, race, SEARCH } from './servlet-refs/route-load.ts';

const suite: Suite = async (compare) => {
  await withServers(
    {
      ours: ['ours', 'Singleton'],
      'by hand': ['by-hand'],
      '@fastify/awilix': ['awilix'],
      'nestjs-cls': ['nest', 'cls'],
      'Inversify child container': ['child-container'],
      'NestJS request scope': ['nest', 'scope'],
    },
    async (servers) => {
      await checkAnswers(servers, SEARCH, ANSWER);
      await compare({
        title: 'Fastify route, three classes deep',
        charted: true,
        unit: 'requests/s',
        contenders: race(servers, SEARCH),
      });
      await compare({
        title: 'Resident memory of that route, straight after a second of load',
        unit: 'MiB',
        contenders: forEach(servers, (server) => async () => {
          await hammer(loadOf(server), 1);
          return (await server.memory()).resident;
        }),
        targets: [ratio('ours', 'by hand', { atMost: 1.4 })],
        rounds: 3,
      });
    },
  );

  await withServers(
    { '100 points': ['ours', 'Singleton', '100'], '1,000 points': ['ours', 'Singleton', '1000'] },
    async (servers) => {
      await checkAnswers(servers, SEARCH, ANSWER);
      await compare({
        title: 'Injection points in the application, of which the request uses four',
        unit: 'requests/s',
        contenders: race(servers, SEARCH),
        targets: [ratio('1,000 points', '100 points', { atLeast: 0.95 })],
      });
    },
  );

  await withServers({ ours: ['ours'] }, async ({ ours }) => {
    async function heapAfter(requests: number): Promise<number> {
      for (let sent = 0; sent < requests;) sent += await hammer(loadOf(ours), 2);
      return (await ours.memory(true)).heap;
    }
    const [warm, later] = [await heapAfter(100_000), await heapAfter(1_000_000)];
    await compare({
      title: 'Heap after garbage collection',
      unit: 'MiB',
      contenders: { 'a million requests later': () => later, 'warmed up': () => warm },
      targets: [ratio('a million requests later', 'warmed up', { atMost: 1.05 })],
      rounds: 1,
    });
  });
};

export default suite;
