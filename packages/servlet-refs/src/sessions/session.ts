import { hash, randomBytes } from 'node:crypto';
import { isPromise } from '@injectpoint/injection-point/internal';
import { HttpProblem } from '../errors.ts';
import { Attributes, tooLarge } from './attributes.ts';
import { decode, encode } from './codec.ts';
import type { SessionSettings } from './options.ts';
import { ask, isOutage } from './outage.ts';
import {
  type SessionChange,
  sizeOfAll,
  type StoredSession,
  type WriteCondition,
  type WriteResult,
} from './stores/store.ts';
import { Turns } from './turns.ts';

export const SESSION_ID: RegExp = /^[\w-]{43}$/;
const MAX_ATTEMPTS = 1000;
// Without turns, n overlapping updates would make about n²/2 attempts between them.
const updates = new Turns();

const newId = (): string => randomBytes(32).toString('base64url');
// Whoever reads the store must not be able to make cookies of it.
export const keyOf = (id: string): string => hash('sha256', id, 'base64url');

/** A session as one request holds it. */
export class Session {
  readonly attributes: Attributes;
  readonly isNew: boolean;
  /** The view and the window that this request has entered. */
  readonly pages: Map<string, string> = new Map();
  readonly #settings: SessionSettings;
  readonly #deadline: number;
  readonly #loaded: ReadonlyMap<string, string>;
  #id: string;
  #key: string | undefined;
  /** Whether the client has yet to be given the id. */
  #isIdUnsent: boolean;

  constructor(
    settings: SessionSettings,
    found?: { id: string; key: string; stored: StoredSession },
  ) {
    this.#settings = settings;
    this.#id = found?.id ?? newId();
    this.#key = found?.key;
    this.#deadline = found?.stored.deadline ?? Date.now() + settings.absoluteTimeout;
    this.#loaded = found?.stored.attributes ?? new Map();
    this.#isIdUnsent = this.isNew = !found;
    this.attributes = new Attributes(this.#loaded, settings.maxBytes);
  }

  get id(): string {
    return this.#id;
  }

  /** What it is stored under; `undefined` until it is first saved. */
  get key(): string | undefined {
    return this.#key;
  }

  regenerate(): void {
    this.#id = newId();
    this.#isIdUnsent = true;
  }

  /** Stores what has changed, if anything has. Gives the id where the client needs a new cookie. */
  save(): Promise<string | undefined> | undefined {
    const changes = this.attributes.takeChanges();
    if (this.#key === undefined || this.#isIdUnsent) return this.#saveUnderNewId(changes);
    if (changes.length === 0) return undefined;
    const writing = this.#write(this.#key, changes);
    return isPromise(writing) ? writing.then(() => undefined) : undefined;
  }

  async update(name: string, change: (value: unknown) => unknown): Promise<unknown> {
    const { attributes } = this;
    const key = this.#key;
    // No other request knows a new session. And a value that this request has already replaced
    // owes nothing to the stored one.
    if (key === undefined || attributes.isChanged(name)) {
      return updates.take(this.#id + name, () => this.#updateLocally(name, change), isOutage);
    }
    return updates.take(key + name, () => this.#updateInStore(key, name, change), isOutage);
  }

  async #updateLocally(name: string, change: (value: unknown) => unknown): Promise<unknown> {
    const value = await change(this.attributes.get(name));
    this.attributes.set(name, value);
    return value;
  }

  async #updateInStore(
    key: string,
    name: string,
    change: (value: unknown) => unknown,
  ): Promise<unknown> {
    let expected = this.attributes.encoded.get(name);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const value = await change(decode(expected));
      const text = value === undefined ? undefined : encode(value, name);
      const result = await this.#write(key, [{ name, value: text }], { name, value: expected });
      if (result.outcome !== 'conflict') {
        this.attributes.adopt(name, value, text);
        return value;
      }
      expected = result.current;
    }
    throw new HttpProblem(
      'SESSION_CONTENDED',
      'Too many requests are changing this session. Try again.',
    );
  }

  #write(
    key: string,
    changes: SessionChange[],
    condition?: WriteCondition,
  ): WriteResult | Promise<WriteResult> {
    const { store, maxBytes } = this.#settings;
    const check = (result: WriteResult): WriteResult => {
      if (result.outcome === 'too-large') throw tooLarge(maxBytes);
      return result;
    };
    const answer = ask(() => store.write(key, changes, { maxBytes, condition }));
    return isPromise(answer) ? answer.then(check) : check(answer);
  }

  /** The new entry is made before the old one goes, so that a failure leaves the user a session. */
  async #saveUnderNewId(changes: SessionChange[]): Promise<string | undefined> {
    const { store, idleTimeout, maxBytes } = this.#settings;
    const attributes = new Map(this.attributes.encoded);
    const bytes = sizeOfAll(attributes);
    if (bytes > maxBytes && bytes > sizeOfAll(this.#loaded)) throw tooLarge(maxBytes);

    const [oldKey, key] = [this.#key, keyOf(this.#id)];
    await ask(() => store.create(key, { deadline: this.#deadline, attributes }, idleTimeout));
    this.#key = key;
    this.#isIdUnsent = false;
    if (oldKey === undefined) return this.#id;

    const last = await ask(() => store.remove(oldKey));
    if (!last) {
      // It was invalidated meanwhile, and a new id must not bring it back.
      await ask(() => store.remove(key));
      return undefined;
    }
    // Carry over what overlapping requests stored since this one loaded the session.
    const ours = new Set(changes.flatMap(({ name, ifAbsent }) => (ifAbsent ? [] : name)));
    const theirs = [...new Set([...this.#loaded.keys(), ...last.attributes.keys()])]
      .map((name) => ({ name, value: last.attributes.get(name) }))
      .filter(({ name, value }) => !ours.has(name) && value !== attributes.get(name));
    if (theirs.length > 0)
      await ask(() => store.write(key, theirs, { maxBytes: Number.MAX_SAFE_INTEGER }));
    return this.#id;
  }
}
