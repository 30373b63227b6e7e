import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout } from 'node:timers/promises';
import { inject, preDestroy } from 'inversify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { adapters, codeOf, start } from '../fixtures/servers.ts';
import {
  BeforeResponse,
  HttpProblem,
  HttpRequest,
  HttpResponse,
  HttpSession,
  RequestParam,
  RequestScoped,
} from '../index.ts';

/** A shop whose foreign key is checked only at the commit, and a bean that holds a transaction. */
function database() {
  const folder = mkdtempSync(join(tmpdir(), 'injectpoint-sqlite-'));
  const file = join(folder, 'shop.db');
  const own = new DatabaseSync(file);
  own.exec(`CREATE TABLE books (id PRIMARY KEY); INSERT INTO books VALUES ('emma');
    CREATE TABLE orders (book REFERENCES books DEFERRABLE INITIALLY DEFERRED)`);
  onTestFinished(() => {
    own.close();
    rmSync(folder, { recursive: true });
  });
  const state = { open: 0 };

  @RequestScoped()
  class Transaction {
    db = new DatabaseSync(file);
    constructor() {
      this.db.exec('BEGIN');
      state.open++;
    }
    order(book) {
      this.db.prepare('INSERT INTO orders VALUES (?)').run(book);
    }
    @BeforeResponse() async commit({ status }) {
      await setTimeout(5);
      if (status < 400) this.db.exec('COMMIT');
    }
    @preDestroy() release() {
      this.db.close();
      state.open--;
    }
  }
  const orders = async () => {
    await vi.waitFor(() => expect(state.open).toBe(0), 10_000);
    return own.prepare('SELECT book FROM orders').all().length;
  };
  return { Transaction, orders };
}

