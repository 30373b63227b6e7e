import { checkLimits, type ErrorReporter, ServletRefsError } from '../errors.ts';
import { type CookieOptions, setCookieHeader } from '../http/cookies.ts';
import { HttpRequest } from '../objects/http-request.ts';
import { type AdoptOptions, FormerSessions } from './identity/former-sessions.ts';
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
  /** Paths and requests, such as polls, that use the session without restarting its idle time. */
  readonly passive?: readonly (string | RegExp | ((request: HttpRequest) => boolean))[];
  /**
   * What happens where overlapping requests changed the same leaf. With `'overwrite'`, the default,
   * the later one wins and a warning is given. With `'refuse'` it gets 409, and stores nothing.
   */
  readonly onConflict?: 'overwrite' | 'refuse';
  /** The name is `sid` unless given. The cookie is always `HttpOnly`. */
  readonly cookie?: Omit<CookieOptions, 'httpOnly' | 'expires'> & { readonly name?: string };
  /** Takes over each visitor's express-session at first sight, so that nobody is signed out. */
  readonly adopt?: AdoptOptions | undefined;
}

/** Is given the current request. */
type RequestTest = (request: { readonly path: string }) => boolean;

export interface SessionSettings extends Required<
  Omit<SessionOptions, 'store' | 'cookie' | 'exclude' | 'passive' | 'adopt'>
> {
  readonly store: SessionStore;
  readonly cookieName: string;
  readonly cookie: CookieOptions;
  readonly adopt: FormerSessions | undefined;
  readonly excludes: RequestTest;
  readonly isPassive: RequestTest;
  readonly report: ErrorReporter;
  readonly warnOnce: (topic: string, warning: () => ServletRefsError) => void;
}

/** Names can come from users, so the memory of them is bounded. */
const MAX_WARNINGS = 1000;

export function sessionSettings(
  options: SessionOptions = {},
  { report, warn }: { report: ErrorReporter; warn: (warning: ServletRefsError) => void },
): SessionSettings {
  const {
    store = memorySessionStore(),
    idleTimeout = 30 * 60_000,
    absoluteTimeout = 24 * 3_600_000,
    maxBytes = 256 * 1024,
    maxViews = 20,
    maxWindows = 20,
    onConflict = 'overwrite',
    cookie: { name = 'sid', ...cookie } = {},
  } = options;
  const limits = { idleTimeout, absoluteTimeout, maxBytes, maxViews, maxWindows };
  checkLimits('bindServletRefs sessions', limits);
  if (onConflict !== 'overwrite' && onConflict !== 'refuse')
    throw invalid("onConflict must be 'overwrite' or 'refuse'.");
  // A bad name or domain should stop the start, not the first sign-in.
  setCookieHeader(name, '', cookie, false);
  const adopt = options.adopt && new FormerSessions(options.adopt);
  if (adopt?.cookieName === name)
    throw invalid('cookie.name must differ from adopt.name, so that the old cookie is kept.');

  const warned = new Set<string>();
  return {
    ...limits,
    store,
    onConflict,
    adopt,
    cookieName: name,
    cookie: { ...cookie, httpOnly: true },
    excludes: matcher('exclude', options.exclude),
    isPassive: matcher('passive', options.passive),
    report,
    warnOnce(topic, warning) {
      if (warned.has(topic)) return;
      if (warned.size === MAX_WARNINGS) warned.clear();
      warned.add(topic);
      warn(warning());
    },
  };
}

function matcher(option: string, rules: SessionOptions['passive'] = []): RequestTest {
  if (!Array.isArray(rules as unknown)) throw invalid(`${option} must be an array.`);
  const tests = rules.map((rule): ((path: string) => boolean) => {
    if (typeof rule === 'function') return () => rule(new HttpRequest());
    if (typeof rule !== 'string') return (path) => path.search(rule) !== -1;
    const folder = rule.endsWith('/') ? rule : `${rule}/`;
    return (path) => `${path}/`.startsWith(folder);
  });
  if (tests.length === 0) return () => false;
  return ({ path }) => tests.some((test) => test(path));
}

function invalid(fault: string): ServletRefsError {
  return new ServletRefsError('INVALID_OPTIONS', `bindServletRefs sessions: ${fault}`);
}
