import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { connect, createServer as createHttp2Server } from 'node:http2';
import { setTimeout } from 'node:timers/promises';
import { brotliCompressSync, createGunzip, deflateSync, gzipSync } from 'node:zlib';
import formBody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { createAdaptorServer, getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { preDestroy } from 'inversify';
import Koa from 'koa';
import multer from 'multer';
import { Passport } from 'passport';
import { describe, expect, test, vi } from 'vitest';
import { application, form, koaServer, listen } from '../fixtures/servers.ts';
import {
  ApplicationDestroyed,
  BodyParam,
  ContextPath,
  HttpRequest,
  HttpResponse,
  HttpSession,
  Observes,
  PathParam,
  Principal,
  RequestInitialized,
  RequestParam,
  RequestScoped,
} from '../index.ts';
import * as forExpress from './express.ts';
import * as forFastify from './fastify.ts';
import * as forFetch from './fetch.ts';
import * as forKoa from './koa.ts';
import * as forNode from './node.ts';

@RequestScoped()
class Query {
  @RequestParam({ name: 'tag', list: true }) tags;
  @RequestParam('address[city]') city;
  @RequestParam({ type: 'int' }) count;
}

const tags = Array.from({ length: 150 }, (_, index) => `t${index}`);
const fields = [...tags.map((tag) => ['tag', tag]), ['address[city]', 'Köln']];
const urlEncoded = form(new URLSearchParams(fields).toString());
const expected = { tags, city: 'Köln' };

async function multipartBody() {
  const data = new FormData();
  for (const [name, value] of fields) data.append(name, value);
  data.append('count', new Blob(['a file, not a field']));
  const message = new Response(data);
  return { headers: Object.fromEntries(message.headers), body: await message.bytes() };
}

async function* slowly(...parts) {
  for (const part of parts) {
    yield part;
    await setTimeout(20);
  }
}

describe('node:http', () => {
  test.each([
    ['a form', form(slowly('count=', '4')), 'count=4'],
    ['an empty chunked form', form(slowly()), ''],
    ['other bodies', { body: slowly('a', 'b') }, 'ab'],
  ])(
    "the context reaches an 'end' listener, and %s is still there to read",
    async (_, options, text) => {
      const { container } = application();
      const handler = forNode.servletRefs(container, (request, response) => {
        let body = '';
        request.on('data', (chunk) => (body += chunk));
        request.on('end', () => response.end(`${container.get(HttpRequest).url} ${body}`));
      });
      const { send } = await listen(createServer(handler));
      expect((await send('/here', options)).text).toBe(`/here ${text}`);
    },
  );

  test.each(['request', 'checkContinue'])(
    'a form that waits to be asked for is asked for once, under a %s listener',
    async (event) => {
      const { container } = application({ beans: [Query], maxFormBytes: 10 });
      const handler = forNode.servletRefs(container, (_request, response) => {
        if (event === 'checkContinue') response.writeContinue();
        response.end(String(container.get(Query).count));
      });
      const { port } = await listen(createServer().on(event, handler));
      const post = async (body) => {
        const headers = {
          ...form('').headers,
          expect: '100-continue',
          'content-length': body.length,
        };
        const call = httpRequest({
          host: '127.0.0.1',
          port,
          method: 'POST',
          headers,
          agent: false,
        });
        let asked = 0;
        call.on('continue', () => asked++ || call.end(body));
        const [response] = await once(call, 'response');
        return [asked, response.statusCode, (await response.toArray()).join('')];
      };
      expect(await post('count=4')).toEqual([1, 200, '4']);
      expect((await post('count=44444')).slice(0, 2)).toEqual([event === 'request' ? 1 : 0, 413]);
    },
  );

  test('two applications each save their own session with one response', async () => {
    const [one, two] = ['one', 'two'].map(
      (name) => application({ sessions: { cookie: { name } } }).container,
    );
    const inner = forNode.servletRefs(two, (_request, response) =>
      response.end(String(two.get(HttpSession).isNew)),
    );
    const outer = forNode.servletRefs(
      one,
      (request, response) => one.get(HttpSession) && inner(request, response),
    );
    const { headers } = await (await listen(createServer(outer))).send();
    expect(headers['set-cookie'].map((cookie) => cookie.split('=')[0])).toEqual(['two', 'one']);
  });

  test('an error is reported, and its message is kept from the client', async () => {
    const { container, errors } = application();
    const { send } = await listen(
      createServer(forNode.servletRefs(container, () => Promise.reject(new Error('secret')))),
    );
    const reply = await send();
    expect([reply.status, reply.body.code, errors[0].message]).toEqual([
      500,
      'INTERNAL_ERROR',
      'secret',
    ]);
    expect(reply.text).not.toContain('secret');
  });

  test('an onError that rejects does not end the process, and the error is printed', async () => {
    using log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { container } = application({
      onError: vi.fn<() => void>().mockRejectedValue(new Error('log down')),
    });
    const failure = new Error('failed');
    const { send } = await listen(
      createServer(forNode.servletRefs(container, () => Promise.reject(failure))),
    );
    expect((await send()).status).toBe(500);
    expect(log).toHaveBeenCalledExactlyOnceWith(failure);
  });

  test('HTTP/2 gets forms of unknown length, and sessions', async () => {
    const { container } = application({ beans: [Query] });
    const handler = forNode.servletRefs(container, async (request, response) => {
      container.get(HttpSession);
      response.end(`${container.get(Query).count} ${(await request.toArray()).join('')}`);
    });
    const { port } = await listen(createHttp2Server(handler));
    const client = connect(`http://127.0.0.1:${port}`);
    const stream = client.request({ ':method': 'POST', ...form('').headers }).end('count=2');
    const headers = await new Promise((resolve) => stream.on('response', resolve));
    expect([(await stream.toArray()).join(''), headers['set-cookie'].length]).toEqual([
      '2 count=2',
      1,
    ]);
    client.close();
  });

  test('a session that is first used in the arguments of end is saved', async () => {
    const { container } = application();
    const handler = forNode.servletRefs(container, (_request, response) =>
      response.end(String(container.get(HttpSession).isNew)),
    );
    const { send } = await listen(createServer(handler));
    const { text, cookie } = await send();
    expect([text, (await send('/', { headers: { cookie } })).text]).toEqual(['true', 'false']);
  });

  test("headers given to writeHead do not replace the session's", async () => {
    const { container } = application();
    const handler = forNode.servletRefs(container, (_request, response) => {
      container.get(HttpSession);
      response
        .writeHead(201, 'Made', [
          'set-cookie',
          'a=1',
          'set-cookie',
          'b=2',
          'cache-control',
          'public',
        ])
        .end('done');
    });
    expect(await (await listen(createServer(handler))).send()).toMatchObject({
      status: 201,
      text: 'done',
      headers: {
        'set-cookie': ['a=1', 'b=2', expect.stringMatching(/^sid=/)],
        'cache-control': 'no-store',
      },
    });
  });
});

describe('Express', () => {
  async function serve(arrange, options?) {
    const { container } = application({ beans: [Query], ...options });
    const app = express();
    arrange(app, forExpress.servletRefs(container), container);
    app.use((request, response) =>
      response.json({ query: container.get(Query), own: request.body }),
    );
    return listen(createServer(app));
  }

  test.each([
    ['before', (ours) => [express.urlencoded(), ours]],
    ['after', (ours) => [ours, express.urlencoded()]],
    ['before, extended', (ours) => [express.urlencoded({ extended: true }), ours]],
    ['after, extended', (ours) => [ours, express.urlencoded({ extended: true })]],
  ])("the application's parser is mounted %s", async (_, order) => {
    const { send } = await serve((app, ours) => app.use(order(ours)));
    expect((await send('/', urlEncoded)).body).toMatchObject({
      query: expected,
      own: { tag: tags },
    });
  });

  test("a compressed form comes from the application's parser", async () => {
    const { send } = await serve((app, ours) => app.use(ours, express.urlencoded()));
    const headers = { ...urlEncoded.headers, 'content-encoding': 'gzip' };
    expect((await send('/', { headers, body: gzipSync(urlEncoded.body) })).body.query).toEqual(
      expected,
    );
  });

  test('the context survives express.json and multer, whose text fields are picked up', async () => {
    const { send } = await serve((app, ours) => app.use(ours, express.json(), multer().any()));
    const { headers, body } = await multipartBody();
    const late = slowly(body.slice(0, 99), body.slice(99));
    expect((await send('/', { headers, body: late })).body.query).toEqual(expected);
    const json = {
      headers: { 'content-type': 'application/json' },
      body: slowly('{"count"', ':1}'),
    };
    expect((await send('/?count=2', json)).body).toEqual({
      query: { tags: [], count: 2 },
      own: { count: 1 },
    });
  });

  test("a loop over the names reads the application's parse once, and a later change is seen", async () => {
    let reads = 0;
    const { send } = await serve((app, ours, container) =>
      app.use(express.urlencoded(), ours, async (request, response) => {
        Object.defineProperty(request.body, 'a', { enumerable: true, get: () => String(++reads) });
        const http = container.get(HttpRequest);
        const values = http.getParameterNames().map((name) => http.getParameter(name));
        await setTimeout(1);
        response.json([values, http.getParameter('a')]);
      }),
    );
    expect((await send('/', form('b=x&c=y&a='))).body).toEqual([['x', 'y', '1'], '2']);
  });

  test('mounting twice keeps the first context and its mount path', async () => {
    const seen = [];
    class Probe {
      @ContextPath() path;
      @PathParam(0) first;
      @Observes(RequestInitialized) count() {
        seen.push('initialized');
      }
    }
    const { send } = await serve(
      (app, ours, container) => {
        const note = (_request, _response, next) =>
          seen.push(container.get(Query), container.get(Probe)) && next();
        app.use('/shop', ours, note).use('/shop/books', forExpress.servletRefs(container), note);
      },
      { beans: [Query, Probe] },
    );
    await send('/shop/books/1');
    expect(seen).toEqual([
      'initialized',
      seen[1],
      { path: '/shop', first: 'books' },
      seen[1],
      seen[2],
    ]);
    expect(seen[3]).toBe(seen[1]);
  });

  test("Principal is Passport's user", async () => {
    const passport = new Passport().use({
      name: 'always',
      authenticate() {
        this.success({ id: 7 });
      },
    });
    const { send } = await serve((app, ours, container) => {
      const principal = container.get(Principal);
      app.use(ours, passport.authenticate('always', { session: false }), (_request, response) =>
        response.json(principal.name),
      );
    });
    expect((await send()).body).toBe('7');
  });

  test.each(['before', 'after'])(
    'a session is saved with compression mounted %s',
    async (order) => {
      const { port } = await serve((app, ours, container) => {
        const use = (_request, _response, next) => container.get(HttpSession) && next();
        app.use(order === 'before' ? [compression(), ours, use] : [ours, use, compression()]);
        app.use((_request, response) => response.send('x'.repeat(100_000)));
      });
      const reply = await fetch(`http://127.0.0.1:${port}/`);
      expect([reply.headers.get('content-encoding'), reply.headers.getSetCookie().length]).toEqual([
        'gzip',
        1,
      ]);
      expect(await reply.text()).toHaveLength(100_000);
    },
  );
});

describe('Fastify', () => {
  async function serve(arrange, options?) {
    const { container } = application({ beans: [Query], ...options });
    const app = Fastify();
    await arrange(app, forFastify.servletRefs(container), container);
    app.all('/', (request) => ({ query: container.get(Query), own: request.body?.tag?.length }));
    await app.ready();
    return { app, ...(await listen(app.server)) };
  }

  test.each([
    ['is absent', (app, ours) => app.register(ours)],
    ['comes before', (app, ours) => app.register(formBody).register(ours)],
    ['comes after', (app, ours) => app.register(ours).register(formBody)],
    ['is absent, and ours is registered twice', (app, ours) => app.register(ours).register(ours)],
  ])("the application's parser %s", async (_, arrange) => {
    const { app, send } = await serve(arrange);
    expect((await send('/', urlEncoded)).body).toEqual({ query: expected, own: 150 });
    expect((await app.inject({ method: 'POST', url: '/', ...urlEncoded })).json().query).toEqual(
      expected,
    );
  });

  test.each([true, 'keyValues'])(
    'multipart fields attached as %s are picked up',
    async (attachFieldsToBody) => {
      const { send } = await serve((app, ours) =>
        app.register(ours).register(multipart, { attachFieldsToBody }),
      );
      expect((await send('/', await multipartBody())).body.query).toEqual(expected);
    },
  );

  test('our parser refuses a compressed form unless a hook has opened it, and keeps to the limits', async () => {
    const { send } = await serve((app, ours) =>
      app.register(ours).addHook('preParsing', async (request, _reply, payload) => {
        if (!request.query.open) return payload;
        const receivedEncodedLength = Number(request.headers['content-length']);
        return Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength });
      }),
    );
    const post = async (path, encoding, body) =>
      (await send(path, { body, headers: { ...form('').headers, 'content-encoding': encoding } }))
        .body;
    for (const [encoding, pack] of Object.entries({
      gzip: gzipSync,
      deflate: deflateSync,
      br: brotliCompressSync,
    }))
      expect(await post('/', encoding, pack('count=1'))).toMatchObject({
        status: 415,
        code: 'BODY_UNSUPPORTED',
      });
    expect((await post('/?open=1', 'gzip', gzipSync('count=1'))).query.count).toBe(1);
    const many = 'a=1&'.repeat(10_001);
    expect((await post('/?open=1', 'gzip', gzipSync(many))).code).toBe('TOO_MANY_FIELDS');
    expect((await post('/', 'utf-8', many)).code).toBe('TOO_MANY_FIELDS');
  });

  test('a redirect is sent once and stops the handler, although an onSend hook waits or fails', async () => {
    const log = [];
    const { send } = await serve((app, ours, container) =>
      app
        .register(ours)
        .addHook('onSend', async (request, reply) => {
          log.push(await setTimeout(10, `send ${reply.statusCode}`));
          if (request.query.fail && reply.statusCode === 302) throw new Error('failed');
        })
        .get('/plain', async () => container.get(HttpResponse).redirect('/next'))
        .get(
          '/guarded',
          { preHandler: async () => container.get(HttpResponse).redirect('/next') },
          () => log.push('handled'),
        ),
    );
    const statuses = [];
    for (const path of ['/plain', '/guarded', '/plain?fail=1'])
      statuses.push((await send(path)).status);
    await setTimeout(50);
    expect(statuses).toEqual([302, 302, 500]);
    expect(log).toEqual(['send 302', 'send 302', 'send 302', 'send 500']);
  });

  test('every onResponse hook sees the request, and its beans are destroyed after the last', async () => {
    const log = [];
    @RequestScoped()
    class Trace {
      @RequestParam() id;
      @preDestroy() end() {
        log.push('destroyed');
      }
    }
    const { app, send } = await serve(
      (root, ours, container) => {
        const note = (name) => log.push(`${name} ${container.get(Trace).id}`);
        return root
          .addHook('onResponse', async () => note(await setTimeout(5, 'earlier')))
          .register(ours)
          .addHook(
            'onResponse',
            (_request, _reply, done) => void setTimeout(5).then(() => (note('callback'), done())),
          )
          .get('/own', { onResponse: () => void note('forgets done') }, () => 'ok')
          .get(
            '/fails',
            { onResponse: [() => Promise.reject(new Error()), async () => note('skipped')] },
            () => 'ok',
          );
      },
      { beans: [Query, Trace] },
    );
    for (const [path, last] of [
      ['/own', ['forgets done 7']],
      ['/fails', []],
      ['/unknown', []],
    ] as const) {
      await send(`${path}?id=7`);
      await vi.waitFor(() => expect(log).toContain('destroyed'), 10_000);
      expect(log.splice(0)).toEqual(['earlier 7', 'callback 7', ...last, 'destroyed']);
    }
    await send('/own?id=7');
    await app.close();
    expect(log.at(-1)).toBe('destroyed');
  });

  test('inside an outer /node mount it keeps that context, and adds its route parameters', async () => {
    class Route {
      @PathParam() id;
    }
    const { container } = application({ beans: [Query, Route] });
    const app = Fastify();
    let outer;
    await app.register(forFastify.servletRefs(container));
    await app.get('/:id', () => [container.get(Route).id, container.get(Query) === outer]).ready();
    const handler = forNode.servletRefs(container, (request, response) => {
      outer = container.get(Query);
      app.routing(request, response);
    });
    expect((await (await listen(createServer(handler))).send('/7')).body).toEqual(['7', true]);
  });

  test("the application's error handler has the first word", async () => {
    const { send } = await serve((app, ours) =>
      app
        .register(ours)
        .setErrorHandler((error, request, reply) =>
          reply.send(request.query.own ? `own ${error.status}` : error),
        ),
    );
    expect((await send('/?count=x&own=1')).text).toBe('own 400');
    expect((await send('/?count=x')).body.parameter).toBe('count');
  });

  test("a prefix is the context path, cookies add to Fastify's, and closing ends the application", async () => {
    let destroyed = 0;
    class Probe {
      @ContextPath({ lazy: true }) path;
      @Observes(ApplicationDestroyed) stop() {
        destroyed++;
      }
    }
    const { app, send } = await serve(
      (root, ours, container) =>
        root.register(
          async (shop) => {
            await shop.register(ours);
            shop.get('/', async (_request, reply) => {
              container.get(HttpSession);
              reply.header('set-cookie', 'a=1');
              container.get(HttpResponse).setCookie('b', '2');
              // No `return reply`: Fastify must see that this has answered while the session is saved.
              reply.header('set-cookie', 'c=3').send(container.get(Probe).path.get());
            });
          },
          { prefix: '/shop' },
        ),
      { beans: [Probe] },
    );
    const { text, headers } = await send('/shop');
    expect([text, headers['set-cookie'].map((cookie) => cookie.split('=')[0])]).toEqual([
      '/shop',
      ['a', 'b', 'c', 'sid'],
    ]);
    await app.close();
    expect(destroyed).toBe(1);
  });
});

