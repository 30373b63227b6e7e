import type { RequestContext } from '../../context/request-context.ts';
import { allCookies } from '../../http/cookies.ts';
import { rawCookie } from '../../http/plain-text.ts';
import { decode } from '../codec.ts';
import { KEEP } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import type { StoredSession } from '../stores/store.ts';
import { keyOf, SESSION_ID } from './ids.ts';

/** Each costs a call to the store. A browser has one for each path and domain that ever set it. */
const MAX_IDS = 8;

export interface Found {
  readonly id: string;
  readonly key: string;
  readonly stored: StoredSession;
}

/** Every value of a cookie. After a change of its `path` or `domain`, browsers send the old one too. */
export function cookieValues(context: RequestContext, name: string): string[] {
  const header = context.exchange.cookieHeader ?? '';
  if (!mayRepeat(header, name)) {
    const value = context.cookie(name);
    return value ? [value] : [];
  }
  const values = allCookies(header).flatMap((cookie) => (cookie.name === name ? cookie.value : []));
  return [...new Set(values)].slice(0, MAX_IDS);
}

export function sentIds(context: RequestContext, { cookieName }: SessionSettings): string[] {
  const header = context.exchange.cookieHeader ?? '';
  const only = mayRepeat(header, cookieName) ? undefined : rawCookie(header, cookieName);
  if (only !== undefined && SESSION_ID.test(only)) return [only];
  return cookieValues(context, cookieName).filter((id) => SESSION_ID.test(id));
}

function mayRepeat(header: string, name: string): boolean {
  return header.includes(name, header.indexOf(name) + 1);
}

const WITHOUT_RENEWING = { renew: false };

/** The session of the first id that has one. */
export async function findSession(
  { store, idleTimeout }: SessionSettings,
  ids: readonly string[],
  renew: boolean,
): Promise<Found | undefined> {
  const options = renew ? undefined : WITHOUT_RENEWING;
  for (const id of ids) {
    const key = keyOf(id);
    const stored = await store.load(key, idleTimeout, options);
    if (!stored) continue;
    const keep = decode(stored.attributes.get(KEEP)) as number | undefined;
    // A store that does not keep a session's own idle timeout has just applied the usual one.
    if (keep && stored.idleTimeout !== keep) await store.load(key, keep, options);
    return { id, key, stored };
  }
  return undefined;
}
