import { isPromise } from '@injectpoint/injection-point/internal';
import { currentContext } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';

const context = (): RequestContext => currentContext('HttpRequest');

/** The current request, whichever it is at each call. */
export class HttpRequest {
  get method(): string {
    return context().exchange.method;
  }

  /** The path and query, as the client sent them. */
  get url(): string {
    return context().exchange.url;
  }

  get path(): string {
    return context().path;
  }

  /** Whether the client used HTTPS. This and the next two follow `trustProxy`. */
  get secure(): boolean {
    return context().origin.secure;
  }

  get host(): string | undefined {
    return context().origin.host;
  }

  get remoteAddress(): string | undefined {
    return context().origin.remoteAddress;
  }

  /** The server's own request object. */
  get raw(): unknown {
    return context().exchange.rawRequest;
  }

  /** The first value in the query, or else in the form. */
  getParameter(name: string): string | undefined {
    return context().parameter(name);
  }

  getParameterValues(name: string): string[] {
    return context().parameterValues(name);
  }

  getParameterNames(): string[] {
    const { query, form } = context();
    return [...new Set([...query.keys(), ...(form?.keys() ?? [])])];
  }

  getHeader(name: string): string | undefined {
    return context().exchange.header(name.toLowerCase());
  }

  /**
   * Keeps this request's values and beans until `work` settles, without delaying the response.
   * A rejection goes to `onError`.
   *
   * @example
   * request.waitUntil(mailer.sendReceipt());
   */
  waitUntil(work: PromiseLike<unknown>): void {
    const current = context();
    if (!isPromise(work)) {
      const message =
        'HttpRequest.waitUntil takes a promise. Call the function, and pass its result.';
      throw new ServletRefsError('INVALID_OPTIONS', message);
    }
    current.waitUntil(
      Promise.resolve(work).catch((cause: unknown) => {
        const message = 'Work that was given to HttpRequest.waitUntil failed; see the cause.';
        current.host.report(new ServletRefsError('WAIT_UNTIL_FAILED', message, { cause }));
      }),
    );
  }
}