describe.each(adapters)('%s', (adapter) => {
  describe('@BeforeResponse', () => {
    test('a commit that fails is a 500 and saves no session; an error rolls back', async () => {
      const { Transaction, orders } = database();
      const { send, errors } = await start(adapter, { beans: [Transaction] }, (c) => {
        const book = c.get(HttpRequest).getParameter('book');
        const session = c.get(HttpSession);
        if (!book) return session.get('last');
        c.get(Transaction).order(book);
        if (c.get(HttpRequest).path === '/throw') throw new Error('failed');
        session.set('last', book);
        return 'ordered';
      });
      const { body, cookie } = await send('/?book=emma');
      expect([body, await orders()]).toEqual(['ordered', 1]);

      const refused = await send('/?book=unknown', { headers: { cookie } });
      expect([refused.status, refused.body.code, await orders()]).toEqual([
        500,
        'INTERNAL_ERROR',
        1,
      ]);
      expect(errors).toMatchObject([{ message: 'FOREIGN KEY constraint failed' }]);
      expect((await send('/', { headers: { cookie } })).body).toBe('emma');

      expect([(await send('/throw?book=emma')).status, await orders()]).toEqual([500, 1]);
    });

    test('a client that leaves commits nothing, and its session does not say otherwise', async () => {
      const { Transaction, orders } = database();
      const [aborting, resume] = [new AbortController(), Promise.withResolvers<void>()];
      const { send } = await start(adapter, { beans: [Transaction] }, async (c) => {
        const session = c.get(HttpSession);
        if (c.get(HttpRequest).path === '/') return session.get('ordered');
        c.get(Transaction).order('emma');
        session.set('ordered', true);
        aborting.abort();
        return resume.promise;
      });
      const headers = { cookie: (await send('/')).cookie };
      await expect(send('/order', { headers, signal: aborting.signal })).rejects.toThrow('aborted');
      expect(await orders()).toBe(0);
      resume.resolve();
      await setTimeout(50);
      expect([await orders(), (await send('/', { headers })).body]).toEqual([0, null]);
    });

    test('a client that leaves during it does not have the bean destroyed under it', async () => {
      const log = [];
      const aborting = new AbortController();
      @RequestScoped()
      class Work {
        @BeforeResponse() async commit() {
          aborting.abort();
          log.push(await setTimeout(100, 'committed'));
        }
        @preDestroy() release() {
          log.push('released');
        }
      }
      const { send } = await start(adapter, { beans: [Work] }, (c) => c.get(Work));
      await expect(send('/', { signal: aborting.signal })).rejects.toThrow('aborted');
      await vi.waitFor(() => expect(log).toEqual(['committed', 'released']), 10_000);
    });

    test.each(['whole', 'streamed'])(
      'it runs before a %s answer, dependents first, and may set headers and the session',
      async (kind) => {
        const log = [];
        @RequestScoped()
        class Inner {
          @inject(HttpResponse) response;
          @BeforeResponse() async finish({ status }) {
            await setTimeout(5);
            log.push(`inner ${status} ${codeOf(() => this.response.redirect('/'))}`);
            this.response.setHeader('server-timing', 'db;dur=5');
            this.response.setCookie('seen', '1');
            new HttpSession().set('late', true);
          }
        }
        @RequestScoped()
        class Outer {
          @inject(Inner) inner;
          @BeforeResponse() finish() {
            log.push('outer');
          }
        }
        const { send } = await start(adapter, { beans: [Inner, Outer] }, (c) => {
          if (c.get(HttpRequest).path === '/read') return c.get(HttpSession).get('late');
          c.get(Outer).inner.response.status = 201;
          return kind === 'whole' ? 1 : ReadableStream.from(['1']);
        });
        const { status, text, headers } = await send();
        expect([status, text, headers['server-timing']]).toEqual([201, '1', 'db;dur=5']);
        expect(log).toEqual(['outer', 'inner 201 RESPONSE_SENT']);
        const cookies = headers['set-cookie'].map((cookie) => cookie.split(';')[0]);
        expect(cookies).toEqual(['seen=1', expect.stringMatching(/^sid=/)]);
        expect((await send('/read', { headers: { cookie: cookies[1] } })).body).toBe(true);
      },
    );

    test('its HttpProblem is the answer, and a bean that comes too late is refused', async () => {
      @RequestScoped()
      class Stock {
        @BeforeResponse() reserve() {
          throw new HttpProblem('SOLD_OUT', 'Sold out.', { status: 409 });
        }
      }
      const { send, errors } = await start(adapter, { beans: [Stock] }, (c) => {
        if (c.get(HttpRequest).path === '/') return c.get(Stock);
        return (async function* () {
          yield 'begun ';
          await setTimeout(20);
          yield codeOf(() => c.get(Stock));
        })();
      });
      expect((await send()).body).toMatchObject({
        status: 409,
        code: 'SOLD_OUT',
        detail: 'Sold out.',
      });
      expect(codeOf(() => new HttpProblem('SOLD_OUT', 'No status.'))).toBe('INVALID_OPTIONS');
      expect([(await send('/late')).text, errors]).toEqual(['begun RESPONSE_SENT', []]);
    });
  });

  describe('waitUntil', () => {
    function outbox(log) {
      @RequestScoped()
      class Outbox {
        @RequestParam() to;
        @preDestroy() async flush() {
          log.push(await setTimeout(30, 'flushed'));
        }
      }
      return Outbox;
    }

    test('it keeps the beans after the response, reports a rejection, and close() waits for all', async () => {
      const log = [];
      const Outbox = outbox(log);
      const resume = Promise.withResolvers<void>();
      const { send, refs, errors } = await start(adapter, { beans: [Outbox] }, (c) => {
        const request = c.get(HttpRequest);
        request.waitUntil(Promise.reject(new Error('mail is down')));
        request.waitUntil(
          resume.promise.then(() =>
            request.waitUntil(setTimeout(20).then(() => log.push(c.get(Outbox).to))),
          ),
        );
        return 'queued';
      });
      expect((await send('/?to=ann')).body).toBe('queued');
      const closing = refs.close().then(() => log.push('closed'));
      await setTimeout(50);
      resume.resolve();
      await closing;
      expect(log).toEqual(['ann', 'flushed', 'closed']);
      expect(errors).toMatchObject([
        { code: 'WAIT_UNTIL_FAILED', cause: { message: 'mail is down' } },
      ]);
    });

    test('it also serves a handler whose client has already gone', async () => {
      const log = [];
      const Outbox = outbox(log);
      const aborting = new AbortController();
      const { send } = await start(adapter, { beans: [Outbox] }, async (c) => {
        aborting.abort();
        await setTimeout(200);
        log.push(codeOf(() => c.get(Outbox)));
        c.get(HttpRequest).waitUntil(setTimeout(20).then(() => log.push(c.get(Outbox).to)));
      });
      await expect(send('/?to=ann', { signal: aborting.signal })).rejects.toThrow('aborted');
      await vi.waitFor(() => expect(log).toEqual(['CONTEXT_NOT_ACTIVE', 'ann', 'flushed']), 10_000);
    });

    test('close() waits for a @preDestroy that is due, and gives up on work that never ends', async () => {
      const log = [];
      const Outbox = outbox(log);
      const flushing = await start(adapter, { beans: [Outbox] }, (c) => c.get(Outbox));
      await flushing.send();
      await flushing.refs.close();
      expect([log, flushing.errors]).toEqual([['flushed'], []]);

      const stuck = await start(adapter, { closeTimeout: 50 }, (c) =>
        c.get(HttpRequest).waitUntil(new Promise(() => {})),
      );
      await stuck.send();
      await stuck.refs.close();
      expect(stuck.errors).toMatchObject([{ code: 'CLOSE_TIMED_OUT' }]);
    });

    test('work that was not given to it is told so', async () => {
      const [ended, late] = [Promise.withResolvers<void>(), Promise.withResolvers()];
      const { send } = await start(adapter, {}, (c) =>
        late.resolve({ url: ended.promise.then(() => c.get(HttpRequest).url) }),
      );
      await send();
      await setTimeout(100).then(ended.resolve);
      await expect((await late.promise).url).rejects.toThrow(/HttpRequest\.waitUntil/);
    });
  });
});
