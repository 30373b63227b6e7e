import Fastify from 'fastify';
import { Container, decorate, inject } from 'inversify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

decorate(inject('search'), PlainService, 0);
decorate(inject(PlainService), PlainController, 0);
const parent = new Container();
parent.bind(PlainService).toSelf();
parent.bind(PlainController).toSelf();

const app = Fastify();
app.get('/search', (request) => {
  const child = new Container({ parent });
  child.bind('search').toConstantValue(readSearch(request));
  return child.get(PlainController).handle();
});
await app.listen(LOOPBACK);
announce(app.server);
