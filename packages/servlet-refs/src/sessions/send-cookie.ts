import type { RequestContext } from '../context/request-context.ts';
import { setCookieHeader } from '../http/cookies.ts';
import type { SessionSettings } from './options.ts';
import type { Session } from './session.ts';

/** Sets the session's cookie, or else clears the cookie, ahead of the response's headers. */
export function sendCookie(
  { exchange, origin }: RequestContext,
  { cookieName, cookie }: SessionSettings,
  session: Session | undefined,
): void {
  const maxAge = session ? session.lifetime.maxAge : 0;
  const header = setCookieHeader(
    cookieName,
    session?.id ?? '',
    { ...cookie, maxAge },
    origin.secure,
  );
  exchange.appendHeader('set-cookie', header);
  exchange.setHeader('cache-control', 'no-store');
}
