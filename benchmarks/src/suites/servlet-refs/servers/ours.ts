import { servletRefs } from '@injectpoint/servlet-refs/fastify';
import Fastify from 'fastify';
import { announce, LOOPBACK } from '../announce.ts';
import { searchContainer } from '../injected-search.ts';
import { PlainController } from '../search.ts';

const container = searchContainer(process.argv[2], Number(process.argv[3] ?? 4));
const app = Fastify();
await app.register(servletRefs(container));
app.get('/search', () => container.get(PlainController).handle());
app.get('/plain', () => ({ hello: 'world' }));
await app.listen(LOOPBACK);
announce(app.server);
