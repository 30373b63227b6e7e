import assert from 'node:assert/strict';
import type { Contender } from '../../harness/suite.ts';
import { forEach, type Server } from './launch.ts';
import { type Load, throughput } from './load.ts';

export const SEARCH = '/search?author=Austen&pageSize=10';
const HEADERS = { 'user-agent': 'wrk', cookie: 'theme=dark; username=ann' };
export const ANSWER: object = { books: '10 by Austen', for: 'ann on wrk' };

export const loadOf = (server: Server, path: string = SEARCH): Load => ({
  server,
  path,
  headers: HEADERS,
});
export const race = (servers: Record<string, Server>, path: string): Record<string, Contender> =>
  throughput(forEach(servers, (server) => loadOf(server, path)));

export async function checkAnswers(
  servers: Record<string, Server>,
  path: string,
  answer: object,
): Promise<void> {
  for (const [name, { url }] of Object.entries(servers)) {
    assert.deepEqual(await (await fetch(url + path, { headers: HEADERS })).json(), answer, name);
  }
}
