import { STALE_HEADER } from '../../errors.ts';
import type { RequestContext } from '../../context/request-context.ts';
import type { FetchExchange } from './fetch-exchange.ts';

const BODILESS = [204, 205, 304];

/** Saves the session, adds what was set through `HttpResponse`, and ends the request with the body. */
export async function release(
  context: RequestContext,
  exchange: FetchExchange,
  answer: Response,
): Promise<Response> {
  // An upgrade or a network error cannot be rebuilt.
  const isFixed = answer.status < 200;
  const status = answer.status === 200 ? exchange.status : answer.status;
  const hasBody = !isFixed && exchange.method !== 'HEAD' && !BODILESS.includes(status);
  const body = hasBody ? answer.body : null;
  if (!body) discard(answer);
  const finish = (): void => {
    exchange.responseEnded = true;
    void context.close();
  };

  exchange.headersSent = true;
  exchange.status = status;
  const refusal = await exchange.gate?.pass(body === null)?.then(
    () => undefined,
    (error: unknown) => exchange.gate?.refuse(error).getResponse(),
  );
  const headers = new Headers(answer.headers);
  for (const [name, value] of exchange.headers) {
    if (name === 'set-cookie' || name === 'vary') headers.append(name, value);
    else headers.set(name, value);
  }
  if (refusal) {
    discard(answer);
    for (const [name, value] of headers)
      if (!STALE_HEADER.test(name)) refusal.headers.set(name, value);
    exchange.status = refusal.status;
    finish();
    return (exchange.rawResponse = refusal);
  }
  const statusText = status === answer.status ? answer.statusText : undefined;
  const stream = body && follow(context, exchange, body, finish);
  exchange.rawResponse = isFixed ? answer : new Response(stream, { status, statusText, headers });
  if (!body) finish();
  return exchange.rawResponse;
}

export function discard(response: Response | undefined): void {
  response?.body?.cancel().catch(() => {});
}

/** The server reads the body after the handler has returned, and from outside its context. */
function follow(
  context: RequestContext,
  exchange: FetchExchange,
  body: ReadableStream,
  finish: () => void,
): ReadableStream {
  const reader = body.getReader();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    try {
      const { done, value } = await reader.read();
      if (!done) return controller.enqueue(value);
      await exchange.gate?.pass(true)?.catch((error: unknown) => {
        throw exchange.gate?.refuse(error);
      });
      controller.close();
    } catch (error) {
      controller.error(error);
    }
    finish();
  };
  return new ReadableStream({
    pull: (controller) => context.run(() => pull(controller)),
    cancel: (reason) => context.run(() => reader.cancel(reason).finally(finish)),
  });
}
