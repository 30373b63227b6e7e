import assert from 'node:assert/strict';
import { ratio, type Suite } from '../harness/suite.ts';
import { forEach, type Server, withServers, wrk } from './servlet-refs/launch.ts';

const SEARCH = '/search?author=Austen&pageSize=10';
const HEADERS = { 'user-agent': 'wrk', cookie: 'theme=dark; username=ann' };
const ANSWER = { books: '10 by Austen', for: 'ann on wrk' };
const ROUNDS = 21;

const throughput = (
  servers: Record<string, Server>,
  path: string,
): Record<string, () => Promise<number>> =>
  forEach(
    servers,
    ({ url }) =>
      async () =>
        (await wrk(url + path, HEADERS)).perSecond,
  );

async function checkAnswers(
  servers: Record<string, Server>,
  path: string,
  answer: object,
): Promise<void> {
  for (const [name, { url }] of Object.entries(servers)) {
    assert.deepEqual(await (await fetch(url + path, { headers: HEADERS })).json(), answer, name);
  }
}

const suite: Suite = async (compare) => {
  await withServers(
    {
      ours: ['ours', 'Singleton'],
      'by hand': ['by-hand'],
      'ours, transient consumers': ['ours', 'Transient'],
      '@fastify/awilix': ['awilix'],
      'nestjs-cls': ['nest', 'cls'],
      'Inversify child container': ['child-container'],
      'NestJS request scope': ['nest', 'scope'],
    },
    async (servers) => {
      await checkAnswers(servers, SEARCH, ANSWER);
      await compare({
        title: 'Fastify route, three classes deep',
        unit: 'requests/s',
        contenders: throughput(servers, SEARCH),
        targets: [ratio('ours', 'by hand', { atLeast: 0.9 })],
        rounds: ROUNDS,
      });
      await compare({
        title: 'Resident memory of that route, straight after a second of load',
        unit: 'MiB',
        contenders: forEach(servers, (server) => async () => {
          await wrk(server.url + SEARCH, HEADERS);
          return (await server.memory()).resident;
        }),
        targets: [ratio('ours', 'by hand', { atMost: 1.4 })],
        rounds: 3,
      });
    },
  );

  await withServers({ 'adapter mounted': ['ours'], 'no adapter': ['by-hand'] }, async (servers) => {
    await checkAnswers(servers, '/plain', { hello: 'world' });
    await compare({
      title: 'Fastify route that uses nothing of ours',
      unit: 'requests/s',
      contenders: throughput(servers, '/plain'),
      targets: [ratio('adapter mounted', 'no adapter', { atLeast: 0.95 })],
      rounds: ROUNDS,
    });
  });

  await withServers(
    { '100 points': ['ours', 'Singleton', '100'], '1,000 points': ['ours', 'Singleton', '1000'] },
    async (servers) => {
      await checkAnswers(servers, SEARCH, ANSWER);
      await compare({
        title: 'Injection points in the application, of which the request uses four',
        unit: 'requests/s',
        contenders: throughput(servers, SEARCH),
        targets: [ratio('1,000 points', '100 points', { atLeast: 0.95 })],
        rounds: ROUNDS,
      });
    },
  );

  await withServers({ ours: ['ours'] }, async ({ ours }) => {
    async function heapAfter(requests: number): Promise<number> {
      for (let sent = 0; sent < requests;)
        sent += (await wrk(ours.url + SEARCH, HEADERS, 2)).requests;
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
