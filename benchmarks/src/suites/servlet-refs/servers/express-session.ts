import { RedisStore } from 'connect-redis';
import express from 'express';
import session from 'express-session';
import { createClient } from 'redis';
import { announce, LOOPBACK } from '../announce.ts';
import { addSessionRoutes } from '../session-routes.ts';

const url = process.argv[2];
const store = url
  ? new RedisStore({ client: await createClient({ url }).connect() })
  : new session.MemoryStore();

// It warns about its memory store in production, which is the case being measured.
console.warn = () => {};
const app = express().use(
  session({ store, secret: 'benchmark', resave: false, saveUninitialized: false }),
);
addSessionRoutes(app);
const server = app.listen(LOOPBACK, () => announce(server));
