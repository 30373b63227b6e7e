import { isPromise } from '@injectpoint/injection-point/internal';
import { Attributes } from './changes/attributes.ts';
import { type Edit, isDeliberate } from './changes/edits.ts';
import { Entry } from './changes/entry.ts';
import { saveEdits } from './changes/save-edits.ts';
import { transact, type Transaction } from './changes/transaction.ts';
import { ended, notStored, tooLarge } from './errors.ts';
import type { Found } from './identity/find.ts';
import { handleOf, listKey } from './identity/handles.ts';
import { keyOf, newId } from './identity/ids.ts';
import { createEntry, moveEntry } from './identity/new-id.ts';
import { markReplaced, wasReplaced } from './identity/records.ts';
import { Lifetime } from './lifetime.ts';
import { ATTRIBUTE } from './names.ts';
import type { SessionSettings } from './options.ts';
import { ask } from './outage.ts';
import { sizeOfAll } from './stores/store.ts';
import { Turns } from './turns.ts';

/** A session that is not stored yet. `deadKeys` are those of the ids that its request carried. */
export interface Beginning {
  readonly id: string;
  readonly deadKeys: readonly string[];
}

/** A session as one request holds it. */
export class Session {
  readonly attributes: Attributes;
  readonly lifetime: Lifetime;
  readonly isNew: boolean;
  /** Whether it is stored under an id, or for a time, that the client has not been told. */
  needsCookie = false;
  /** Whether it is known to have ended, or to have a new id from another request. */
  isGone = false;
  /** Whether a change that finds it gone is an error, and not only reported. */
  isStrict = false;
  readonly #settings: SessionSettings;
  readonly #deadKeys: readonly string[];
  #id: string;
  #handle: string | undefined;
  #entry: Entry | undefined;
  #isRegenerated = false;
  #isProlonged = false;
  /** Whether a caller has been told that a change is made, which the next save has to store. */
  #hasPromised = false;
  #saving: Promise<unknown> | undefined;
  #transactions: Set<Promise<unknown>> | undefined;
  #turns: Turns | undefined;

  constructor(settings: SessionSettings, origin: Found | Beginning) {
    const found = 'stored' in origin ? origin : undefined;
    const values = found?.stored.attributes ?? new Map<string, string>();
    this.#settings = settings;
    this.#id = origin.id;
    this.#deadKeys = 'deadKeys' in origin ? origin.deadKeys : [];
    this.isNew = !found;
    this.attributes = new Attributes(values, settings.maxBytes);
    this.lifetime = new Lifetime(settings, this.attributes, found?.stored.deadline);
    this.#entry = found && new Entry(settings, found.key, values, this.lifetime.idleTimeout);
  }

  get id(): string {
    return this.#id;
  }

  /** What it is stored under; `undefined` until it is first saved. */
  get key(): string | undefined {
    return this.#entry?.key;
  }

