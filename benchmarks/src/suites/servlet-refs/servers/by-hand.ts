import { AsyncLocalStorage } from 'node:async_hooks';
import Fastify from 'fastify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

const app = Fastify();
// The least that any library which carries a context through a request has to do.
if (process.argv[2] === 'context') {
  const storage = new AsyncLocalStorage();
  app.addHook('onRequest', (_request, _reply, next) => storage.run({}, next));
}
app.get('/search', (request) =>
  new PlainController(new PlainService(readSearch(request))).handle(),
);
app.get('/plain', () => ({ hello: 'world' }));
await app.listen(LOOPBACK);
announce(app.server);
