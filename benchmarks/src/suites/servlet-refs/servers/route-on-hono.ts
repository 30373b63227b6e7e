import { AsyncLocalStorage } from 'node:async_hooks';
import { serve } from '@hono/node-server';
import { servletRefs } from '@injectpoint/servlet-refs/fetch';
import { Hono, type HonoRequest } from 'hono';
import { announce, LOOPBACK } from '../announce.ts';
import { searchContainer } from '../injected-search.ts';
import { PlainController, PlainService, readSearch } from '../search.ts';

// The argument: `bare`, `context` for an empty hook, or the scope of our consumers.
const mode = process.argv[2];
const app = new Hono();
let { fetch } = app;
let controller = (request: HonoRequest): PlainController => {
  const headers = { 'user-agent': request.header('user-agent'), cookie: request.header('cookie') };
  return new PlainController(new PlainService(readSearch({ query: request.query(), headers })));
};
if (mode === 'context') {
  const storage = new AsyncLocalStorage();
  fetch = (request, bindings) => storage.run({}, () => app.fetch(request, bindings));
} else if (mode !== 'bare') {
  const container = searchContainer(mode);
  fetch = servletRefs(container, app.fetch);
  controller = () => container.get(PlainController);
}
app.get('/search', (hono) => hono.json(controller(hono.req).handle()));
app.get('/plain', (hono) => hono.json({ hello: 'world' }));
const server = serve({ fetch, hostname: LOOPBACK.host, port: LOOPBACK.port }, () =>
  announce(server),
);
