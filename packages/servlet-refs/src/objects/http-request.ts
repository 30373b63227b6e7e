import { currentContext } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';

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
}
