import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { folderWith, start } from '../fixtures/setup.ts';
import { fileOverrides } from '../index.ts';
import { adminHandler, serveAdmin, type ServeAdminOptions } from './index.ts';

const token = 'a+token';
const declared = {
  size: { type: 'int', default: 20 },
  'a/b c': { type: 'bigint', default: 1n },
  key: {
    secret: true,
    default: 'hunter1',
    schema: z
      .string()
      .refine((text) => !text.endsWith('!'), { error: ({ input }) => `not ${String(input)}` }),
  },
} as const;

async function setUp(options: ServeAdminOptions = {}) {
  const started = await start(declared);
  const server = await serveAdmin(started.parameters, { token, ...options });
  onTestFinished(server.close);
  const call = (
    path: string,
    { headers, ...init }: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ) =>
    fetch(server.url + path, {
      ...init,
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
  const put = (name: string, value: unknown, headers?: Record<string, string>) =>
    call(`/parameters/${name}`, { method: 'PUT', body: JSON.stringify({ value }), headers });
  return { ...started, server, call, put };
}

test('list, read, set, reset and history, on loopback', async () => {
  const { server, call, put, parameters } = await setUp();
  expect(server.consoleUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=a%2Btoken$/);
  expect(await (await call('/parameters')).json()).toMatchObject([
    { name: 'size', value: 20 },
    { value: '1' },
    { secret: true },
  ]);
  expect(await (await put('size', '8')).json()).toMatchObject({ value: 8, origin: 'override' });
  await call('/parameters/a%2Fb%20c', { method: 'PUT', body: '{"value":9007199254740993}' });
  expect(parameters.get('a/b c')).toBe(9007199254740993n);
  expect(await (await call('/parameters/size', { method: 'DELETE' })).json()).toMatchObject({
    value: 20,
  });
  expect(await (await call('/history')).json()).toMatchObject([
    { action: 'reset', by: 'token' },
    {},
    { from: '20', to: '8' },
  ]);
});

test('each refusal has its status and code, and changes nothing', async () => {
  const { call, put, changes, parameters } = await setUp();
  const send = (body: string) => call('/parameters/size', { method: 'PUT', body });
  const refusals = [
    [put('size', '12abc'), 422, 'CHANGE_REFUSED'],
    [put('size', null), 422, 'CHANGE_REFUSED'],
    [put('none', '1'), 404, 'PARAMETER_UNKNOWN'],
    [call('/parameters/none', { method: 'DELETE' }), 404, 'PARAMETER_UNKNOWN'],
    [put('size', '1', { 'if-match': '"old"' }), 412, 'VERSION_STALE'],
    [put('size', '1'.repeat(100_000)), 413, 'BODY_TOO_LARGE'],
    [send('{"value":'), 400, 'BAD_REQUEST'],
    [send('null'), 400, 'BAD_REQUEST'],
    [call('/parameters/%E0'), 400, 'BAD_REQUEST'],
    [call('/parameters/size', { method: 'POST' }), 405, 'METHOD_NOT_ALLOWED'],
    [call('/other/parameters'), 404, 'NOT_FOUND'],
    [put('size', '1', { authorization: 'Bearer wrong' }), 401, 'NOT_AUTHORIZED'],
    [call(`/history?token=${token}`, { headers: { authorization: '' } }), 401, 'NOT_AUTHORIZED'],
    [call('/events', { headers: { authorization: '' } }), 401, 'NOT_AUTHORIZED'],
    [put('size', '1', { origin: 'https://other.example' }), 403, 'CROSS_SITE'],
    [put('size', '1', { 'sec-fetch-site': 'same-site' }), 403, 'CROSS_SITE'],
  ] as const;
  for (const [pending, status, code] of refusals) {
    const response = await pending;
    expect([response.status, await response.json()]).toMatchObject([status, { code }]);
  }
  expect([changes(), await parameters.history()]).toEqual([[], []]);
  expect(await (await put('size', '1.5')).text()).toContain('fraction');
});

test('an ETag holds for one change', async () => {
  const { call, put } = await setUp();
  const etag = (await call('/parameters/size')).headers.get('etag') ?? '';
  expect((await put('size', '20', { 'if-match': `"x", W/${etag}` })).status).toBe(200);
  expect((await put('size', '2', { 'if-match': etag })).status).toBe(412);
  expect(
    (await call('/parameters/size', { method: 'DELETE', headers: { 'if-match': etag } })).status,
  ).toBe(412);
  expect((await put('size', '2', { 'if-match': '*' })).status).toBe(200);
});

test('the stream tells of changes, and a secret can be set but never read', async () => {
  const { call, put, parameters } = await setUp();
  const stream = (await call('/events')).body!.pipeThrough(new TextDecoderStream());
  const answers = [await put('key', 'hunter2'), await put('key', 'hunter3!'), await put('size', 8)];
  let streamed = '';
  for await (const chunk of stream) if ((streamed += chunk).includes('"newValue":8')) break;
  answers.push(
    ...(await Promise.all(
      ['/parameters', '/parameters/key', '/history'].map((path) => call(path)),
    )),
  );
  expect(parameters.get('key')).toBe('hunter2');
  expect(streamed).toContain('event: change\ndata: {"name":"key"');
  expect(
    streamed + (await Promise.all(answers.map((answer) => answer.text()))).join(),
  ).not.toContain('hunter');
});

test('it refuses to start unguarded, or on a port that is taken', async () => {
  const { parameters, server } = await setUp();
  for (const options of [{}, { token: '' }, { token: 'a b' }, undefined as never]) {
    await expect(serveAdmin(parameters, options)).rejects.toMatchObject({
      code: 'INVALID_OPTIONS',
    });
    expect(() => adminHandler(parameters, options)).toThrow('authorize');
  }
  await expect(
    serveAdmin(parameters, { token, port: Number(new URL(server.url).port) }),
  ).rejects.toThrow('EADDRINUSE');
});

test('read-only mode', async () => {
  const { call, put } = await setUp({ readOnly: true });
  const answers = [
    await call('/parameters'),
    await put('size', 1),
    await call('/parameters/size', { method: 'DELETE' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 403, 403]);
});

test('authorize names the user, can limit them, and fails closed', async () => {
  const failures: unknown[] = [];
  const verdicts = {
    admin: 'admin',
    viewer: { name: 'viewer', readOnly: true },
    no: false,
    odd: {},
  };
  const { put, parameters, server } = await setUp({
    token: undefined,
    async authorize({ headers }) {
      if (headers.get('user') === 'throws') throw new Error('no directory');
      return verdicts[headers.get('user') as 'admin'];
    },
    onError: (error) => failures.push(error),
  });
  const statuses = [];
  for (const user of ['admin', 'viewer', 'no', 'odd', 'throws'])
    statuses.push((await put('size', 1, { user })).status);
  expect([statuses, failures.length]).toEqual([[200, 403, 401, 401, 500], 1]);
  expect(await parameters.history()).toMatchObject([{ by: 'admin' }]);

  const headers = { host: 'rebound.example', user: 'admin' };
  const status = await new Promise((resolve) =>
    get(`${server.url}/parameters`, { headers }, (response) =>
      resolve(response.resume().statusCode),
    ),
  );
  expect(status).toBe(403);
});

test.each([
  ['/ops/settings', undefined],
  ['/parameters', '/parameters'],
])('the handler works under %s', async (mount, basePath) => {
  const handler = adminHandler((await start(declared)).parameters, { token, basePath });
  const call = (path: string, method = 'GET') =>
    handler(
      new Request(`http://localhost${mount}${path}`, {
        method,
        headers: { authorization: `Bearer ${token}` },
      }),
    );
  expect(await (await call('/parameters')).json()).toHaveLength(3);
  expect(await (await call('/parameters/size')).json()).toMatchObject({ value: 20 });
  expect((await call('/events', 'HEAD')).body).toBeNull();
  for (const path of ['', '/']) {
    expect((await call(path)).headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'sha256-/,
    );
  }
});

test('an override that no class reads can be removed', async () => {
  const stored = { format: 1, overrides: { gone: { id: '1', value: 'x' } }, history: [] };
  const overrides = fileOverrides(folderWith({ o: JSON.stringify(stored) })('o'));
  const admin = adminHandler((await start({}, { overrides })).parameters, {
    authorize: () => true,
  });
  const remove = () => admin(new Request('http://localhost/parameters/gone', { method: 'DELETE' }));
  const first = await remove();
  expect([first.status, await first.json(), (await remove()).status]).toEqual([200, null, 404]);
});
