import {
  bindServletRefs,
  CookieParam,
  HeaderParam,
  RequestParam,
  RequestScoped,
} from '@injectpoint/servlet-refs';
import { servletRefs } from '@injectpoint/servlet-refs/fastify';
import Fastify from 'fastify';
import { Container, decorate, inject } from 'inversify';
import { announce, LOOPBACK } from '../announce.ts';
import { PlainController, PlainService, type Search } from '../search.ts';

// Arguments: the scope of the two outer classes, and how many injection points there are in all.
const [scope = 'Singleton', points = '4'] = process.argv.slice(2);

@RequestScoped()
class Query implements Search {
  @RequestParam() author: string | undefined;
  @RequestParam({ type: 'int', default: 25 }) pageSize!: number;
  @HeaderParam('User-Agent') userAgent: string | undefined;
  @CookieParam() username: string | undefined;
}
decorate(inject(Query), PlainService, 0);
decorate(inject(PlainService), PlainController, 0);

const unused = Array.from({ length: (Number(points) - 4) / 4 }, () => {
  @RequestScoped()
  class Unused {}
  for (const field of ['a', 'b', 'c', 'd']) decorate(RequestParam(), Unused, field);
  return Unused;
});

const container = new Container({ defaultScope: scope as 'Singleton' | 'Transient' });
bindServletRefs(container, { beans: [Query, ...unused] });
container.bind(PlainService).toSelf();
container.bind(PlainController).toSelf();

const app = Fastify();
await app.register(servletRefs(container));
app.get('/search', () => container.get(PlainController).handle());
app.get('/plain', () => ({ hello: 'world' }));
await app.listen(LOOPBACK);
announce(app.server);
