import { type Edit, planFor, refuseConflicts, warnOfConflicts } from '../changes/edits.ts';
import { Entry, withChanges } from '../changes/entry.ts';
import { tooLarge } from '../errors.ts';
import { HANDLE, VERSION } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { ask } from '../outage.ts';
import { sizeOfAll, type StoredSession } from '../stores/store.ts';
import { removeLater } from './end.ts';
import { handleText, indexOf, listKey } from './handles.ts';
import { markReplaced } from './records.ts';

/** Where a session is to be stored, and for how long. */
export interface Place extends Omit<StoredSession, 'attributes'> {
  readonly key: string;
  readonly handle: string;
}

export async function createEntry(
  settings: SessionSettings,
  { key, handle, ...lifetime }: Place,
  values: ReadonlyMap<string, string>,
): Promise<Entry> {
  const { store } = settings;
  const attributes = new Map(values);
  attributes.delete(VERSION);
  if (handle !== key) {
    attributes.set(HANDLE, handleText(handle, key));
    await listKey(store, handle, key, lifetime.deadline);
  }
  const { idleTimeout = settings.idleTimeout } = lifetime;
  await ask(() => store.create(key, { ...lifetime, attributes }, idleTimeout));
  return new Entry(settings, key, attributes, idleTimeout);
}

/**
 * Stores a session and the edits under a new key, or gives nothing where it has gone meanwhile.
 * The edits never reach the old key, and the new entry is made before the old one goes.
 */
export async function moveEntry(
  settings: SessionSettings,
  from: Entry,
  place: Place,
  edits: readonly Edit[],
): Promise<Entry | undefined> {
  const { store, maxBytes, report } = settings;
  if (!(await from.refresh())) return undefined;
  const { changes, conflicts } = planFor(edits, from.known);
  refuseConflicts(settings, conflicts);
  const values = withChanges(from.known, changes);
  const bytes = sizeOfAll(values);
  if (bytes > maxBytes && bytes > sizeOfAll(from.known)) throw tooLarge(maxBytes);

  const [, entry] = await Promise.all([
    markReplaced(store, from.key),
    createEntry(settings, place, values),
  ]);
  warnOfConflicts(settings, conflicts);
  const removeOld = (): Promise<StoredSession | undefined> => store.remove(from.key);
  let last: StoredSession | undefined;
  try {
    last = await removeOld();
  } catch (cause) {
    removeLater(settings, async () => removeOld(), cause);
    return entry;
  }
  if (!last) {
    // It was ended a moment ago, and a new id must not bring it back.
    await ask(() => store.remove(entry.key));
    return undefined;
  }
  // The old id is dead, so whatever fails from here on, the client must get the new one.
  await Promise.all([
    carryOver(settings, entry, last.attributes, edits).catch(report),
    indexOf(store, place.handle).change([entry.key], [from.key]).catch(report),
  ]);
  return entry;
}

/** Adds what overlapping requests stored under the old key in its last moments. */
async function carryOver(
  settings: SessionSettings,
  entry: Entry,
  last: ReadonlyMap<string, string>,
  edits: readonly Edit[],
): Promise<void> {
  const { changes, conflicts } = planFor(edits, last);
  const values = withChanges(last, changes);
  const missing = [...new Set([...values.keys(), ...entry.known.keys()])]
    .filter((name) => name !== VERSION && name !== HANDLE)
    .map((name) => ({ name, value: values.get(name) }))
    .filter(({ name, value }) => value !== entry.known.get(name));
  if (missing.length > 0) await entry.write(missing);
  warnOfConflicts(settings, conflicts);
}
