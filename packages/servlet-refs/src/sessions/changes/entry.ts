import { randomBytes } from 'node:crypto';
import { tooLarge } from '../errors.ts';
import { VERSION } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { ask, askAnd } from '../outage.ts';
import { copyOfMap, type SessionChange, sizeOf, type WriteResult } from '../stores/store.ts';

export type Outcome = 'written' | 'conflict' | 'gone';

// These counts all have five digits, and are small enough for V8 to print quickly.
const FIRST_COUNT = 36 ** 4;
const END_COUNT = 36 ** 5;
let series = '';
let count = END_COUNT;

/** JSON text of one length, which no process repeats. */
function newVersion(): string {
  if (count === END_COUNT) [series, count] = [randomBytes(9).toString('base64url'), FIRST_COUNT];
  return `="${series}${(count++).toString(36)}"`;
}

/** The version does not count towards `maxBytes`. */
const VERSION_BYTES = sizeOf(VERSION, newVersion());

/** A session's entry in the store, and what one request knows of it. */
export class Entry {
  readonly key: string;
  /** Never changed in place, so that a holder can tell that it has moved on. */
  known: ReadonlyMap<string, string>;
  idleTimeout: number;
  readonly #settings: SessionSettings;
  /** Whether `known` is all that the store held at the version in it. */
  #isWhole = true;

  constructor(
    settings: SessionSettings,
    key: string,
    known: ReadonlyMap<string, string>,
    idleTimeout: number,
  ) {
    this.#settings = settings;
    this.key = key;
    this.known = known;
    this.idleTimeout = idleTimeout;
  }

  /** Reads it again, and tells whether it is still there. */
  async refresh(renew = false): Promise<boolean> {
    const stored = await ask(() =>
      this.#settings.store.load(this.key, this.idleTimeout, { renew }),
    );
    if (!stored) return false;
    this.known = stored.attributes;
    this.#isWhole = true;
    return true;
  }

  /**
   * Writes unless the name `guard` differs from what is known of it. After a conflict its new value
   * is known, but with `VERSION` as the guard it takes a `refresh` to learn the rest.
   */
  write(changes: readonly SessionChange[], guard?: string): Outcome | Promise<Outcome> {
    if (guard === VERSION && !this.#isWhole) return 'conflict';
    const { store, maxBytes } = this.#settings;
    const before = this.known;
    const all = changes.length > 0 ? [...changes, { name: VERSION, value: newVersion() }] : changes;
    const condition = guard === undefined ? undefined : { name: guard, value: before.get(guard) };
    const settle = (result: WriteResult): Outcome => {
      const { outcome } = result;
      if (outcome === 'too-large') throw tooLarge(maxBytes);
      this.#isWhole = outcome === 'written' && guard === VERSION && this.known === before;
      if (outcome === 'written') this.#learn(all);
      else if (result.outcome === 'conflict' && guard !== undefined)
        this.#learn([{ name: guard, value: result.current }]);
      return outcome;
    };
    const options = { maxBytes: maxBytes + VERSION_BYTES, condition };
    return askAnd(() => store.write(this.key, all, options), settle);
  }

  #learn(changes: readonly SessionChange[]): void {
    this.known = withChanges(this.known, changes);
  }
}

export function withChanges(
  before: ReadonlyMap<string, string>,
  changes: readonly SessionChange[],
): Map<string, string> {
  const after = copyOfMap(before);
  for (const { name, value, ifAbsent } of changes) {
    if (value === undefined) after.delete(name);
    else if (!ifAbsent || !after.has(name)) after.set(name, value);
  }
  return after;
}
