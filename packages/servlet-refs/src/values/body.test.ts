import { createServer } from 'node:http';
import express from 'express';
import express4 from 'express4';
import { decorate } from 'inversify';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as forExpress from '../adapters/express.ts';
import * as forFetch from '../adapters/fetch.ts';
import { runInRequest } from '../adapters/testing.ts';
import { application, listen } from '../fixtures/servers.ts';
import { BodyParam, RequestParam } from '../index.ts';

function read(options, body) {
  class Bean {}
  decorate(BodyParam({ name: 'a', ...options }), Bean, 'value');
  const { container } = application({ beans: [Bean] });
  return runInRequest(container, { body }, () => container.get(Bean).value);
}

const line = z.object({ copies: z.number().min(1) });

test.each([
  [{}, { a: 'x,y' }, 'x,y'],
  [{}, { a: 5 }, '5'],
  [{ type: 'int' }, { a: '5' }, 5],
  [{ type: 'number' }, { a: 1e21 }, 1e21],
  [{ type: 'boolean' }, { a: false }, false],
  [{ type: 'int', default: 3 }, { a: null }, 3],
  [{ type: ['red', 'blue'] }, { a: 'red' }, 'red'],
  [{ list: true }, { a: 'x,y' }, ['x,y']],
  [{ list: true, type: 'int' }, { a: [1, '2'] }, [1, 2]],
  [{ list: true }, {}, []],
  [{ name: 'a.1.b' }, { a: [{}, { b: 'x' }] }, 'x'],
  [{ name: 'a.b.c' }, { a: 'text' }, undefined],
  [{ name: 'a.length' }, { a: [] }, undefined],
  [{ name: 'constructor.name' }, {}, undefined],
  [{ type: 'json' }, { a: { b: [1] } }, { b: [1] }],
  [{ type: 'json' }, { a: [[1], 2] }, [[1], 2]],
  [{ type: 'json', default: { b: 1 } }, {}, { b: 1 }],
  [{ schema: line }, { a: { copies: 2, more: 1 } }, { copies: 2 }],
  [{ schema: line, default: { copies: 1 } }, {}, { copies: 1 }],
  [{ schema: line.nullable() }, { a: null }, null],
  [{ schema: z.number() }, { a: 5 }, 5],
  [{ whole: true }, [1, 2], [1, 2]],
  [{ whole: true, schema: line }, { copies: 2 }, { copies: 2 }],
])('%j reads %j as %j', async (options, body, value) => {
  expect(await read(options, body)).toEqual(value);
});

test.each([
  [{}, { a: { $ne: '' } }, /field "a".*it is an object/],
  [{}, { a: ['x'] }, /it is an array/],
  [{ list: true }, { a: ['x', null] }, /item 2: .*it is null/],
  [{ type: 'int' }, { a: true }, /whole number/],
  [{}, JSON.parse('{"a":9007199254740993}'), /too large for JSON/],
  [{ required: true }, { a: null }, /is required/],
  [{ schema: line }, { a: { copies: 0 } }, /copies/],
  [{ whole: true, schema: line }, null, /The body is not valid/],
])('%j refuses %j', async (options, body, detail) => {
  await expect(read(options, body)).rejects.toMatchObject({
    problem: { status: 400, in: 'body', detail: expect.stringMatching(detail) },
  });
});

class Order {
  @BodyParam() book;
  @RequestParam('book') parameter;
}
const json = {
  method: 'POST',
  body: '{"book":"Emma"}',
  headers: { 'content-type': 'application/json' },
};

test.each([express, express4])(
  "with no parser, JSON is the program's fault, and another type the client's (%#)",
  async (create) => {
    const { container } = application({ beans: [Order] });
    // Under Express 4, a parser of another type leaves `{}` on the request.
    const other = create.urlencoded({ extended: false });
    const app = create().use(forExpress.servletRefs(container), other, () => container.get(Order));
    app.use(forExpress.problemDetails, (error, _request, response, _next) =>
      response.json([error.code, error.message]),
    );
    const { send } = await listen(createServer(app));
    expect((await send('/', json)).body).toEqual([
      'BODY_NOT_PARSED',
      expect.stringMatching(/Order\.book.*no parser has run.*express\.json/),
    ]);
    expect((await send('/', { ...json, headers: { 'content-type': 'text/plain' } })).status).toBe(
      415,
    );
  },
);

test('a bare Fetch handler has the body once it has parsed it, and @RequestParam never does', async () => {
  const { container } = application({ beans: [Order] });
  const handle = forFetch.servletRefs(container, async (request) => {
    await request.json();
    return Response.json(container.get(Order));
  });
  expect(await (await handle(new Request('http://localhost/', json))).json()).toEqual({
    book: 'Emma',
  });
});
