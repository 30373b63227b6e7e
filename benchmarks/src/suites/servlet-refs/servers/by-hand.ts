import Fastify from 'fastify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

const app = Fastify();
app.get('/search', (request) =>
  new PlainController(new PlainService(readSearch(request))).handle(),
);
app.get('/plain', () => ({ hello: 'world' }));
await app.listen(LOOPBACK);
announce(app.server);
