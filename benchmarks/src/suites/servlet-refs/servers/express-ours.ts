import { bindServletRefs, HttpSession } from '@injectpoint/servlet-refs';
import { requestSession, servletRefs } from '@injectpoint/servlet-refs/express';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import express from 'express';
import { Container } from 'inversify';
import { createClient } from 'redis';
import { announce, LOOPBACK } from '../announce.ts';
import { addSessionRoutes } from '../session-routes.ts';
import { USER } from '../visitor.ts';

const [, , style, url] = process.argv;
const redis = url && (await createClient({ url }).connect());
// The servers take turns, and on a busy machine a stopped one would take that for an outage.
const store = redis ? redisSessionStore(redis, { timeout: 60_000 }) : undefined;
const container = new Container();
bindServletRefs(container, { sessions: { store } });

const app = express().use(servletRefs(container));
if (style === 'request.session') addSessionRoutes(app.use(requestSession()));
else {
  app.get('/sign-in', (_request, response) => {
    container.get(HttpSession).set('user', USER);
    response.end();
  });
  app.get('/read', (_request, response) => {
    response.json({ name: container.get(HttpSession).get<typeof USER>('user')?.name });
  });
  app.get('/visit', (_request, response) => {
    const session = container.get(HttpSession);
    const visits = (session.get<number>('visits') ?? 0) + 1;
    session.set('visits', visits);
    response.json({ name: session.get<typeof USER>('user')?.name, visits });
  });
}
const server = app.listen(LOOPBACK, () => announce(server));
