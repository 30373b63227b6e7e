import { decode, describeName, encode, encodeLeniently, isJsonText } from '../codec.ts';
import { tooLarge } from '../errors.ts';
import { VERSION } from '../names.ts';
import { sizeOf, sizeOfAll } from '../stores/store.ts';
import type { Edit } from './edits.ts';
import { Snapshot } from './snapshot.ts';

/** An edit that is under way. */
class PendingEdit implements Edit {
  value: string | undefined;
  constructor(
    readonly name: string,
    public base: string | undefined,
    public kind: Edit['kind'],
    readonly field: string | undefined,
  ) {}

  get label(): string {
    return this.field ?? describeName(this.name);
  }
}

/** What was handed out under a name. Only an object is kept, as it may be changed in place. */
interface Reading {
  readonly name: string;
  readonly value: object | undefined;
  /** Set for as long as the encoded value is the one that it was read from. */
  snapshot: Snapshot | undefined;
}

/** One request's view of a session's values, which knows what that request has changed. */
export class Attributes {
  /** Whether a class instance is stored as its JSON, as express-session does, and not refused. */
  isLenient = false;
  readonly #maxBytes: number;
  /** Encoded values, as this request sees them. */
  readonly #current = new Map<string, string>();
  #edits: Map<string, PendingEdit> | undefined;
  readonly #read = new Map<string, Reading>();
  #flushes: (() => void)[] | undefined;
  #bytes: number | undefined;
  /** At least the number of characters in the names and values. */
  #length = 0;

  constructor(stored: ReadonlyMap<string, string>, maxBytes: number) {
    for (const [name, text] of stored) if (name !== VERSION) this.#store(name, text);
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
    const known = this.#read.get(name)?.value;
    if (known) return known;
    const text = this.#current.get(name);
    const value = decode(text);
    const reading = this.#follow(name, value);
    if (reading.value && isJsonText(text)) reading.snapshot = new Snapshot(reading.value);
    return value;
  }

  set(name: string, value: unknown): void {
    const text = value === undefined ? undefined : this.encode(value, name);
    if (text !== undefined && this.#wouldOverflow(name, text)) throw tooLarge(this.#maxBytes);
    this.#put(name, text, this.#read.has(name) ? 'change' : 'replacement');
    this.#follow(name, value);
  }

  /** Takes the value of a bean's field. Its size is checked when the session is saved. */
  stage(name: string, value: unknown, field: string): void {
    this.#put(name, encode(value, field), 'change', field);
  }

  /** Gives a bean's field its initial value, unless it has one. */
  seed(name: string, value: unknown, field: string): void {
    if (!this.has(name)) this.#put(name, encode(value, field), 'seed', field);
  }

  /** Sets or deletes a name whatever overlapping requests have done to it. */
  note(name: string, value: unknown): void {
    this.#put(name, value === undefined ? undefined : encode(value, name), 'note');
  }

  /** Takes on what the store has, in place of any edit. `value` is its object, if one is in use. */
  adopt(name: string, text: string | undefined, value?: unknown): void {
    this.#put(name, text, 'note');
    this.#edits?.delete(name);
    if (value !== undefined || this.#read.has(name)) this.#follow(name, value);
  }

  encode(value: unknown, name: string): string {
    return this.isLenient ? encodeLeniently(value, name) : encode(value, name);
  }

  beforeSave(flush: () => void): void {
    (this.#flushes ??= []).push(flush);
  }

  /** Stops following the beans that have been built so far. */
  forgetBeans(): void {
    this.#flushes = undefined;
  }

  /** The edits so far of the names that `covers` picks. A bean stages its own fields first. */
  editsOf(covers: (name: string) => boolean): Edit[] {
    for (const { name, value, snapshot } of this.#read.values()) {
      if (value && covers(name) && !snapshot?.isIntact)
        this.#put(name, this.encode(value, name), 'change');
    }
    const edits: Edit[] = [];
    if (!this.#edits) return edits;
    for (const edit of this.#edits.values())
      if (edit.value !== edit.base && covers(edit.name)) edits.push(edit);
    return edits;
  }

  /** What has changed since the last call. */
  takeEdits(): Edit[] {
    if (this.#flushes) for (const flush of this.#flushes) flush();
    const edits = this.editsOf(everyName);
    this.#edits = undefined;
    return edits;
  }

  #wouldOverflow(name: string, text: string): boolean {
    // A character takes at most three bytes, and most sessions are too small to need counting.
    if ((this.#length + name.length + text.length) * 3 <= this.#maxBytes) return false;
    this.#bytes ??= sizeOfAll(this.#current);
    const growth = sizeOf(name, text) - sizeOf(name, this.#current.get(name));
    return growth > 0 && this.#bytes + growth > this.#maxBytes;
  }

  #follow(name: string, value: unknown): Reading {
    const object = typeof value === 'object' && value !== null ? value : undefined;
    const reading = { name, value: object, snapshot: undefined };
    this.#read.set(name, reading);
    return reading;
  }

  #put(name: string, text: string | undefined, kind: Edit['kind'], field?: string): void {
    const before = this.#current.get(name);
    if (before === text) return;
    const reading = this.#read.get(name);
    if (reading) reading.snapshot = undefined;
    let edit = (this.#edits ??= new Map()).get(name) as PendingEdit | undefined;
    if (!edit) this.#edits.set(name, (edit = new PendingEdit(name, before, kind, field)));
    else if (edit.kind === 'seed' && kind === 'change') {
      // Overlapping requests start from the initial value too.
      edit.base = before;
      edit.kind = kind;
    } else if (kind === 'note' || edit.kind === 'note') edit.kind = kind;
    edit.value = text;
    if (this.#bytes !== undefined) this.#bytes += sizeOf(name, text) - sizeOf(name, before);
    if (text === undefined) this.#current.delete(name);
    else this.#store(name, text);
  }

  #store(name: string, text: string): void {
    this.#current.set(name, text);
    this.#length += name.length + text.length;
  }
}

const everyName = (): boolean => true;
