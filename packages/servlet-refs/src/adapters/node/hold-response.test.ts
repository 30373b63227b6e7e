import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { createAdaptorServer } from '@hono/node-server';
import compression from 'compression';
import express from 'express';
import expressSession from 'express-session';
import { describe, expect, test } from 'vitest';
import { application, listen } from '../../fixtures/servers.ts';
import { HttpSession, memorySessionStore } from '../../index.ts';
import { servletRefs } from '../express.ts';
import * as forFetch from '../fetch.ts';
import * as forNode from '../node.ts';
import { runInRequest } from '../testing.ts';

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
    const url = `http://127.0.0.1:${port}/`;
    const get = async (init?) => {
      const reply = await fetch(url, init);
      const hasCookie = reply.headers.getSetCookie().some((cookie) => cookie.startsWith('sid='));
      return { status: reply.status, text: await reply.text(), hasCookie };
    };
    return Object.assign(get, { url });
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

  test('lets the first event of a stream through, with its flush', async () => {
    const get = await serve((response) => {
      response.type('text/event-stream').write('data: hello\n\n');
      response.flush?.();
    });
    const reader = (await fetch(get.url)).body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('data: hello\n\n');
    await reader.cancel();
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

describe('a response that is complete before its end', () => {
  /** Gives what a client with a session gets, from a store whose writes take a moment. */
  async function outcome(createServerFor, { fails, method = 'GET' }) {
    const memory = memorySessionStore();
    const write = async (...args) => {
      await setTimeout(30);
      return fails ? Promise.reject(new Error('disk full')) : memory.write(...args);
    };
    const { container } = application({ sessions: { store: { ...memory, write } } });
    const cookies = new Map();
    await runInRequest(container, { cookies }, () => container.get(HttpSession));
    const change = () => container.get(HttpSession).set('changed', true);
    const server = await listen(createServerFor(container, change));
    const headers = { cookie: `sid=${cookies.get('sid')}` };
    const reply = await server.send('/', { method, headers }).catch(() => undefined);
    const stored = await runInRequest(container, { cookies }, () =>
      container.get(HttpSession).get('changed'),
    );
    return {
      isComplete: reply !== undefined && reply.status < 400,
      stored,
      port: server.port,
      headers,
    };
  }
  const onNode = (route) => (container, change) =>
    createServer(forNode.servletRefs(container, (_request, response) => route(response, change)));
  const onFetch = (parts) => (container, change) =>
    createAdaptorServer({
      fetch: forFetch.servletRefs(container, () => {
        const body = ReadableStream.from(parts(change)).pipeThrough(new TextEncoderStream());
        return new Response(body, { headers: { 'content-length': '4' } });
      }),
    });

  test.each([
    [
      'its last write fills its length',
      onNode(async (response, change) => {
        response.writeHead(200, { 'content-length': 4 }).write('é');
        await setTimeout(10).then(change);
        response.write('6162', 'hex');
        await setTimeout(100).then(() => response.end());
      }),
    ],
    [
      'the change comes between that write and the end',
      onNode((response, change) => {
        new HttpSession().names();
        response.setHeader('content-length', 2).write('ab');
        change();
        response.end();
      }),
    ],
    [
      'it has no body, and its headers are flushed',
      onNode((response, change) => {
        new HttpSession().names();
        response.writeHead(204).flushHeaders();
        change();
        response.end();
      }),
    ],
    [
      'it answers HEAD, and its headers are flushed',
      onNode((response, change) => {
        new HttpSession().names();
        response.flushHeaders();
        change();
        response.end();
      }),
      'HEAD',
    ],
    [
      'it is a Fetch stream of known length',
      onFetch(async function* (change) {
        yield 'ab';
        await setTimeout(10).then(change);
        yield 'cd';
        await setTimeout(100);
      }),
    ],
  ])('waits for its save where %s', async (_name, server, method) => {
    expect(await outcome(server, { method })).toMatchObject({ isComplete: true, stored: true });
    expect(await outcome(server, { method, fails: true })).toMatchObject({
      isComplete: false,
      stored: undefined,
    });
  });

  test('an HTTP/1.0 stream whose save fails is reset, because closing would complete it', async () => {
    const server = onNode(async (response, change) => {
      response.write('a');
      await setTimeout(10).then(change);
      response.end('b');
    });
    const { port, headers } = await outcome(server, { fails: true });
    const socket = connect(port, '127.0.0.1');
    socket.write(`GET / HTTP/1.0\r\nCookie: ${headers.cookie}\r\n\r\n`);
    await expect(socket.toArray()).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('100,000 held writes arrive in order', async () => {
    const rows = Array.from({ length: 100_000 }, (_, row) => `${row}\n`);
    const { container } = application();
    const server = onNode((response) => {
      container.get(HttpSession).set('exported', true);
      response.setHeader('content-length', rows.join('').length);
      for (const row of rows) response.write(row);
      response.end();
    });
    expect((await (await listen(server(container))).send()).text).toBe(rows.join(''));
  });
});
