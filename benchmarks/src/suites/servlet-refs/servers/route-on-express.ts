import { AsyncLocalStorage } from 'node:async_hooks';
import { servletRefs } from '@injectpoint/servlet-refs/express';
import express, { type Request } from 'express';
import { announce, LOOPBACK } from '../announce.ts';
import { searchContainer } from '../injected-search.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

// The argument: `bare`, `context` for an empty hook, or the scope of our consumers.
const mode = process.argv[2];
const app = express();
let controller = (request: Request): PlainController =>
  new PlainController(new PlainService(readSearch(request)));
if (mode === 'context') {
  const storage = new AsyncLocalStorage();
  app.use((_request, _response, next) => storage.run({}, next));
} else if (mode !== 'bare') {
  const container = searchContainer(mode);
  app.use(servletRefs(container));
  controller = () => container.get(PlainController);
}
app.get('/search', (request, response) => response.json(controller(request).handle()));
app.get('/plain', (_request, response) => response.json({ hello: 'world' }));
const server = app.listen(LOOPBACK.port, LOOPBACK.host, () => announce(server));
