import { type Cookies, parseCookie, stringifySetCookie } from 'cookie';
import { ServletRefsError } from '../errors.ts';
import { asSent, HIGH_BYTE } from './raw-text.ts';

export type CookieValues = Cookies;

/** A cookie that the client sent. */
export class Cookie {
  constructor(
    readonly name: string,
    readonly value: string,
  ) {}
}

export interface CookieOptions {
  /** In seconds. With neither this nor `expires`, the cookie lasts until the browser closes. */
  readonly maxAge?: number;
  readonly expires?: Date;
  readonly path?: string;
  readonly domain?: string;
  readonly httpOnly?: boolean;
  readonly secure?: boolean;
  readonly partitioned?: boolean;
  readonly sameSite?: 'lax' | 'strict' | 'none';
}

/** The value of the first cookie of each name. */
export function parseCookies(header = ''): CookieValues {
  // Pair by pair, so that one in another encoding does not spoil the rest.
  return parseCookie(HIGH_BYTE.test(header) ? header.split(';').map(asSent).join(';') : header);
}

export function allCookies(header = ''): Cookie[] {
  // One pair at a time, because the parser keeps only the first of each name.
  return header
    .split(';')
    .flatMap((pair) => Object.entries(parseCookies(pair)))
    .map(([name, value = '']) => new Cookie(name, value));
}

export function isSecure(name: string, options: CookieOptions, onHttps: boolean): boolean {
  const { sameSite = '', partitioned, secure = onHttps } = options;
  // Browsers drop these without Secure, so they get it even where a proxy hides the HTTPS.
  return (
    /^none$/i.test(sameSite) || partitioned || /^__(?:secure|host|http)-/i.test(name) || secure
  );
}

export function setCookieHeader(
  name: string,
  value: string,
  options: CookieOptions,
  onHttps: boolean,
): string {
  const { path = '/', httpOnly = true, sameSite = 'lax', domain } = options;
  const secure = isSecure(name, options, onHttps);
  if (/^__host-/i.test(name) && (path !== '/' || domain)) {
    throw new ServletRefsError(
      'INVALID_COOKIE',
      `Browsers drop the cookie ${JSON.stringify(name)} if it has a domain, or a path other than "/". ` +
        'Leave those out, or start its name with __Secure- instead.',
    );
  }
  try {
    const attributes = { ...options, path, httpOnly, sameSite, secure };
    return stringifySetCookie({ ...attributes, name, value: value.toWellFormed() });
  } catch (error) {
    // The library's message goes on to quote the text.
    const part = /^cookie (\w+) is invalid/.exec((error as Error).message)?.[1] ?? 'value';
    throw new ServletRefsError(
      'INVALID_COOKIE',
      `The cookie ${JSON.stringify(name)} has an invalid ${part}. ` +
        'Names, paths and domains cannot hold line breaks or semicolons, and maxAge is an integer.',
    );
  }
}
