import { decode, encode } from '../codec.ts';
import { HANDLE, RECORD } from '../names.ts';
import type { SessionStore, StoredSession } from '../stores/store.ts';
import { membersOf, StoreRecord } from './records.ts';

// A session's handle is its first key. Once it has a new id, a record lists the keys that it may be under.

export const indexOf = (store: SessionStore, handle: string): StoreRecord =>
  new StoreRecord(store, 'handle', handle);

export function handleOf(key: string, attributes: ReadonlyMap<string, string>): string {
  const [handle, listedKey] = (decode(attributes.get(HANDLE)) ?? []) as string[];
  // An older release gives a new id without listing its key, and the session then starts afresh.
  return handle !== undefined && listedKey === key ? handle : key;
}

export const handleText = (handle: string, key: string): string => encode([handle, key], HANDLE);

/** Makes `key` one that ending the handle ends, until `deadline`. */
export async function listKey(
  store: SessionStore,
  handle: string,
  key: string,
  deadline: number,
): Promise<void> {
  const index = indexOf(store, handle);
  const found = await index.find();
  if (found && found.deadline >= deadline) await index.change([key]);
  else await index.create(deadline, [...membersOf(found), key], handle);
}

/** A list is never used, so a full store drops it first. It is put back while its session lives. */
export async function keepList(
  store: SessionStore,
  record: StoredSession,
  idleTimeout: number,
): Promise<void> {
  const handle = decode(record.attributes.get(RECORD)) as string;
  for (const key of membersOf(record)) {
    if (await store.load(key, idleTimeout, { renew: false }))
      await listKey(store, handle, key, record.deadline);
  }
}
