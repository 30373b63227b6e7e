import { validateHeaderName, validateHeaderValue } from 'node:http';
import { ServletRefsError } from '../errors.ts';
import { currentContext } from '../context/current.ts';
import { type Exchange, noResponse } from '../http/exchange.ts';
import { type CookieOptions, setCookieHeader } from '../http/cookies.ts';

const exchange = (): Exchange => currentContext('HttpResponse').exchange;

/** The current response, whichever it is at each call. The body is the server's own business. */
export class HttpResponse {
  get status(): number {
    return exchange().status;
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new ServletRefsError('INVALID_HEADER', 'HttpResponse: give a status from 200 to 599.');
    }
    // A `@BeforeResponse` method may add headers, but changes the answer only by throwing.
    if (exchange().headersSent) throw alreadySent();
    exchange().status = status;
  }

  get headersSent(): boolean {
    return currentContext('HttpResponse').headersSent;
  }

  /** The server's own response object. Under `/fetch` there is none until the handler returns it. */
  get raw(): unknown {
    return exchange().rawResponse;
  }

  getHeader(name: string): string | undefined {
    return exchange().responseHeader(name);
  }

  setHeader(name: string, value: string): void {
    checkHeader(name, value);
    unsent().setHeader(name, value);
  }

  appendHeader(name: string, value: string): void {
    checkHeader(name, value);
    unsent().appendHeader(name, value);
  }

  /** Unless told otherwise it has `Path=/`, `HttpOnly`, `SameSite=Lax`, and `Secure` on HTTPS. */
  setCookie(name: string, value: string, options: CookieOptions = {}): void {
    const { secure } = currentContext('HttpResponse').origin;
    unsent().appendHeader('set-cookie', setCookieHeader(name, value, options, secure));
  }

  /** Give the `path` and `domain` that the cookie was set with. */
  deleteCookie(name: string, options: CookieOptions = {}): void {
    this.setCookie(name, '', { ...options, maxAge: 0 });
  }

  /** Ends the response, so change the session and set cookies first. */
  redirect(location: string, status: number = 302): void {
    // Line breaks are left for the header check to refuse.
    const encoded = location.toWellFormed().replace(/[^!-~\r\n]+/g, encodeURIComponent);
    checkHeader('location', encoded);
    this.status = status;
    exchange().setHeader('location', encoded);
    exchange().end();
  }
}

function unsent(): Exchange {
  const context = currentContext('HttpResponse');
  if (context.headersSent) throw alreadySent();
  return context.exchange;
}

function alreadySent(): ServletRefsError {
  if (exchange().isDetached) return noResponse();
  return new ServletRefsError(
    'RESPONSE_SENT',
    'HttpResponse cannot change a response whose headers have gone. Do this before sending it.',
  );
}

function checkHeader(name: string, value: string): void {
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  } catch {
    throw new ServletRefsError(
      'INVALID_HEADER',
      `The header ${JSON.stringify(name)} has a line break, or another character that HTTP forbids, ` +
        'in its name or value. Encode the text first, as with encodeURIComponent.',
    );
  }
}
