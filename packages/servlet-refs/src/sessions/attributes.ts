import { ServletRefsError } from '../errors.ts';
import { decode, encode } from './codec.ts';
import { type SessionChange, sizeOf, sizeOfAll } from './stores/store.ts';

export function tooLarge(maxBytes: number): ServletRefsError {
  return new ServletRefsError(
    'SESSION_TOO_LARGE',
    `The session would be larger than ${maxBytes} bytes, so this change was not stored. ` +
      'Keep less in it, or raise sessions.maxBytes.',
  );
}

/** One request's view of a session's values, which knows what that request has changed. */
export class Attributes {
  readonly #maxBytes: number;
  /** Encoded values: as this request sees them now, and, where that differs, as the store had them. */
  readonly #current: Map<string, string>;
  readonly #replaced = new Map<string, string | undefined>();
  /** Initial values, which must not overwrite what an overlapping request has stored. */
  #seeds: Map<string, string> | undefined;
  /** Objects that were handed out, and may have been changed in place. */
  readonly #live = new Map<string, object>();
  readonly #flushes: (() => void)[] = [];
  #bytes: number | undefined;

  constructor(stored: ReadonlyMap<string, string>, maxBytes: number) {
    this.#current = new Map(stored);
    this.#maxBytes = maxBytes;
  }

  get encoded(): ReadonlyMap<string, string> {
    return this.#current;
  }

  has(name: string): boolean {
    return this.#current.has(name);
  }

  /** The rest of each name that starts with `prefix`. */
  namesUnder(prefix: string): string[] {
    const names = [...this.#current.keys()].filter((name) => name.startsWith(prefix));
    return names.map((name) => name.slice(prefix.length));
  }

  /** A value whose changes in place are not followed. */
  copyOf(name: string): unknown {
    return decode(this.#current.get(name));
  }

  get(name: string): unknown {
    return this.#live.get(name) ?? this.#follow(name, this.copyOf(name));
  }

  set(name: string, value: unknown): void {
    if (value === undefined) return this.delete(name);
    const text = encode(value, name);
    this.#bytes ??= sizeOfAll(this.#current);
    const growth = sizeOf(name, text) - sizeOf(name, this.#current.get(name));
    if (growth > 0 && this.#bytes + growth > this.#maxBytes) throw tooLarge(this.#maxBytes);
    this.#put(name, text);
    this.#follow(name, value);
  }

  delete(name: string): void {
    this.#put(name, undefined);
    this.#live.delete(name);
  }

  /** Like `set`, but it leaves the size to be checked when the session is saved. */
  stage(name: string, value: unknown, label: string = name): void {
    this.#put(name, encode(value, label));
  }

  /** Gives an absent name its initial value. */
  seed(name: string, value: unknown, label: string): void {
    if (this.has(name)) return;
    const text = encode(value, label);
    this.#put(name, text);
    (this.#seeds ??= new Map()).set(name, text);
  }

  /** Takes on a value that is already in the store. */
  adopt(name: string, value: unknown, text: string | undefined): void {
    this.#put(name, text);
    this.#replaced.delete(name);
    this.#follow(name, value);
  }

  isChanged(name: string): boolean {
    const live = this.#live.get(name);
    if (live) this.stage(name, live);
    return this.#replaced.has(name) && this.#replaced.get(name) !== this.#current.get(name);
  }

  beforeSave(flush: () => void): void {
    this.#flushes.push(flush);
  }

  /** What has changed since the last call. */
  takeChanges(): SessionChange[] {
    for (const flush of this.#flushes) flush();
    for (const [name, value] of this.#live) this.stage(name, value);
    const changes: SessionChange[] = [];
    for (const [name, before] of this.#replaced) {
      const value = this.#current.get(name);
      const ifAbsent = value !== undefined && this.#seeds?.get(name) === value;
      if (value !== before) changes.push({ name, value, ifAbsent });
    }
    this.#replaced.clear();
    this.#seeds = undefined;
    return changes;
  }

  #follow(name: string, value: unknown): unknown {
    if (typeof value === 'object' && value !== null) this.#live.set(name, value);
    else this.#live.delete(name);
    return value;
  }

  #put(name: string, text: string | undefined): void {
    const before = this.#current.get(name);
    if (before === text) return;
    if (!this.#replaced.has(name)) this.#replaced.set(name, before);
    if (this.#bytes !== undefined) this.#bytes += sizeOf(name, text) - sizeOf(name, before);
    if (text === undefined) this.#current.delete(name);
    else this.#current.set(name, text);
  }
}
