// The limit: the same routes with the fewest Redis calls that can serve them, and no guarantees.
import { randomUUID } from 'node:crypto';
import express, { type Request } from 'express';
import { createClient } from 'redis';
import { announce, LOOPBACK } from '../announce.ts';
import { USER } from '../visitor.ts';

interface Data {
  user: typeof USER;
  visits?: number;
}

const redis = await createClient({ url: process.argv[2] }).connect();
const expiration = { type: 'EX', value: 1800 } as const;
const keyOf = (request: Request): string => request.headers.cookie ?? '';
const read = async (request: Request): Promise<Data> =>
  JSON.parse((await redis.getEx(keyOf(request), expiration)) ?? '') as Data;

const app = express();
app.get('/sign-in', async (_request, response) => {
  const cookie = `bare=${randomUUID()}`;
  await redis.set(cookie, JSON.stringify({ user: USER }), { expiration });
  response.setHeader('set-cookie', cookie).end();
});
app.get('/read', async (request, response) => {
  response.json({ name: (await read(request)).user.name });
});
app.get('/visit', async (request, response) => {
  const { user, visits: before = 0 } = await read(request);
  const visits = before + 1;
  await redis.set(keyOf(request), JSON.stringify({ user, visits }), { expiration });
  response.json({ name: user.name, visits });
});
const server = app.listen(LOOPBACK, () => announce(server));
