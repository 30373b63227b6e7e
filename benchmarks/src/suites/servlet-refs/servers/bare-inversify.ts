// The hand-written reads, reached through Inversify, with no checks and no sessions.
import { AsyncLocalStorage } from 'node:async_hooks';
import Fastify, { type FastifyRequest } from 'fastify';
import { Container, decorate, inject } from 'inversify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, readSearch, type Search } from '../search.ts';

const scope = process.argv[2] as 'Singleton' | 'Transient';
const storage = new AsyncLocalStorage<{ request: FastifyRequest; search: Search | undefined }>();

function current(): Search {
  const store = storage.getStore()!;
  return (store.search ??= readSearch(store.request));
}
const proxy = new Proxy({} as Search, { get: (_target, name: keyof Search) => current()[name] });

decorate(inject('search'), PlainService, 0);
decorate(inject(PlainService), PlainController, 0);
const container = new Container({ defaultScope: scope });
container.bind('search').toDynamicValue(scope === 'Singleton' ? () => proxy : current);
container.bind(PlainService).toSelf();
container.bind(PlainController).toSelf();

const app = Fastify();
app.addHook('onRequest', (request, _reply, next) =>
  storage.run({ request, search: undefined }, next),
);
app.get('/search', () => container.get(PlainController).handle());
app.get('/plain', () => ({ hello: 'world' }));
await app.listen(LOOPBACK);
announce(app.server);
