import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import { preDestroy } from 'inversify';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { application, codeOf, listen } from '../../fixtures/servers.ts';
import {
  BeforeResponse,
  HttpRequest,
  HttpResponse,
  HttpSession,
  HttpSessionStatus,
  memorySessionStore,
  Principal,
  RequestParam,
  RequestScoped,
  runInScope,
  SessionScoped,
} from '../../index.ts';
import * as forFastify from '../fastify.ts';
import { withRequest } from '../node.ts';
import { runInRequest } from '../testing.ts';

@SessionScoped()
class Chat {
  lines = [];
}

@RequestScoped()
class Room {
  @RequestParam() room;
}

async function connectWs(port, cookie) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/?room=blue`, { headers: { cookie } });
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return async (text) => {
    socket.send(text);
    return JSON.parse((await once(socket, 'message'))[0]);
  };
}

const onMessages = (answer) => (socket, request) =>
  socket.on('message', async (text) =>
    socket.send(JSON.stringify(await answer(request, String(text)))),
  );

/** Each serves `answer`, and gives a function that sends a message and waits for the reply. */
const libraries = {
  async ws(_container, answer, cookie) {
    const server = createServer();
    new WebSocketServer({ server }).on('connection', onMessages(answer));
    return connectWs((await listen(server)).port, cookie);
  },
  async '@fastify/websocket'(container, answer, cookie) {
    const app = Fastify();
    await app.register(forFastify.servletRefs(container)).register(websocket);
    await app.get('/', { websocket: true }, onMessages(answer)).ready();
    return connectWs((await listen(app.server)).port, cookie);
  },
  async 'socket.io'(_container, answer, cookie) {
    const server = createServer();
    const sockets = new Server(server).on('connection', (socket) =>
      socket.on('say', async (text, reply) => reply(await answer(socket.request, text))),
    );
    const client = io(`http://127.0.0.1:${(await listen(server)).port}`, {
      query: { room: 'blue' },
      extraHeaders: { cookie },
    });
    onTestFinished(() => void client.close());
    onTestFinished(() => sockets.disconnectSockets(true));
    return (text) => client.emitWithAck('say', text);
  },
};

async function signedIn(options = {}) {
  const app = application({ beans: [Chat, Room], ...options });
  const cookies = new Map();
  const overHttp = (task) => runInRequest(app.container, { cookies }, task);
  await overHttp(() => app.container.get(HttpSession).set('user', 'ann'));
  return { ...app, overHttp, cookie: `sid=${cookies.get('sid')}` };
}

test.each(Object.keys(libraries))(
  'with %s, each message has the handshake and the session as it is now',
  async (library) => {
    const principal = () => new HttpSession().get('user');
    const { container, errors, overHttp, cookie } = await signedIn({ principal });
    const answer = (handshake, text) =>
      withRequest(container, handshake, () => {
        const { lines } = container.get(Chat);
        if (text !== 'read') lines.push(text);
        const isActive = container.get(HttpSessionStatus).isActive();
        return [container.get(Room).room, container.get(Principal).name, isActive, ...lines];
      }).catch((error) => error.code);
    const say = await libraries[library](container, answer, cookie);

    expect(await say('one')).toEqual(['blue', 'ann', true, 'one']);
    await overHttp(() => container.get(Chat).lines.push('two'));
    expect(await say('three')).toEqual(['blue', 'ann', true, 'one', 'two', 'three']);
    expect(await overHttp(() => container.get(Chat).lines)).toEqual(['one', 'two', 'three']);

    await overHttp(() => container.get(HttpSession).invalidate());
    expect(await say('read')).toEqual(['blue', 'anonymous', false]);
    expect(await say('four')).toBe('SESSION_ENDED');
    expect(errors).toEqual([]);
  },
);

