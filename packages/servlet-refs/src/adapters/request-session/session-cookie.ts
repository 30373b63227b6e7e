import type { RequestContext } from '../../context/request-context.ts';
import { ServletRefsError } from '../../errors.ts';
import { isSecure } from '../../http/cookies.ts';
import { type RequestSession, sessionOf } from '../../sessions/request-session.ts';

/** The session's cookie, as express-session shows it. Only its life can be set for one session. */
export interface SessionCookie {
  /** In milliseconds. Setting it is `session.keepFor`; with `null`, the cookie ends with the browser. */
  maxAge: number | null;
  get expires(): Date | null;
  set expires(date: Date | null | false);
  originalMaxAge: number | null;
  readonly path: string;
  readonly domain: string | undefined;
  readonly httpOnly: boolean;
  readonly secure: boolean;
  readonly sameSite: 'lax' | 'strict' | 'none';
}

type Life = number | null | false | undefined;

export function sessionCookie(context: RequestContext): SessionCookie {
  const state = sessionOf(context);
  const { cookieName, cookie: options } = state.settings;
  const get = (): number | null => {
    const session = state.existing();
    const seconds = session ? session.lifetime.maxAge : options.maxAge;
    const life = (session ? session.lifetime.keep : state.nextKeep) ?? (seconds ?? 0) * 1000;
    return life || null;
  };
  const set = (life: Life): void => {
    if (typeof life === 'number' && life <= 0) state.invalidate();
    else setLife(state, life, get());
  };
  const expires = {
    get: (): Date | null => {
      const life = get();
      return life === null ? null : new Date(Date.now() + life);
    },
    set: (date: Date | Life): void => set(date instanceof Date ? +date - Date.now() : date),
  };
  const cookie = Object.defineProperties({} as SessionCookie, {
    maxAge: { get, set, enumerable: true },
    originalMaxAge: { get, set, enumerable: true },
    expires: { ...expires, enumerable: true },
  });

  const { path = '/', domain, sameSite = 'lax' } = options;
  const secure = isSecure(cookieName, options, context.origin.secure);
  for (const [name, value] of Object.entries({ path, domain, httpOnly: true, secure, sameSite })) {
    const refuse = (other: unknown): void => {
      if (other === value) return;
      const message = `request.session.cookie.${name} is the same for all sessions. Set it in sessions.cookie.`;
      throw new ServletRefsError('INVALID_OPTIONS', message);
    };
    Object.defineProperty(cookie, name, { get: () => value, set: refuse, enumerable: true });
  }
  return cookie;
}

function setLife(state: RequestSession, life: Life, current: number | null): void {
  const milliseconds = life === null || life === false || life === undefined ? 0 : life;
  if (!Number.isFinite(milliseconds)) {
    const message = 'request.session.cookie: give maxAge as a number, or expires as a valid Date.';
    throw new ServletRefsError('INVALID_OPTIONS', message);
  }
  // Middleware often sets it in every request, and a date has aged a little when it gets here.
  if (Math.abs(milliseconds - (current ?? 0)) <= milliseconds / 1000) return;
  const keep = Math.ceil(milliseconds);
  // As in express-session, the cookie alone is no reason to start a session.
  if (state.existing()) state.openToChangeCookie('kept for longer').keepFor(keep);
  else state.nextKeep = keep;
}
