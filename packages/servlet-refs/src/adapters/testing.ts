import { parseSetCookie, stringifyCookie } from 'cookie';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { RequestContext } from '../context/request-context.ts';
import { runTask } from './detached/run-task.ts';
import { FetchExchange } from './fetch/fetch-exchange.ts';

type Fields = Readonly<Record<string, string | readonly string[]>>;

export interface MadeUpRequest {
  /** `POST` where there is a form or a body, and otherwise `GET`. */
  readonly method?: string;
  /** A path or a whole URL. The default is `/`. */
  readonly url?: string;
  readonly query?: Fields;
  readonly form?: Fields;
  /** What a parser would have made of the body, for `@BodyParam`. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  /** A `Map` is a cookie jar: it receives the response's cookies, and so carries a session on. */
  readonly cookies?: Readonly<Record<string, string>> | Map<string, string>;
  /** Route parameters, for `@PathParam`. */
  readonly params?: Readonly<Record<string, string>>;
  readonly user?: unknown;
}

/**
 * Runs a function inside a made-up request, for tests. It settles
 * as the function does, once the session is saved and the request's beans are destroyed.
 *
 * @example
 * const id = await runInRequest(container, { query: { id: '7' } }, () => container.get(BookQuery).id);
 */
export async function runInRequest<T>(
  container: Container,
  request: MadeUpRequest,
  task: () => T | Promise<T>,
): Promise<T> {
  const exchange = new FetchExchange(toRequest(request), undefined);
  const context = new RequestContext(Mount.open(container), exchange);
  context.route = request;

  try {
    return await runTask(context, exchange, async () => {
      try {
        return await task();
      } finally {
        exchange.headersSent = true;
      }
    });
  } finally {
    if (request.cookies instanceof Map && exchange.headers)
      fillJar(request.cookies, exchange.headers);
  }
}

function toRequest({
  method,
  url = '/',
  query,
  form,
  cookies = {},
  ...rest
}: MadeUpRequest): Request {
  const target = new URL(url, 'http://localhost');
  if (query) target.search += `${target.search ? '&' : ''}${toParameters(query).toString()}`;
  const headers = new Headers(rest.headers);
  const cookie = stringifyCookie(cookies instanceof Map ? Object.fromEntries(cookies) : cookies);
  if (cookie) headers.append('cookie', cookie);
  const body = form && toParameters(form);
  return new Request(target, {
    method: method ?? (form || rest.body !== undefined ? 'POST' : 'GET'),
    headers,
    body,
  });
}

function toParameters(fields: Fields): URLSearchParams {
  const pairs = Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return new URLSearchParams(pairs);
}

function fillJar(jar: Map<string, string>, headers: Headers): void {
  for (const { name, value = '', maxAge } of headers
    .getSetCookie()
    .map((text) => parseSetCookie(text))) {
    if (maxAge === 0) jar.delete(name);
    else jar.set(name, value);
  }
}
