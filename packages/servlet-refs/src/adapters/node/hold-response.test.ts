import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import compression from 'compression';
import express from 'express';
import expressSession from 'express-session';
import { describe, expect, test } from 'vitest';
import { application, listen } from '../../fixtures/servers.ts';
import { HttpSession, memorySessionStore } from '../../index.ts';
import { servletRefs } from '../express.ts';

const compress = () => compression({ threshold: 0 });
const otherSession = () => expressSession({ secret: 's', resave: false, saveUninitialized: true });

// These wrap the response's methods too, outside or inside our own wrapping.
describe.each([
  ['alone', (ours) => [ours]],
  ['after compression', (ours) => [compress(), ours]],
  ['before compression', (ours) => [ours, compress()]],
  ['after express-session', (ours) => [otherSession(), ours]],
  ['before express-session', (ours) => [ours, otherSession()]],
])('a held response, mounted %s', (order, arrange) => {
  /** Every request starts a session, in a store that takes a moment and may then fail. */
  async function serve(route, failure?) {
    const memory = memorySessionStore();
    const create = async (...args) => {
      await setTimeout(20);
      return failure ? Promise.reject(failure) : memory.create(...args);
    };
    const { container } = application({ sessions: { store: { ...memory, create } } });
    const app = express().set('env', 'test');
    app.use(arrange(servletRefs(container)), (_request, response) => {
      container.get(HttpSession);
      return route(response.type('text'));
    });
    const { port } = await listen(createServer(app));
    return async (init?) => {
      const reply = await fetch(`http://127.0.0.1:${port}/`, init);
      const hasCookie = reply.headers.getSetCookie().some((cookie) => cookie.startsWith('sid='));
      return { status: reply.status, text: await reply.text(), hasCookie };
    };
  }

  const large = 'x'.repeat(300_000);
  const answers = [
    ['send', (response) => response.send(large), large],
    ['writeHead', (response) => response.writeHead(200).end('ab'), 'ab'],
    ['small writes', (response) => Readable.from(['a', 'b', 'c']).pipe(response), 'abc'],
    ['large writes', (response) => Readable.from([large, 'b']).pipe(response), `${large}b`],
    [
      'sendFile',
      (response) => response.sendFile(import.meta.filename, { dotfiles: 'allow' }),
      readFileSync(import.meta.filename, 'utf8'),
    ],
  ];

  test.each(answers)('arrives whole from %s', async (_name, route, text) => {
    const get = await serve(route);
    expect(await get()).toEqual({ status: 200, text, hasCookie: true });
    expect(await get({ method: 'HEAD' })).toEqual({ status: 200, text: '', hasCookie: true });
  });

  test.each(answers)('gives way to a 503 from %s', async (_name, route) => {
    const get = await serve(route, new Error('disk full'));
    expect(await get()).toEqual({
      status: 503,
      text: expect.stringContaining('SESSION_STORE_UNAVAILABLE'),
      hasCookie: false,
    });
  });

  test('gives way to a 503 where it had announced a trailer', async () => {
    const get = await serve((response) => response.set('trailer', 'a').write('b'), new Error());
    expect((await get()).status).toBe(503);
  });

  test.each([
    ['send', (response) => response.status(500).send('a longer second answer')],
    ['writeHead', (response) => response.writeHead(500).end('a longer second answer')],
  ])('refuses a second answer from %s, as a sent one does', async (_name, again) => {
    let code;
    const get = await serve((response) => {
      response.send('first');
      try {
        again(response);
      } catch (error) {
        ({ code } = error);
      }
    });
    expect([await get(), code]).toEqual([
      { status: 200, text: 'first', hasCookie: true },
      'ERR_HTTP_HEADERS_SENT',
    ]);
  });

  // Middleware that puts off the end itself loses such an answer with or without us.
  if (order !== 'alone') return;
  test('outlives an error that is thrown after it', async () => {
    const get = await serve((response) => {
      response.send('done');
      throw new Error('late');
    });
    expect(await get()).toEqual({ status: 200, text: 'done', hasCookie: true });
  });
});
