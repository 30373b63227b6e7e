import { compile, scratchFolder } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

const program = `
import * as http from 'node:http';
import * as http2 from 'node:http2';
import { bindServletRefs } from '@injectpoint/servlet-refs';
import { servletRefs } from '@injectpoint/servlet-refs/node';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import express from 'express';
import { Container } from 'inversify';
import { createClient, createCluster } from 'redis';

const container = new Container();
const listener = servletRefs(container, (request, response) => response.end(request.url));
http.createServer(listener);
http.createServer(servletRefs(container, express()));
http2.createServer(servletRefs(container, (request, response) => response.end(String(request.stream.id))));
const http2Listener = servletRefs(container, (request: http2.Http2ServerRequest) => request.stream);
http2.createServer(http2Listener);
// @ts-expect-error
http.createServer(servletRefs(container, (request) => request.stream));

declare const url: string | undefined;
bindServletRefs(container, { sessions: { store: url ? redisSessionStore(createClient({ url })) : undefined } });
redisSessionStore(createCluster({ rootNodes: [] }));
`;

test('the published types accept each kind of Node server and Redis client', () => {
  using folder = scratchFolder(process.cwd(), { 'program.ts': program });
  expect(compile(folder.path, { noEmit: true, exactOptionalPropertyTypes: true })).toBe('');
});
