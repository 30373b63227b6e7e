import { parseSetCookie, stringifyCookie } from 'cookie';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { RequestContext } from '../context/request-context.ts';
import { HttpProblem } from '../errors.ts';
import { FetchExchange } from './fetch/fetch-exchange.ts';

type Fields = Readonly<Record<string, string | readonly string[]>>;

export interface MadeUpRequest {
  /** `POST` where there is a form, and otherwise `GET`. */
  readonly method?: string;
  /** A path or a whole URL. The default is `/`. */
  readonly url?: string;
  readonly query?: Fields;
  readonly form?: Fields;
  readonly headers?: Readonly<Record<string, string>>;
  /** A `Map` is a cookie jar: it receives the response's cookies, and so carries a session on. */
  readonly cookies?: Readonly<Record<string, string>> | Map<string, string>;
  /** Route parameters, for `@PathParam`. */
  readonly params?: Readonly<Record<string, string>>;
  readonly user?: unknown;
}

/**
 * Runs a function inside a made-up request: for unit tests, jobs and queue consumers. It settles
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

  const end = async (): Promise<void> => {
    exchange.headersSent = true;
    try {
      await exchange.gate?.pass(true);
      if (request.cookies instanceof Map)
        fillJar(request.cookies, exchange.headers ?? new Headers());
    } finally {
      exchange.responseEnded = true;
      await context.close();
    }
  };
  return context.run(async () => {
    try {
      await context.prepare();
      return await task();
    } catch (error) {
      exchange.status = HttpProblem.find(error)?.status ?? 500;
      throw error;
    } finally {
      await end();
    }
  });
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
  return new Request(target, { method: method ?? (form ? 'POST' : 'GET'), headers, body });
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
