import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { createAdaptorServer } from '@hono/node-server';
import { CatchError, Controller, ErrorHttpResponse, Get } from '@inversifyjs/http-core';
import { InversifyExpressHttpAdapter } from '@inversifyjs/http-express';
import { InversifyFastifyHttpAdapter } from '@inversifyjs/http-fastify';
import { InversifyHonoHttpAdapter } from '@inversifyjs/http-hono';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono4';
import { inject, postConstruct } from 'inversify';
import { expect, test } from 'vitest';
import { application, listen } from '../fixtures/servers.ts';
import { HttpProblem, PathParam, RequestParam, RequestScoped } from '../index.ts';
import * as forExpress from './express.ts';
import * as forFastify from './fastify.ts';
import * as forFetch from './fetch.ts';
import { answerProblems } from './inversify-http.ts';

@RequestScoped()
class Query {
  @RequestParam({ type: 'int' }) count;
}

@RequestScoped()
class Early {
  @RequestParam({ type: 'int', lazy: true }) count;
  @postConstruct() start() {
    if (this.count.get() === 0) throw new Error('broken');
  }
}

@Controller('/books')
class Books {
  @inject(Query) query;
  @inject(Early) early;
  @PathParam({ lazy: true }) id;
  @Get('/early') first() {
    return [this.early.count.get()];
  }
  @Get('/:id') async one() {
    await setTimeout(2);
    return [this.id.get(), this.query.count];
  }
}

@CatchError()
class Everything {
  catch() {
    throw new ErrorHttpResponse(502, { own: true });
  }
}

const options = { logger: false };
const frameworks = {
  Express(container) {
    const app = express().use(forExpress.servletRefs(container));
    return [new InversifyExpressHttpAdapter(container, options, app), () => createServer(app)];
  },
  Fastify(container) {
    const app = Fastify().register(forFastify.servletRefs(container));
    const adapter = new InversifyFastifyHttpAdapter(container, options, app);
    return [adapter, () => app.ready().then(() => app.server)];
  },
  Hono(container) {
    const app = new Hono().use(forFetch.honoRoutes);
    const adapter = new InversifyHonoHttpAdapter(container, options, app);
    return [
      adapter,
      () => createAdaptorServer({ fetch: forFetch.servletRefs(container, app.fetch) }),
    ];
  },
};

async function serve(framework, arrange) {
  const { container } = application({ beans: [Query, Early] });
  container.bind(Books).toSelf().inSingletonScope();
  const [adapter, server] = frameworks[framework](container);
  arrange(container, adapter);
  await adapter.build();
  const { send } = await listen(await server());
  return (...ends) => Promise.all(ends.map((end) => send(`/books/${end}`)));
}

test.each(Object.keys(frameworks))(
  "on %s, controllers get their values, a bad one is a 400, and other errors stay the application's",
  async (framework) => {
    const get = await serve(framework, (container, adapter) => {
      container.bind(Everything).toSelf();
      adapter.useGlobalFilters(Everything);
      answerProblems(container, adapter);
    });
    const replies = await get(
      'a?count=1',
      'b?count=2',
      'c?count=x',
      'early?count=x',
      'early?count=0',
    );
    expect(replies.map(({ status, body }) => [status, body])).toMatchObject([
      [200, ['a', 1]],
      [200, ['b', 2]],
      [400, { code: 'VALUE_INVALID', parameter: 'count' }],
      [400, { code: 'VALUE_INVALID', parameter: 'count' }],
      [502, { own: true }],
    ]);
    expect(replies[2].headers['content-type']).toMatch(/^application\/problem\+json/);
  },
);

test("on Express, a filter of one's own can call problemDetails", async () => {
  @CatchError(HttpProblem)
  class Problems {
    catch(error, request, response) {
      forExpress.problemDetails(error, request, response, () => {});
    }
  }
  const get = await serve('Express', (container, adapter) => {
    container.bind(Problems).toSelf();
    adapter.useGlobalFilters(Problems);
  });
  expect((await get('c?count=x'))[0].body).toMatchObject({ status: 400, parameter: 'count' });
});
