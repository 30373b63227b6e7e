import { outsideRequest } from '../../context/storage.ts';
import { ServletRefsError } from '../../errors.ts';
import { RECORD } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { ask } from '../outage.ts';
import { indexOf } from './handles.ts';
import { SESSION_ID } from './ids.ts';
import { markReplaced, membersOf } from './records.ts';

/** Hears of each session that has been ended, with what it held last. */
export type Announce = (attributes: ReadonlyMap<string, string>) => void;

/** Ends the session under this key, and tells whether there was one. */
async function endKey(
  settings: SessionSettings,
  key: string,
  announce: Announce,
): Promise<boolean> {
  const removed = await ask(() => settings.store.remove(key));
  if (!removed || removed.attributes.has(RECORD)) return false;
  announce(removed.attributes);
  await settings.adopt?.end(removed.attributes).catch(settings.report);
  return true;
}

/** Ends a session under whichever id it has by now, and tells whether there was one. */
export async function endHandle(
  settings: SessionSettings,
  handle: string,
  announce: Announce,
): Promise<boolean> {
  if (typeof handle !== 'string') {
    throw new ServletRefsError('INVALID_OPTIONS', 'endSession: give the text of session.handle.');
  }
  if (!SESSION_ID.test(handle)) return false;
  const index = indexOf(settings.store, handle);
  const tried = new Set<string>();
  let hasEnded = false;
  // A new id is listed before the old one goes. So either the old key is removed here, and the
  // request that is replacing it gives up, or the next reading of the list has the new one.
  for (let keys = [handle]; keys.length > 0;) {
    for (const key of keys) {
      tried.add(key);
      if (await endKey(settings, key, announce)) hasEnded = true;
    }
    keys = membersOf(await index.find()).filter((key) => !tried.has(key));
  }
  if (tried.size > 1) await index.remove();
  return hasEnded;
}

/** A session that a request has ended. */
export interface Ending {
  readonly key: string;
  readonly handle: string;
  /** The keys of the request's other ids. */
  readonly others: readonly string[];
  /** Whether the point is a fresh id, and not a sign-out. */
  readonly isReplaced: boolean;
}

/** Removes it from the store, and saves the session that the request started afterwards, if any. */
export async function finishEnding(
  settings: SessionSettings,
  { key, handle, others, isReplaced }: Ending,
  successor: { save(): unknown } | undefined,
  announce: Announce,
): Promise<void> {
  const remove = async (): Promise<void> => {
    // Where the key is not there, an overlapping request may have given the session a new id.
    if (!(await endKey(settings, key, announce)) || handle !== key)
      await endHandle(settings, handle, announce);
    for (const other of others) await endKey(settings, other, announce);
  };
  // Nothing may stand in the way of a sign-out.
  if (successor) await markReplaced(settings.store, key).catch(settings.report);
  if (!isReplaced || !successor) {
    await remove();
    await successor?.save();
  } else {
    await successor.save();
    await remove().catch((cause: unknown) => removeLater(settings, remove, cause));
  }
}

const RETRY_DELAYS = [1000, 5000, 30_000, 120_000];

/**
 * For an old id that the store failed to remove after the new one was stored. The removal may yet
 * happen, so the client must be given the new id, and the old one is seen to from here.
 */
export function removeLater(
  settings: SessionSettings,
  remove: () => Promise<unknown>,
  cause: unknown,
): void {
  const message =
    'A session has its new id, but the store failed to remove the old one; see the cause. ' +
    'That is tried again for a few minutes. Until it succeeds, the old id opens the session as it was.';
  settings.report(new ServletRefsError('SESSION_STORE_UNAVAILABLE', message, { cause }));
  const retry = (attempt: number): void => {
    const delay = RETRY_DELAYS[attempt];
    if (delay !== undefined)
      setTimeout(() => void remove().catch(() => retry(attempt + 1)), delay).unref();
  };
  outsideRequest(() => retry(0));
}
