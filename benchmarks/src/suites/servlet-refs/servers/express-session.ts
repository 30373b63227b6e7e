import { RedisStore } from 'connect-redis';
import express from 'express';
import session from 'express-session';
import { createClient } from 'redis';
import { announce, LOOPBACK } from '../announce.ts';
import { USER } from '../visitor.ts';

declare module 'express-session' {
  interface SessionData {
    user: typeof USER;
    visits: number;
  }
}

const url = process.argv[2];
const store = url
  ? new RedisStore({ client: await createClient({ url }).connect() })
  : new session.MemoryStore();

// It warns about its memory store in production, which is the case being measured.
console.warn = () => {};
const app = express().use(
  session({ store, secret: 'benchmark', resave: false, saveUninitialized: false }),
);
app.get('/sign-in', (request, response) => {
  request.session.user = USER;
  response.end();
});
app.get('/visit', (request, response) => {
  const visits = (request.session.visits = (request.session.visits ?? 0) + 1);
  response.json({ name: request.session.user?.name, visits });
});
const server = app.listen(LOOPBACK, () => announce(server));
