import { ratio, type Suite, type Target } from '../harness/suite.ts';
import { withServers } from './servlet-refs/launch.ts';
import { ANSWER, checkAnswers, race, SEARCH } from './servlet-refs/route-load.ts';

/** The least that any library which carries a context through a request has to do. */
const LIMIT = 'by hand, behind an empty AsyncLocalStorage hook';

const FRAMEWORKS = {
  Fastify: { ours: 'ours', byHand: 'by-hand' },
  Express: { ours: 'route-on-express', byHand: 'route-on-express' },
  Hono: { ours: 'route-on-hono', byHand: 'route-on-hono' },
};

/** Held to our own target, to show how much room that leaves on this machine. */
function sharesOfBare(servers: object, atLeast: number): Target[] {
  const names = Object.keys(servers).filter((name) => name.startsWith('bare Inversify'));
  return names.map((name) => ratio(name, LIMIT, { atLeast }));
}

const suite: Suite = async (compare) => {
  for (const [framework, { ours, byHand }] of Object.entries(FRAMEWORKS)) {
    /** Shows how much of the gap is Inversify's own. */
    const bare = (scope: string): Record<string, [string, string]> =>
      framework === 'Fastify'
        ? { [`bare Inversify, ${scope.toLowerCase()} consumers`]: ['bare-inversify', scope] }
        : {};
    const common = { unit: 'requests/s', rounds: 15 };
    await withServers(
      {
        'ours, singleton consumers': [ours, 'Singleton'],
        'ours, transient consumers': [ours, 'Transient'],
        ...bare('Singleton'),
        ...bare('Transient'),
        [LIMIT]: [byHand, 'context'],
        'by hand': [byHand, 'bare'],
      },
      async (servers) => {
        await checkAnswers(servers, SEARCH, ANSWER);
        await compare({
          ...common,
          title: `${framework} route that reads four values`,
          contenders: race(servers, SEARCH),
          targets: [
            ...['singleton', 'transient'].map((scope) =>
              ratio(`ours, ${scope} consumers`, LIMIT, { atLeast: 0.97 }),
            ),
            ...sharesOfBare(servers, 0.97),
          ],
        });
      },
    );
    await withServers(
      {
        'adapter mounted': [ours, 'Singleton'],
        ...bare('Singleton'),
        [LIMIT]: [byHand, 'context'],
        'by hand': [byHand, 'bare'],
      },
      async (servers) => {
        await checkAnswers(servers, '/plain', { hello: 'world' });
        await compare({
          ...common,
          title: `${framework} route that uses nothing of ours`,
          contenders: race(servers, '/plain'),
          targets: [
            ratio('adapter mounted', LIMIT, { atLeast: 0.98 }),
            ...sharesOfBare(servers, 0.98),
          ],
        });
      },
    );
  }
};

export default suite;