describe('withRequest', () => {
  test("the handshake's user lasts as long as the session that it came with", async () => {
    const { container, overHttp, cookie } = await signedIn();
    const name = (headers) =>
      withRequest(container, { headers, user: 'ann' }, () => container.get(Principal).name);
    expect(await name({ cookie })).toBe('ann');
    await overHttp(() => container.get(HttpSession).invalidate());
    expect([await name({ cookie }), await name({})]).toEqual(['anonymous', 'ann']);
  });

  test('it rejects where a write cannot be saved, or needs a cookie', async () => {
    const memory = memorySessionStore();
    const write = vi.fn<typeof memory.write>((...args) => memory.write(...args));
    const { container, cookie } = await signedIn({ sessions: { store: { ...memory, write } } });
    const outcome = (headers, task) =>
      withRequest(container, { headers }, () => task(new HttpSession())).catch(
        (error) => error.code,
      );

    expect(await outcome({}, (session) => session.set('a', 1))).toBe('SESSION_ENDED');
    expect(await outcome({}, (session) => session.update('a', () => 1))).toBe('SESSION_ENDED');
    expect(await outcome({ cookie }, (session) => session.regenerate())).toBe('RESPONSE_SENT');
    expect(await outcome({ cookie }, () => new HttpResponse().setCookie('a', '1'))).toBe(
      'RESPONSE_SENT',
    );
    write.mockRejectedValueOnce(new Error('disk full'));
    expect(await outcome({ cookie }, (session) => session.set('a', 1))).toBe(
      'SESSION_STORE_UNAVAILABLE',
    );
    write.mockResolvedValueOnce({ outcome: 'gone' });
    expect(await outcome({ cookie }, (session) => session.set('a', 1))).toBe('SESSION_ENDED');
  });

  test('a message can sign its user out', async () => {
    const { container, overHttp, cookie } = await signedIn();
    await withRequest(container, { headers: { cookie } }, () => new HttpSession().invalidate());
    expect(await overHttp(() => container.get(HttpSessionStatus).isActive())).toBe(false);
  });
});

test("a Fastify handshake saves its hooks' changes, and refuses those of the socket's handler", async () => {
  const { container, errors, overHttp, cookie } = await signedIn();
  const app = Fastify();
  const codes = [];
  await app.register(forFastify.servletRefs(container)).register(websocket);
  const preHandler = async () => container.get(HttpSession).set('before', true);
  app.get('/', { websocket: true, preHandler }, () => {
    codes.push(codeOf(() => container.get(HttpSession).set('after', true)));
  });
  await app.ready();
  const { port } = await listen(app.server);
  await connectWs(port, cookie);
  await vi.waitFor(async () =>
    expect(await overHttp(() => container.get(HttpSession).names())).toEqual(['user', 'before']),
  );
  expect([codes, errors]).toEqual([['RESPONSE_SENT'], []]);

  // The handshake's answer cannot carry a new session's cookie.
  await connectWs(port, 'a=1');
  await vi.waitFor(() => expect(errors).toMatchObject([{ code: 'RESPONSE_SENT' }]));
});

test('runInScope gives each job its own beans, commits or not, and sees nothing of a request around it', async () => {
  const log = [];
  @RequestScoped()
  class Work {
    number = log.push('begin');
    @BeforeResponse() commit({ status }) {
      log.push(`status ${status}`);
    }
    @preDestroy() release() {
      log.push(`release ${this.number}`);
    }
  }
  const { container } = application({ beans: [Work, Room] });
  const seen = await runInRequest(container, { query: { room: 'blue' }, user: 'ann' }, () =>
    runInScope(container, () => {
      container.get(HttpRequest).waitUntil(Promise.resolve().then(() => container.get(Work)));
      return [
        container.get(Work) === container.get(Work),
        container.get(Room).room,
        container.get(Principal).name,
      ];
    }),
  );
  expect(seen).toEqual([true, undefined, 'anonymous']);
  const failing = () => container.get(Work) && Promise.reject(new Error('bad job'));
  await expect(runInScope(container, failing)).rejects.toThrow('bad job');
  expect(log).toEqual(['begin', 'status 200', 'release 1', 'begin', 'status 500', 'release 4']);
});

test("close() waits for a running job, and a job's own error is not hidden by a failed rollback", async () => {
  const log = [];
  @RequestScoped()
  class Work {
    @BeforeResponse() finish() {
      throw new Error('rollback failed');
    }
    @preDestroy() release() {
      log.push('released');
    }
  }
  const { container, refs, errors } = application({ beans: [Work] });
  const job = runInScope(container, async () => {
    await setTimeout(30);
    container.get(Work);
    throw new Error('bad job');
  }).catch((error) => error.message);
  await refs.close();
  expect([log, errors]).toMatchObject([['released'], [{ message: 'rollback failed' }]]);
  expect(await job).toBe('bad job');
});