describe('Koa', () => {
  async function serve(...middleware) {
    const { container } = application({ beans: [Query] });
    const app = new Koa().use(forKoa.servletRefs(container));
    for (const each of middleware) app.use((koa, next) => each(koa, next, container));
    return listen(koaServer(app));
  }

  test("its own parser still finds the form, and Principal is the state's user", async () => {
    const { send } = await serve(bodyParser(), (koa, _next, container) => {
      koa.state.user = 'ann';
      koa.body = [container.get(Query), koa.request.body.address, container.get(Principal).name];
    });
    expect((await send('/', urlEncoded)).body).toEqual([expected, { city: 'Köln' }, 'ann']);
  });

  test.each([
    ['a web stream', (stream) => stream],
    ['a Response', (stream) => new Response(stream.pipeThrough(new TextEncoderStream()))],
  ])('the context reaches the source of %s', async (_, wrap) => {
    const { send } = await serve((koa, _next, container) => {
      let left = 3;
      const pull = async (controller) => {
        await setTimeout(2);
        if (left-- > 0) controller.enqueue(String(container.get(Query).count));
        else controller.close();
      };
      koa.body = wrap(new ReadableStream({ pull }, { highWaterMark: 0 }));
    });
    expect((await send('/?count=7')).text).toBe('777');
  });
});

