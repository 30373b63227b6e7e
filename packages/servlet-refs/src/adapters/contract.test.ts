import { AsyncResource } from 'node:async_hooks';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { collectGarbage } from '@injectpoint/test-support';
import { Container, inject, injectable, postConstruct, preDestroy } from 'inversify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { adapters, codeOf, form, start } from '../fixtures/servers.ts';
import {
  ApplicationDestroyed,
  ApplicationInitialized,
  BodyParam,
  ContextPath,
  Cookie,
  CookieParam,
  Cookies,
  DefaultValue,
  HeaderParam,
  HttpRequest,
  HttpResponse,
  Observes,
  PathParam,
  Principal,
  RequestDestroyed,
  RequestInitialized,
  RequestParam,
  RequestScoped,
  ResponseDestroyed,
  ResponseInitialized,
  ServerInfo,
} from '../index.ts';

@RequestScoped()
class Query {
  @RequestParam() id;
  @RequestParam({ type: 'int' }) @DefaultValue('25') pageSize;
  @DefaultValue('1') @RequestParam({ type: 'int' }) page;
  @RequestParam({ name: 'tag', list: true }) tags;
  @HeaderParam('uSER-aGENT') agent;
  @CookieParam() username;
}

const parameters = (container) => {
  const request = container.get(HttpRequest);
  return request.getParameterNames().map((name) => [name, request.getParameterValues(name)]);
};

