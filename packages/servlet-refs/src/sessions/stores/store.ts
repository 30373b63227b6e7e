/** The version of what stores write. Raise it only with a migration and a new fixture. */
export const FORMAT = 1;

export interface StoredSession {
  /** When it ends however busy it is, in milliseconds since 1970. */
  readonly deadline: number;
  /** Its own idle timeout, which a store keeps, gives back, and uses in place of the one it is told. */
  readonly idleTimeout?: number;
  /** Encoded values, by name. A store treats both as opaque text. */
  readonly attributes: ReadonlyMap<string, string>;
}

export interface SessionChange {
  readonly name: string;
  /** `undefined` deletes it. */
  readonly value: string | undefined;
  /** Leaves a value that is already there. */
  readonly ifAbsent?: boolean;
}

/** What one attribute must hold for a write to go ahead. */
export interface WriteCondition {
  readonly name: string;
  readonly value: string | undefined;
}

export interface WriteOptions {
  /** Refuse a write that grows the session past this many UTF-8 bytes of names and values. */
  readonly maxBytes: number;
  readonly condition?: WriteCondition | undefined;
}

export type WriteResult =
  | { readonly outcome: 'written' | 'gone' | 'too-large' }
  | { readonly outcome: 'conflict'; readonly current: string | undefined };

/** Keeps sessions under the hashes of their ids. Each method is atomic, and fails in an outage. */
export interface SessionStore {
  create(key: string, session: StoredSession, idleTimeout: number): Promise<void>;
  /** Finds a session that has not expired, and restarts its idle time unless `renew` is `false`. */
  load(
    key: string,
    idleTimeout: number,
    options?: { readonly renew?: boolean },
  ): Promise<StoredSession | undefined>;
  /** Applies all the changes or none. It never creates a session. A promise holds the response. */
  write(
    key: string,
    changes: readonly SessionChange[],
    options: WriteOptions,
  ): WriteResult | Promise<WriteResult>;
  /** Gives what the session held last, if it was still there. */
  remove(key: string): Promise<StoredSession | undefined>;
  /** Gives a session, if it is there, new timeouts from now. Without it, `keepFor` changes the id. */
  prolong?(key: string, lifetime: { deadline: number; idleTimeout: number }): Promise<void>;
  /** For a store that knows when it drops a session by itself. Returns how to unsubscribe. */
  onDropped?(listener: (session: StoredSession, reason: 'expired' | 'evicted') => void): () => void;
}

export function sizeOf(name: string, value: string | undefined): number {
  return value === undefined ? 0 : Buffer.byteLength(name) + Buffer.byteLength(value);
}

export function sizeOfAll(attributes: ReadonlyMap<string, string>): number {
  let bytes = 0;
  for (const [name, value] of attributes) bytes += sizeOf(name, value);
  return bytes;
}

/** Avoids the generic iteration of `new Map(attributes)`, because each save makes some. */
export function copyOfMap(attributes: ReadonlyMap<string, string>): Map<string, string> {
  const copy = new Map<string, string>();
  for (const [name, value] of attributes) copy.set(name, value);
  return copy;
}

export function expiryOf(
  session: Pick<StoredSession, 'deadline' | 'idleTimeout'>,
  idleTimeout: number,
): number {
  return Math.min(session.deadline, Date.now() + (session.idleTimeout ?? idleTimeout));
}

/** The rules of `write`, for stores that apply them in this process. `before` is left as it is. */
export function applyChanges(
  before: ReadonlyMap<string, string>,
  changes: readonly SessionChange[],
  { maxBytes, condition }: WriteOptions,
): Map<string, string> | WriteResult {
  if (condition && before.get(condition.name) !== condition.value) {
    return { outcome: 'conflict', current: before.get(condition.name) };
  }
  const after = copyOfMap(before);
  let growth = 0;
  for (const { name, value, ifAbsent } of changes) {
    if (ifAbsent && after.has(name)) continue;
    growth += sizeOf(name, value) - sizeOf(name, after.get(name));
    if (value === undefined) after.delete(name);
    else after.set(name, value);
  }
  if (growth > 0 && sizeOfAll(after) > maxBytes) return { outcome: 'too-large' };
  return after;
}