describe('Fetch', () => {
  test('Hono parses forms for itself too, gives its user, and answers problems by default', async () => {
    const { container } = application({ beans: [Query] });
    const app = new Hono().use(forFetch.honoRoutes).all('/', async (c) => {
      c.set('user', 'ann');
      const own = await c.req.parseBody({ all: true });
      return c.json([container.get(Query), own['tag'], container.get(Principal).name]);
    });
    const twice = forFetch.servletRefs(container, forFetch.servletRefs(container, app.fetch));
    const { send } = await listen(createAdaptorServer({ fetch: twice }));
    for (const body of [urlEncoded, await multipartBody()]) {
      expect((await send('/', body)).body).toEqual([expected, tags, 'ann']);
    }
    expect(await send('/?count=x')).toMatchObject({
      status: 400,
      headers: { 'content-type': 'application/problem+json' },
    });
  });

  test('Hono inside another adapter shares its context, and still has the form, route and user', async () => {
    class Route {
      @PathParam() id;
    }
    const { container } = application({ beans: [Query, Route] });
    const app = new Hono().use(forFetch.honoRoutes).post('/:id', async (c) => {
      c.set('user', 'ann');
      const [{ count }, { id }] = [container.get(Query), container.get(Route)];
      return c.json([count, id, container.get(Principal).name, await c.req.text()]);
    });
    const inner = getRequestListener(forFetch.servletRefs(container, app.fetch));
    const { send } = await listen(createServer(forNode.servletRefs(container, inner)));
    expect((await send('/7', form('count=2'))).body).toEqual([2, '7', 'ann', 'count=2']);
  });

  test("attachRoute passes on another router's parameters, user and body", async () => {
    class Route {
      @PathParam() id;
      @BodyParam() title;
    }
    const { container } = application({ beans: [Route] });
    const handle = forFetch.servletRefs(container, () => {
      forFetch.attachRoute({ params: { id: '7' }, user: 'ann', body: { title: 'Emma' } });
      return Response.json([container.get(Route), container.get(Principal).name]);
    });
    const reply = await handle(new Request('http://localhost/'));
    expect(await reply.json()).toEqual([{ id: '7', title: 'Emma' }, 'ann']);
  });

  test('a bare handler gets parsed multipart fields, and may return an immutable response', async () => {
    const { container } = application({ beans: [Query] });
    const handle = forFetch.servletRefs(container, async (request) => {
      await request.formData();
      container.get(HttpSession).set('city', container.get(Query).city);
      return Response.redirect(`https://shop.example/${container.get(Query).tags.length}`);
    });
    const { headers } = await handle(
      new Request('https://shop.example/', { method: 'POST', ...(await multipartBody()) }),
    );
    expect([headers.get('location'), headers.get('set-cookie')]).toEqual([
      'https://shop.example/150',
      expect.stringContaining('; Secure'),
    ]);
  });
});