describe.each(adapters)('%s', (adapter) => {
  const serveQuery = (options?) =>
    start(adapter, { beans: [Query], ...options }, (c) => c.get(Query));

  describe('values', () => {
    test('the query comes first, then the form; defaults fill the gaps', async () => {
      const { send } = await serveQuery();
      const { body, headers } = form('id=late&tag=c%2Cd&page=3');
      const reply = await send('/?id=a+%C3%A9&id=b&tag=a&tag=b&pageSize=', {
        body,
        headers: { ...headers, 'user-agent': 'tester', cookie: 'username=ann%20b' },
      });
      expect(reply.body).toEqual({
        id: 'a é',
        pageSize: 25,
        page: 3,
        tags: ['a', 'b', 'c,d'],
        agent: 'tester',
        username: 'ann b',
      });
      expect((await send('/')).body).toEqual({ pageSize: 25, page: 1, tags: [] });
    });

    test('a value that does not convert answers 400, naming the parameter and the cause', async () => {
      const { send, errors } = await serveQuery();
      const reply = await send('/?pageSize=12abc');
      expect(reply.status).toBe(400);
      expect(reply.headers['content-type']).toBe('application/problem+json');
      expect(reply.body).toEqual({
        title: 'Bad Request',
        status: 400,
        code: 'VALUE_INVALID',
        parameter: 'pageSize',
        in: 'parameters',
        detail: expect.stringMatching(/"pageSize".*characters other than digits/),
      });
      expect(errors).toEqual([]);
    });

    test('cookies: the first duplicate wins, all are listed, and a malformed one spoils nothing', async () => {
      class Bean {
        @CookieParam() a;
        @CookieParam({ name: 'b', type: Cookie }) first;
        @CookieParam({ name: 'b', type: 'int', list: true }) each;
        @CookieParam('constructor') inherited;
      }
      const { send } = await start(adapter, { beans: [Bean] }, (c) => [
        c.get(Bean),
        [...c.get(Cookies)],
      ]);
      const [bean, all] = (await send('/', { headers: { cookie: 'a=%; b=1; junk; b=2' } })).body;
      expect(bean).toEqual({ a: '%', first: { name: 'b', value: '1' }, each: [1, 2] });
      expect(all.map(({ name, value }) => `${name}=${value}`)).toEqual(['a=%', 'b=1', 'b=2']);
    });

    test('raw UTF-8 in a cookie is decoded, beside one in Latin-1', async () => {
      const { send } = await start(adapter, {}, (c) => [
        c.get(Cookies).get('a'),
        [...c.get(Cookies)],
      ]);
      const cookie = `a=${Buffer.from('Zürich à €').toString('latin1')}; b=Köln`;
      expect((await send('/', { headers: { cookie } })).body).toEqual([
        'Zürich à €',
        [
          { name: 'a', value: 'Zürich à €' },
          { name: 'b', value: 'Köln' },
        ],
      ]);
    });

    test('headers by field name, path segments, route parameters and server info', async () => {
      class Bean {
        @HeaderParam() acceptLanguage;
        @HeaderParam('constructor') inherited;
        @PathParam(1) segment;
        @PathParam({ index: 5, default: 'none' }) beyond;
        @PathParam() id;
        @ServerInfo() server;
        @ContextPath() contextPath;
      }
      const { send } = await start(adapter, { beans: [Bean] }, (c) => c.get(Bean));
      expect(
        (await send('/books/a%20b?x=/y', { headers: { 'Accept-Language': 'de' } })).body,
      ).toEqual({
        acceptLanguage: 'de',
        segment: 'a b',
        beyond: 'none',
        contextPath: '',
        // Bare node:http has no router.
        id: adapter === 'node' ? undefined : 'a b',
        server: `Node.js/${process.versions.node}`,
      });
    });
  });

  describe('forms', () => {
    test.each([
      [
        '',
        Buffer.from('a=é%C3%A9&?b&&=%zz%FF'),
        [
          ['a', ['éé']],
          ['?b', ['']],
          ['', ['%zz\ufffd']],
        ],
      ],
      [
        '',
        '?a=1&__proto__=x&constructor=y',
        [
          ['?a', ['1']],
          ['__proto__', ['x']],
          ['constructor', ['y']],
        ],
      ],
      ['; charset=ISO-8859-1', Buffer.from('caf%E9=\xe9', 'latin1'), [['café', ['é']]]],
      [';charset="windows-1252"', 'a=%80%93%2580', [['a', ['€“%80']]]],
      ['', '', []],
    ])('a form with %j is decoded (case %#)', async (charset, body, expected) => {
      const { send } = await start(adapter, {}, parameters);
      expect((await send('/', form(body, charset))).body).toEqual(expected);
    });

    test('a list takes every value up to the limit, and one more field is a 413', async () => {
      const { send } = await serveQuery();
      expect((await send('/', form('tag=x&'.repeat(10_000)))).body.tags).toHaveLength(10_000);
      const reply = await send('/', form('tag=x&'.repeat(10_001)));
      expect([reply.status, reply.body.code]).toEqual([413, 'TOO_MANY_FIELDS']);
    });

    test('a form of 1 MiB is read whole, and one byte more is a 413', async () => {
      const { send } = await serveQuery();
      const id = 'x'.repeat(1024 * 1024 - 3);
      expect((await send('/', form(`id=${id}`))).body.id).toBe(id);
      const reply = await send('/', {
        ...form(`id=${id}x`),
        agent: new Agent({ keepAlive: true }),
      });
      expect([reply.status, reply.body.code]).toEqual([413, 'FORM_TOO_LARGE']);
    });

    test('a form of unknown length is refused as soon as it passes the limit', async () => {
      const { send } = await serveQuery({ maxFormBytes: 10 });
      async function* endless() {
        yield 'id=';
        await setTimeout(10);
        yield '12345678';
        await new Promise(() => {});
      }
      expect((await send('/', form(endless()))).status).toBe(413);
    });

    test('a JSON body is left alone', async () => {
      const { send } = await start(adapter, {}, parameters);
      const reply = await send('/', {
        body: '{"id":"1"}',
        headers: { 'content-type': 'application/json' },
      });
      expect(reply.body).toEqual([]);
    });
  });

  test("@BodyParam reads what the server's own parser has made, and refuses with the same 400", async () => {
    class Order {
      @BodyParam({ name: 'line.copies', type: 'int', required: true }) copies;
      @BodyParam({ whole: true }) all;
    }
    const { send } = await start(adapter, { beans: [Order] }, (c) => c.get(Order));
    const post = (body) =>
      send('/', { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } });
    expect((await post({ line: { copies: 2 } })).body).toEqual({
      copies: 2,
      all: { line: { copies: 2 } },
    });
    expect((await post({ line: { copies: 2.5 } })).body).toMatchObject({
      status: 400,
      code: 'VALUE_INVALID',
      parameter: 'line.copies',
      in: 'body',
    });
    expect((await send()).body).toMatchObject({ status: 400, code: 'VALUE_MISSING' });
  });

  describe('objects', () => {
    test('HttpResponse sets the status, headers and cookies, and redirects', async () => {
      const { send } = await start(adapter, {}, (c) => {
        const response = c.get(HttpResponse);
        response.status = 201;
        response.setHeader('X-One', '1');
        response.appendHeader('X-One', '2');
        response.setCookie('a', 'x\r\ny;');
        response.deleteCookie('b');
        if (c.get(HttpRequest).path === '/go') response.redirect('/é x?a=%20', 303);
        return response.getHeader('x-one');
      });
      const cookies = [
        'a=x%0D%0Ay%3B; Path=/; HttpOnly; SameSite=Lax',
        'b=; Max-Age=0; Path=/; HttpOnly; SameSite=Lax',
      ];
      expect(await send('/')).toMatchObject({
        status: 201,
        body: '1, 2',
        headers: { 'x-one': '1, 2', 'set-cookie': cookies },
      });
      expect(await send('/go')).toMatchObject({
        status: 303,
        text: '',
        headers: { location: '/%C3%A9%20x?a=%20', 'set-cookie': cookies },
      });
    });

    test('line breaks cannot enter a header or a cookie', async () => {
      const { send } = await start(adapter, {}, (c) => {
        const response = c.get(HttpResponse);
        const text = 'x\r\nEvil: 1';
        return [
          () => response.setHeader('a', text),
          () => response.appendHeader(text, 'a'),
          () => response.redirect(text),
          () => response.setCookie(text, 'a'),
          () => response.setCookie('a', 'a', { path: text }),
        ].map(codeOf);
      });
      const reply = await send('/');
      expect(reply.body).toEqual([
        ...Array(3).fill('INVALID_HEADER'),
        ...Array(2).fill('INVALID_COOKIE'),
      ]);
      expect([reply.status, reply.headers['evil']]).toEqual([200, undefined]);
    });

    const usual = {
      host: 'inner',
      'x-forwarded-proto': 'https',
      'x-forwarded-host': 'shop.example',
      'x-forwarded-for': '198.51.100.9, 203.0.113.7',
      'x-forwarded-prefix': '/shop/',
    };
    test.each([
      [undefined, usual, [false, 'inner', '127.0.0.1', '']],
      [true, usual, [true, 'shop.example', '198.51.100.9', '/shop']],
      [
        1,
        { ...usual, 'x-forwarded-prefix': '//other.example' },
        [true, 'shop.example', '203.0.113.7', ''],
      ],
      [
        1,
        { forwarded: 'for=a, for="[2001:db8::1]:80";proto=https;host=shop.example' },
        [true, 'shop.example', '2001:db8::1', ''],
      ],
    ])('forwarded headers with trustProxy %s', async (trustProxy, headers, expected) => {
      class Bean {
        @ContextPath() path;
      }
      const { send } = await start(adapter, { trustProxy, beans: [Bean] }, (c) => {
        const { secure, host, remoteAddress } = c.get(HttpRequest);
        return [secure, host, remoteAddress, c.get(Bean).path];
      });
      expect((await send('/', { headers })).body).toEqual(expected);
    });

    test("Principal is anonymous, then the request's user once that is set", async () => {
      const { send } = await start(adapter, {}, (c) => {
        const principal = c.get(Principal);
        const before = [principal.name, principal.isAnonymous];
        c.get(HttpRequest).raw.user = { username: 'ann' };
        return [...before, principal.name, principal.isAnonymous];
      });
      expect((await send('/')).body).toEqual(['anonymous', true, 'ann', false]);
    });

    test('an asynchronous principal option is awaited, and its failure waits for a reader', async () => {
      const principal = async (request) => {
        await setTimeout(2);
        if (request.getParameter('as') === 'broken') throw new Error('directory down');
        return request.getParameter('as');
      };
      const { send } = await start(
        adapter,
        { principal },
        (c) => c.get(HttpRequest).path === '/' && c.get(Principal).name,
      );
      expect((await send('/?as=bob')).body).toBe('bob');
      expect((await send('/?as=broken')).status).toBe(500);
      expect((await send('/public?as=broken')).status).toBe(200);
    });
  });

  describe('lifecycle', () => {
    test('events reach observers in order, inside their request', async () => {
      const heard = [];
      class Log {
        @Observes(ApplicationInitialized) @Observes(ApplicationDestroyed) application(event) {
          heard.push(`${event.constructor.name} ${event.context.getInitParameter('name')}`);
        }
        @Observes(RequestInitialized) @Observes(RequestDestroyed) request(event) {
          heard.push(`${event.constructor.name} ${event.request.method} ${event.request.url}`);
        }
        @Observes(ResponseInitialized) @Observes(ResponseDestroyed) response(event) {
          heard.push(`${event.constructor.name} ${event.response.status}`);
        }
      }
      const options = { beans: [Log], initParameters: { name: 'shop' } };
      const { send, refs } = await start(
        adapter,
        options,
        (c) => (c.get(HttpResponse).status = 202),
      );
      await send('/a?b');
      await vi.waitFor(() => expect(heard).toHaveLength(5));
      await refs.close();
      await refs.close();
      expect(heard).toEqual([
        'ApplicationInitialized shop',
        'RequestInitialized GET /a?b',
        // Koa starts each response as a 404.
        `ResponseInitialized ${adapter === 'koa' ? 404 : 200}`,
        'ResponseDestroyed 202',
        'RequestDestroyed GET /a?b',
        'ApplicationDestroyed shop',
      ]);
    });

    test('an asynchronous bean is made once, and destroyed once on success, error and abort', async () => {
      const log = [];
      @RequestScoped()
      class Work {
        @inject(HttpRequest) request;
        @postConstruct() async open() {
          await setTimeout(2);
          log.push(`open ${this.request.path}`);
        }
        @preDestroy() close() {
          log.push(`close ${this.request.path}`);
        }
      }
      const [aborting, resume] = [new AbortController(), Promise.withResolvers<void>()];
      const { send } = await start(adapter, { beans: [Work] }, async (c) => {
        const [work, same] = await Promise.all([c.getAsync(Work), c.getAsync(Work)]);
        if (work.request.path === '/error') throw new Error('failed');
        if (work.request.path !== '/abort') return work === same && work === c.get(Work);
        aborting.abort();
        await resume.promise;
        return log.push(`went on with ${c.get(Work).request.path}`);
      });
      const logged = (count) => vi.waitFor(() => expect(log).toHaveLength(count), 10_000);
      expect((await send('/ok')).body).toBe(true);
      await logged(2);
      expect((await send('/error')).status).toBe(500);
      await logged(4);
      await expect(send('/abort', { signal: aborting.signal })).rejects.toThrow('aborted');
      await logged(6);
      resume.resolve();
      await setTimeout(50);
      expect(log).toEqual([
        'open /ok',
        'close /ok',
        'open /error',
        'close /error',
        'open /abort',
        'close /abort',
        'went on with /abort',
      ]);
    });

    test('pipelined requests whose client goes are all destroyed', async () => {
      const count = { made: 0, destroyed: 0 };
      @RequestScoped()
      class Work {
        number = ++count.made;
        @preDestroy() close() {
          count.destroyed++;
        }
      }
      const { port } = await start(
        adapter,
        { beans: [Work] },
        (c) => c.get(Work) && new Promise(() => {}),
      );
      const socket = connect(port, '127.0.0.1');
      socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(3));
      await vi.waitFor(() => expect(count.made).toBe(3), 10_000);
      socket.destroy();
      await vi.waitFor(() => expect(count.destroyed).toBe(3), 5_000);
    });

    test('the context lasts through timers and a streamed response, and no longer', async () => {
      const [ended, late] = [Promise.withResolvers<void>(), Promise.withResolvers()];
      const { send } = await start(adapter, { beans: [Query] }, async function* (c) {
        void ended.promise.then(() => late.resolve(codeOf(() => c.get(Query))));
        for (let part = 0; part < 4; part++) {
          await setTimeout(2);
          // Large enough to fill the socket, so that the next part starts from its `drain`.
          yield c.get(Query).id + ' '.repeat(1 << 20);
        }
      });
      expect((await send('/?id=7')).text.replaceAll(' ', '')).toBe('7777');
      await setTimeout(100);
      ended.resolve();
      expect(await late.promise).toBe('CONTEXT_NOT_ACTIVE');
    });

    test('a request is over for its leftover work as soon as the next one on its socket begins', async () => {
      let leftover = () => 'none';
      const { send } = await start(adapter, { beans: [Query] }, (c) => {
        const found = leftover();
        leftover = AsyncResource.bind(() => codeOf(() => c.get(Query)));
        return found;
      });
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      const replies = await Promise.all([1, 2, 3].map((id) => send(`/?id=${id}`, { agent })));
      expect(replies.map(({ body }) => body)).toEqual([
        'none',
        'CONTEXT_NOT_ACTIVE',
        'CONTEXT_NOT_ACTIVE',
      ]);
    });

    test('a timer that a request started does not keep its beans in memory', async () => {
      const beans: WeakRef<object>[] = [];
      const { send } = await start(adapter, { beans: [Query] }, (c) => {
        beans.push(new WeakRef(c.get(Query)));
        timers.push(setInterval(() => {}, 60_000));
      });
      const timers: NodeJS.Timeout[] = [];
      onTestFinished(() => timers.forEach(clearInterval));
      for (let id = 0; id < 20; id++) await send(`/?id=${id}`);
      await vi.waitFor(async () => {
        await collectGarbage();
        expect(beans.map((bean) => bean.deref())).toEqual(Array(20).fill(undefined));
      }, 10_000);
    });

    test('2,000 overlapping requests on keep-alive sockets each see only their own values', async () => {
      @injectable('Singleton')
      class Service {
        @inject(Query) query;
        @HeaderParam({ name: 'user-agent', lazy: true }) agent;
      }
      const container = new Container();
      container.bind(Service).toSelf();
      let [running, most] = [0, 0];
      const full = Promise.withResolvers<void>();
      const handler = async (c) => {
        const first = c.get(Query).id;
        if ((most = Math.max(most, ++running)) === 200) full.resolve();
        await full.promise;
        await setTimeout(Number(first) % 7);
        const { query, agent } = c.get(Service);
        await setImmediate();
        running--;
        return [
          first,
          query.id,
          query.username,
          agent.get(),
          c.get(HttpRequest).getParameter('id'),
        ];
      };
      const { send } = await start(adapter, { beans: [Query] }, handler, container);
      const agent = new Agent({ keepAlive: true, maxSockets: 200 });
      const ids = Array.from({ length: 2000 }, (_, id) => String(id));
      const replies = await Promise.all(
        ids.map((id, index) => {
          const headers = { ...form('').headers, 'user-agent': id, cookie: `username=${id}` };
          return index % 2
            ? send(`/?id=${id}`, { agent, headers })
            : send('/', { agent, headers, body: `id=${id}` });
        }),
      );
      expect(replies.map(({ body }) => body)).toEqual(ids.map((id) => Array(5).fill(id)));
      expect(most).toBe(200);
    });
  });
});
