import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkLimits } from '../../errors.ts';
import { outsideRequest } from '../../context/storage.ts';
import {
  applyChanges,
  expiryOf,
  type SessionStore,
  sizeOfAll,
  type StoredSession,
} from './store.ts';

export interface MemoryStoreOptions {
  /** Past either limit, the sessions that have been idle longest go. The default is 100,000. */
  readonly maxSessions?: number;
  /** For all their names and encoded values together. The default is 128 MiB. */
  readonly maxBytes?: number;
}

interface Entry {
  session: StoredSession;
  bytes: number;
  expiry: number;
}

type DropListener = Parameters<NonNullable<SessionStore['onDropped']>>[0];

const LONGEST_SWEEP_INTERVAL = 60_000;

/** Keeps sessions in this process, so a restart ends them and other processes do not see them. */
export function memorySessionStore(options: MemoryStoreOptions = {}): SessionStore {
  const { maxSessions = 100_000, maxBytes = 128 * 1024 * 1024 } = options;
  checkLimits('memorySessionStore', { maxSessions, maxBytes });
  // In order of last use.
  const entries = new Map<string, Entry>();
  const listeners = new Set<DropListener>();
  let latest: Entry | undefined;
  let totalBytes = 0;
  let isSweepDue = false;
  let loading: { readonly keys: Set<string>; readonly turn: Promise<unknown> } | undefined;

  /**
   * Requests that arrive together are all read, then all loaded, then all answered, which is faster.
   * Those of one session go one after another, so handlers that await nothing do not overlap.
   */
  function turnFor(key: string): Promise<unknown> {
    if (loading?.keys.has(key)) return nextTurn();
    loading ??= { keys: new Set(), turn: nextTurn().then(() => (loading = undefined)) };
    loading.keys.add(key);
    return loading.turn;
  }

  function take(key: string, entry: Entry, reason?: 'expired' | 'evicted'): void {
    entries.delete(key);
    if (entry === latest) latest = undefined;
    totalBytes -= entry.bytes;
    if (reason) for (const listener of listeners) listener(entry.session, reason);
  }

  function find(key: string): Entry | undefined {
    const entry = entries.get(key);
    if (!entry || entry.expiry > Date.now()) return entry;
    take(key, entry, 'expired');
    return undefined;
  }

  // Deleting and setting churns the map, and keeps garbage alive, so it is done only when needed.
  function makeLatest(key: string, entry: Entry): void {
    if (entry === latest) return;
    entries.delete(key);
    entries.set(key, (latest = entry));
  }

  function fill(key: string, entry: Entry, session: StoredSession): void {
    totalBytes -= entry.bytes;
    entry.session = session;
    entry.bytes = sizeOfAll(session.attributes);
    totalBytes += entry.bytes;
    makeLatest(key, entry);
    if (entries.size <= maxSessions && totalBytes <= maxBytes) return;
    for (const [oldestKey, oldest] of entries) {
      if (oldestKey === key || (entries.size <= maxSessions && totalBytes <= maxBytes)) break;
      take(oldestKey, oldest, 'evicted');
    }
  }

  // No timer runs while the store is empty, so a discarded store is collected in the end.
  function sweepIn(interval: number): void {
    isSweepDue = entries.size > 0;
    if (!isSweepDue) return;
    const sweep = (): void => {
      for (const key of entries.keys()) find(key);
      sweepIn(interval);
    };
    outsideRequest(() => setTimeout(sweep, interval).unref());
  }

  return {
    async create(key, session, idleTimeout) {
      fill(key, { session, bytes: 0, expiry: expiryOf(session, idleTimeout) }, session);
      if (!isSweepDue) sweepIn(Math.min(idleTimeout, LONGEST_SWEEP_INTERVAL));
    },
    async load(key, idleTimeout, loadOptions) {
      await turnFor(key);
      const entry = find(key);
      if (!entry || loadOptions?.renew === false) return entry?.session;
      entry.expiry = expiryOf(entry.session, idleTimeout);
      makeLatest(key, entry);
      return entry.session;
    },
    write(key, changes, writeOptions) {
      const entry = find(key);
      if (!entry) return { outcome: 'gone' };
      const attributes = applyChanges(entry.session.attributes, changes, writeOptions);
      if (!(attributes instanceof Map)) return attributes;
      fill(key, entry, { ...entry.session, attributes });
      return { outcome: 'written' };
    },
    async remove(key) {
      const entry = find(key);
      if (entry) take(key, entry);
      return entry?.session;
    },
    async prolong(key, lifetime) {
      const entry = find(key);
      if (!entry) return;
      entry.session = { ...entry.session, ...lifetime };
      entry.expiry = expiryOf(lifetime, lifetime.idleTimeout);
    },
    onDropped(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
