import { bindServletRefs, HttpSession } from '@injectpoint/servlet-refs';
import { servletRefs } from '@injectpoint/servlet-refs/express';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import express from 'express';
import { Container } from 'inversify';
import { createClient } from 'redis';
import { announce, LOOPBACK } from '../announce.ts';
import { USER } from '../visitor.ts';

const url = process.argv[2];
const store = url ? redisSessionStore(await createClient({ url }).connect()) : undefined;
const container = new Container();
bindServletRefs(container, { sessions: { store } });

const app = express().use(servletRefs(container));
app.get('/sign-in', (_request, response) => {
  container.get(HttpSession).set('user', USER);
  response.end();
});
app.get('/visit', (_request, response) => {
  const session = container.get(HttpSession);
  const visits = (session.get<number>('visits') ?? 0) + 1;
  session.set('visits', visits);
  response.json({ name: session.get<typeof USER>('user')?.name, visits });
});
const server = app.listen(LOOPBACK, () => announce(server));
