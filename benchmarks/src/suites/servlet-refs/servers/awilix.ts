import { diContainerClassic, fastifyAwilixPlugin } from '@fastify/awilix';
import { asClass, asValue } from 'awilix';
import Fastify from 'fastify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

const app = Fastify();
// CLASSIC is the mode that awilix recommends for speed on Node.
await app.register(fastifyAwilixPlugin, { injectionMode: 'CLASSIC', strictBooleanEnforced: true });
diContainerClassic.register({
  service: asClass(PlainService).scoped(),
  controller: asClass(PlainController).scoped(),
});
app.addHook('onRequest', (request, _reply, done) => {
  request.diScope.register({ query: asValue(readSearch(request)) });
  done();
});
app.get('/search', (request) => request.diScope.resolve<PlainController>('controller').handle());
await app.listen(LOOPBACK);
announce(app.server);
