import { setTimeout } from 'node:timers/promises';
import type { RequestContext } from '../../context/request-context.ts';
import { decode, encode, encodeLeniently } from '../codec.ts';
import { ADOPTED, ATTRIBUTE, COOKIE_SENT, KEEP } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { Turns } from '../turns.ts';
import { removeLater } from './end.ts';
import { cookieValues, findSession, type Found } from './find.ts';
import type { FormerSession, FormerSessions } from './former-sessions.ts';
import { handleOf } from './handles.ts';
import { keyOf } from './ids.ts';
import { createEntry } from './new-id.ts';
import { markReplaced, StoreRecord } from './records.ts';

/** How long an adoption is remembered after the old session would have expired by itself. */
const REMEMBER_FOR = 30 * 24 * 3_600_000;
/** A store cannot create only if absent. So another process's copy gets time to land before any write. */
const SETTLE_FOR = 25;
const NAMES_A_USER = /^(?:passport|auth|uid|(?:user|account)(?:_?id|_?name)?)$/i;
const adoptions = new Turns();

export interface Adoption {
  /** The id that the old session's successor has, or had. */
  readonly id: string;
  readonly formerId: string;
  readonly found: Found | undefined;
}

/** Finds or makes the successor of the request's express-session. `own` is the session it has with us. */
export async function adopt(
  context: RequestContext,
  settings: SessionSettings,
  former: FormerSessions,
  own: Found | undefined,
): Promise<Adoption | undefined> {
  const [formerId] = cookieValues(context, former.cookieName).flatMap(
    (value) => former.idIn(value) ?? [],
  );
  if (formerId === undefined || own?.stored.attributes.get(ADOPTED) === encode(formerId, ADOPTED))
    return undefined;
  // Every request and process derives the same id, so a page's first requests share one session.
  const id = former.successorOf(formerId);
  const record = new StoreRecord(settings.store, 'adopted', formerId);
  const find = (): Promise<Found | undefined> => findSession(settings, [id], true);

  const adoptOnce = async (): Promise<Found | undefined> => {
    const session = (await record.find()) ? undefined : await former.get(formerId);
    const found = await find();
    if (!session) return found;
    const kept = own && !isSuperseded(own, session, former) ? own : undefined;
    if (!found) await createSuccessor(settings, id, formerId, session, kept);
    await record.create(Date.now() + (session.maxAge ?? 0) + REMEMBER_FOR);
    if (found) return found;
    if (own) await retire(settings, own.key);
    await setTimeout(SETTLE_FOR);
    return find();
  };
  return { id, formerId, found: await adoptions.take(id, adoptOnce, () => true) };
}

/**
 * Whether a server that still runs express-session has signed somebody in or out since `own` was
 * last used. Then what `own` holds may be another user's.
 */
function isSuperseded(own: Found, { data }: FormerSession, former: FormerSessions): boolean {
  const { attributes } = own.stored;
  const adopted = decode(attributes.get(ADOPTED)) as string | undefined;
  // The express-session that it was copied from has been replaced.
  if (adopted !== undefined && own.id === former.successorOf(adopted)) return true;
  // It began here. That server gives such a visitor an anonymous session, which must sign nobody out.
  return Object.entries(data).some(([name, value]) => {
    const ours = attributes.get(ATTRIBUTE + name);
    if (ours === undefined || !NAMES_A_USER.test(name)) return false;
    const isNobody = !value || JSON.stringify(value) === '{}';
    return !isNobody && ours !== encodeLeniently(value, name);
  });
}

/** The id is new even where there was a session, whose own id must not gain a sign-in. */
async function createSuccessor(
  settings: SessionSettings,
  id: string,
  formerId: string,
  { data, maxAge }: FormerSession,
  own: Found | undefined,
): Promise<void> {
  const values = new Map<string, string>();
  for (const [name, value] of Object.entries(data))
    if (value !== undefined) values.set(ATTRIBUTE + name, encodeLeniently(value, ATTRIBUTE + name));
  if (maxAge) values.set(KEEP, encode(maxAge, KEEP));
  for (const [name, text] of own?.stored.attributes ?? []) values.set(name, text);
  values.set(ADOPTED, encode(formerId, ADOPTED)).delete(COOKIE_SENT);

  const key = keyOf(id);
  const idleTimeout = own?.stored.idleTimeout ?? maxAge;
  const life = Math.max(settings.absoluteTimeout, idleTimeout ?? 0);
  const handle = own ? handleOf(own.key, own.stored.attributes) : key;
  const place = { key, handle, deadline: Date.now() + life, ...(idleTimeout && { idleTimeout }) };
  await createEntry(settings, place, values);
}

async function retire(settings: SessionSettings, key: string): Promise<void> {
  const remove = async (): Promise<unknown> => {
    await markReplaced(settings.store, key);
    return settings.store.remove(key);
  };
  await remove().catch((cause: unknown) => removeLater(settings, remove, cause));
}