  get handle(): string {
    const entry = this.#entry;
    return (this.#handle ??= entry ? handleOf(entry.key, entry.known) : keyOf(this.#id));
  }

  /** Resolves when no save or transaction is under way; `undefined` where none is. */
  get busy(): Promise<unknown> | undefined {
    if (!this.#transactions?.size) return this.#saving?.then(() => this.busy);
    return Promise.allSettled(this.#transactions).then(() => this.busy);
  }

  regenerate(): void {
    this.#id = newId();
    this.#isRegenerated = true;
  }

  keepFor(milliseconds: number): void {
    this.lifetime.keepFor(milliseconds);
    this.#isProlonged = true;
    // Such a store takes a deadline only with a new entry.
    if (this.#entry && !this.#isRegenerated && !this.#settings.store.prolong) this.regenerate();
  }

  /** Stores what has changed, if anything has. */
  save(): Promise<unknown> | undefined {
    const { busy } = this;
    if (busy) return busy.then(() => this.save());
    const entry = this.#entry;
    const isMoving = !entry || this.#isRegenerated;
    if (isMoving || this.#isProlonged) this.lifetime.noteCookie();
    const edits = this.attributes.takeEdits();
    let isStored: boolean | Promise<boolean>;
    if (this.isGone) isStored = false;
    else if (isMoving) isStored = this.#saveUnderNewId(edits);
    else if (this.#isProlonged) isStored = this.#saveAndProlong(entry, edits);
    else isStored = edits.length === 0 || saveEdits(this.#settings, entry, edits);
    if (!isPromise(isStored)) return this.#settle(isStored, edits);

    const saved = isStored.then((outcome) => this.#settle(outcome, edits));
    const done = (): undefined => (this.#saving = undefined);
    this.#saving = saved.then(done, done);
    return saved;
  }

  /** Asks for the cookie to be sent again, if the id is still good: a dead one would replace its successor. */
  async renew(idleTimeToo: boolean): Promise<void> {
    if (this.needsCookie || this.isGone) return;
    if (idleTimeToo) await this.#entry?.refresh(true);
    if ((await this.#entry?.write(this.lifetime.cookieChanges())) === 'written')
      this.needsCookie = true;
  }

  /** Replaces this request's attributes by the stored ones. */
  async reload(): Promise<void> {
    await this.busy;
    const entry = this.#entry;
    if (!(await entry?.refresh()) || !entry) throw ended();
    for (const name of new Set([...this.attributes.encoded.keys(), ...entry.known.keys()]))
      if (name.startsWith(ATTRIBUTE)) this.attributes.adopt(name, entry.known.get(name));
    for (const { name } of this.attributes.editsOf((other) => other.startsWith(ATTRIBUTE)))
      this.attributes.adopt(name, undefined);
  }

  /**
   * Runs a transaction in the store, after this request's earlier ones of that `name`. A session
   * that is waiting for its id runs `locally` instead, and stores that with the response: no other
   * request knows the new id, and whoever knows the old one must not see what follows a sign-in.
   */
  transact<T>(transaction: Transaction<T>, locally: () => Promise<T>): Promise<T> {
    const task = async (): Promise<T> => {
      if (this.#saving) await this.#saving;
      if (this.isGone || (this.#deadKeys.length > 0 && (await this.#isSuperseded()))) throw ended();
      if (this.#entry && !this.#isRegenerated)
        return transact(this.#settings, this.#entry, this.attributes, transaction);
      const result = await locally();
      this.#hasPromised = true;
      return result;
    };
    const orUndo = (): Promise<T> =>
      task().catch((error: unknown) => {
        transaction.undo?.();
        throw error;
      });
    const work = (this.#turns ??= new Turns()).take(transaction.name ?? '', orUndo, () => false);
    const transactions = (this.#transactions ??= new Set()).add(work);
    return work.finally(() => transactions.delete(work));
  }

  #settle(isStored: boolean, edits: readonly Edit[]): undefined {
    const hadPromised = this.#hasPromised;
    this.#hasPromised = false;
    if (isStored) return;
    this.isGone = true;
    this.needsCookie = false;
    const lost = edits.filter(isDeliberate).map(({ label }) => label);
    if (lost.length === 0) return;
    if (hadPromised || this.isStrict || this.#settings.onConflict === 'refuse') throw ended();
    this.#settings.report(notStored(lost));
  }

  /** Whether this request left the browser before a sign-in, whose cookie it must not replace. */
  async #isSuperseded(): Promise<boolean> {
    if (this.#entry || this.#isRegenerated) return false;
    return wasReplaced(this.#settings.store, this.#deadKeys);
  }

  async #saveUnderNewId(edits: readonly Edit[]): Promise<boolean> {
    const settings = this.#settings;
    const key = keyOf(this.#id);
    let entry = this.#entry;
    if (entry) {
      const place = { key, handle: this.handle, ...this.lifetime.stored };
      entry = await moveEntry(settings, entry, place, edits);
    } else {
      const values = new Map(this.attributes.encoded);
      if (sizeOfAll(values) > settings.maxBytes) throw tooLarge(settings.maxBytes);
      if (this.#isRegenerated)
        await Promise.all(this.#deadKeys.map((dead) => markReplaced(settings.store, dead)));
      else if (await this.#isSuperseded()) return false;
      const place = { key, handle: this.#handle ?? key, ...this.lifetime.stored };
      entry = await createEntry(settings, place, values);
    }
    if (!entry) return false;
    this.#entry = entry;
    this.#isRegenerated = this.#isProlonged = false;
    return (this.needsCookie = true);
  }

  async #saveAndProlong(entry: Entry, edits: readonly Edit[]): Promise<boolean> {
    const { store } = this.#settings;
    const { deadline, idleTimeout } = this.lifetime;
    if (!(await saveEdits(this.#settings, entry, edits))) return false;
    if (this.handle !== entry.key) await listKey(store, this.handle, entry.key, deadline);
    await ask(() => store.prolong?.(entry.key, { deadline, idleTimeout }));
    entry.idleTimeout = idleTimeout;
    this.#isProlonged = false;
    return (this.needsCookie = true);
  }
}
