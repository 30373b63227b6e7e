import { checkLimits } from '../errors.ts';
import { type CookieOptions, setCookieHeader } from '../http/cookies.ts';
import { memorySessionStore } from './stores/memory.ts';
import type { SessionStore } from './stores/store.ts';

export interface SessionOptions {
  /** The default is `memorySessionStore()`. */
  readonly store?: SessionStore | undefined;
  /** Milliseconds without a request. The default is 30 minutes. */
  readonly idleTimeout?: number;
  /** Milliseconds from its creation, however busy it is. The default is 24 hours. */
  readonly absoluteTimeout?: number;
  /** The most that one session's names and encoded values may take. The default is 256 KiB. */
  readonly maxBytes?: number;
  /** How many of the latest views, and of the latest tabs, a session keeps. Both default to 20. */
  readonly maxViews?: number;
  readonly maxWindows?: number;
  /** Paths that have no session. A string covers that path and all below it. */
  readonly exclude?: readonly (string | RegExp)[];
  /** The name is `sid` unless given. The cookie is always `HttpOnly`. */
  readonly cookie?: Omit<CookieOptions, 'httpOnly' | 'expires'> & { readonly name?: string };
}

export interface SessionSettings extends Required<
  Omit<SessionOptions, 'store' | 'cookie' | 'exclude'>
> {
  readonly store: SessionStore;
  readonly cookieName: string;
  readonly cookie: CookieOptions;
  readonly excludes: (path: string) => boolean;
}

export function sessionSettings(options: SessionOptions = {}): SessionSettings {
  const {
    store = memorySessionStore(),
    idleTimeout = 30 * 60_000,
    absoluteTimeout = 24 * 3_600_000,
    maxBytes = 256 * 1024,
    maxViews = 20,
    maxWindows = 20,
    exclude = [],
    cookie: { name = 'sid', ...cookie } = {},
  } = options;
  const limits = { idleTimeout, absoluteTimeout, maxBytes, maxViews, maxWindows };
  checkLimits('bindServletRefs sessions', limits);
  // A bad name or domain should stop the start, not the first sign-in.
  setCookieHeader(name, '', cookie, false);
  return {
    ...limits,
    store,
    cookieName: name,
    cookie: { ...cookie, httpOnly: true },
    excludes: (path) =>
      exclude.some((rule) =>
        typeof rule === 'string'
          ? `${path}/`.startsWith(rule.endsWith('/') ? rule : `${rule}/`)
          : path.search(rule) !== -1,
      ),
  };
}
