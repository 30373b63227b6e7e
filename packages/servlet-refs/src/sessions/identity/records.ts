import { RECORD } from '../names.ts';
import { ask } from '../outage.ts';
import type { SessionStore, StoredSession } from '../stores/store.ts';
import { keyOf } from './ids.ts';

const YES = '=true';
/** A store that ignores `renew: false` then still keeps a record until its deadline. */
const NEVER_IDLE = 100 * 365 * 24 * 3_600_000;

/**
 * A fact about a session that has to outlive it, kept as an entry of the store. Its key is the hash
 * of a text that is no id, so no cookie leads to it, in this release or an older one.
 */
export class StoreRecord {
  readonly #store: SessionStore;
  readonly #key: string;

  constructor(store: SessionStore, kind: 'replaced' | 'handle' | 'adopted', subject: string) {
    this.#store = store;
    this.#key = keyOf(`${kind} ${subject}`);
  }

  find(): Promise<StoredSession | undefined> {
    return ask(() => this.#store.load(this.#key, NEVER_IDLE, { renew: false }));
  }

  /** `label` says what it is to whoever finds it dropped. */
  create(deadline: number, members: readonly string[] = [], label = ''): Promise<void> {
    const attributes = new Map(members.map((member) => [member, YES]));
    attributes.set(RECORD, `=${JSON.stringify(label)}`);
    return ask(() => this.#store.create(this.#key, { deadline, attributes }, NEVER_IDLE));
  }

  async change(add: readonly string[], remove: readonly string[] = []): Promise<void> {
    const changes = [
      ...add.map((name) => ({ name, value: YES })),
      ...remove.map((name) => ({ name, value: undefined })),
    ];
    await ask(() => this.#store.write(this.#key, changes, { maxBytes: Number.MAX_SAFE_INTEGER }));
  }

  async remove(): Promise<void> {
    await ask(() => this.#store.remove(this.#key));
  }
}

export function membersOf(record: StoredSession | undefined): string[] {
  return [...(record?.attributes.keys() ?? [])].filter((name) => name !== RECORD);
}

/** How long requests that left the browser before a sign-in are expected to go on arriving. */
const REPLACED_FOR = 30_000;

/** Notes that the browser which had this key is being given another. It does not say which. */
export function markReplaced(store: SessionStore, key: string): Promise<void> {
  return new StoreRecord(store, 'replaced', key).create(Date.now() + REPLACED_FOR);
}

export async function wasReplaced(store: SessionStore, keys: readonly string[]): Promise<boolean> {
  const records = keys.map((key) => new StoreRecord(store, 'replaced', key).find());
  return (await Promise.all(records)).some(Boolean);
}
