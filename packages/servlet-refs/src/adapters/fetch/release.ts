import type { RequestContext } from '../../context/request-context.ts';
import { STALE_HEADER } from '../../errors.ts';
import type { FetchExchange } from './fetch-exchange.ts';
import { follow } from './follow.ts';
import { isWhole, wholeBodyOf } from './whole-body.ts';

const BODILESS = [204, 205, 304];

/** Lets the answer through the gate, adds what `HttpResponse` was given, and ends the request. */
export function release(
  context: RequestContext,
  exchange: FetchExchange,
  answer: Response,
): Response | Promise<Response> {
  const given = answer.status;
  const status = given === 200 ? exchange.status : given;
  // An upgrade or a network error cannot be rebuilt.
  const isFixed = given < 200;
  const hasBody = !isFixed && exchange.method !== 'HEAD' && !BODILESS.includes(status);
  const stream = hasBody && !isWhole(answer) ? answer.body : null;
  exchange.headersSent = true;
  exchange.status = status;

  const finish = (): void => {
    exchange.responseEnded = true;
    void context.close();
  };
  const send = (response: Response, isStreamed = false): Response => {
    exchange.rawResponse = response;
    if (!isStreamed) finish();
    return response;
  };
  const bodyFor = (length: number): ReturnType<typeof wholeBodyOf> => {
    if (stream) return follow(context, stream, length, finish);
    if (hasBody) return wholeBodyOf(answer);
    discard(answer);
    return null;
  };
  const pass = (): Response => {
    if (isFixed || (hasBody && !stream && status === given && !exchange.headers))
      return send(answer);
    const headers = headersOf(answer, exchange);
    const body = bodyFor(Number(headers.get('content-length') ?? Infinity));
    const statusText = status === given ? answer.statusText : undefined;
    return send(new Response(body, { status, statusText, headers }), stream !== null);
  };
  const refuse = (error: unknown): Response => {
    const refusal = context.refuse(error).getResponse();
    for (const [name, value] of headersOf(answer, exchange))
      if (!STALE_HEADER.test(name)) refusal.headers.set(name, value);
    discard(answer);
    exchange.status = refusal.status;
    return send(refusal);
  };
  // With a length of 0, the headers alone are the whole response.
  const last = stream === null || answer.headers.get('content-length') === '0';
  return exchange.gate?.pass(last)?.then(pass, refuse) ?? pass();
}

export function discard(response: Response | undefined): void {
  response?.body?.cancel().catch(() => {});
}

function headersOf(answer: Response, exchange: FetchExchange): Headers {
  const headers = new Headers(answer.headers);
  for (const [name, value] of exchange.headers ?? []) {
    if (name === 'set-cookie' || name === 'vary') headers.append(name, value);
    else headers.set(name, value);
  }
  return headers;
}
