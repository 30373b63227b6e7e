import { encode } from '../codec.ts';
import { type ItemMerger, mergeArrays } from './merge-arrays.ts';

/** Stands for a value or a key that is not there, which differs from one that is `undefined`. */
export const ABSENT: unique symbol = Symbol('absent');

/** Deeper than this, a value counts as one leaf. */
const MAX_DEPTH = 64;

type Kind = 'object' | 'map' | 'set' | 'array' | 'leaf';
/** A container's keys and values, by a text that is the same for equal keys. */
type Entries = Map<string, [key: unknown, value: unknown]>;

/** Joins what two requests made of one decoded value. Where both changed one leaf, `mine` wins. */
export class Merger implements ItemMerger {
  hasConflict = false;
  /** A container that is met twice is shared or in a cycle, and cannot be rebuilt in each place. */
  readonly #met = new Set<unknown>();
  #depth = 0;

  print(value: unknown): string {
    return value === ABSENT ? '' : encode(value, 'A merged value');
  }

  conflict<T>(mine: T): T {
    this.hasConflict = true;
    return mine;
  }

  merge(base: unknown, mine: unknown, theirs: unknown): unknown {
    const [before, ours, other] = [this.print(base), this.print(mine), this.print(theirs)];
    if (ours === before) return theirs;
    if (other === before) return mine;

    const kind = kindOf(mine);
    if (kind === 'leaf' || kind !== kindOf(theirs)) {
      // Equal numbers may be two increments, of which one would be lost.
      const isNumber = typeof mine === 'number' || typeof mine === 'bigint';
      return ours === other && !isNumber ? mine : this.conflict(mine);
    }
    if (this.#met.has(mine) || this.#depth >= MAX_DEPTH) return this.conflict(mine);
    this.#met.add(mine);
    this.#depth++;
    // Two requests that each made the container have each added to an empty one.
    const start = kindOf(base) === kind ? base : undefined;
    const merged =
      kind === 'array'
        ? mergeArrays((start ?? []) as unknown[], mine as unknown[], theirs as unknown[], this)
        : this.#mergeKeyed(kind, start, mine, theirs);
    this.#depth--;
    return merged;
  }

  #mergeKeyed(kind: Kind, base: unknown, mine: unknown, theirs: unknown): unknown {
    const [before, ours, other] = [this.#entries(base), this.#entries(mine), this.#entries(theirs)];
    if (kind === 'set' && haveReplacedOneMember(before, ours, other)) return this.conflict(mine);
    const merged: [unknown, unknown][] = [];
    for (const [print, [key]] of new Map([...other, ...ours])) {
      const at = (entries: Entries): unknown => (entries.get(print) ?? [key, ABSENT])[1];
      const value = this.merge(at(before), at(ours), at(other));
      if (value !== ABSENT) merged.push([key, value]);
    }
    if (kind === 'set') return new Set(merged.map(([member]) => member));
    if (kind === 'map') return new Map(merged);
    return Object.setPrototypeOf(Object.fromEntries(merged), Object.getPrototypeOf(mine) as object);
  }

  #entries(container: unknown): Entries {
    const pairs: Iterable<[unknown, unknown]> =
      container instanceof Set
        ? [...container].map((member) => [member, true])
        : container instanceof Map
          ? container
          : Object.entries(container ?? {});
    const entries: Entries = new Map();
    // Two objects that look alike are still two keys.
    const counts = new Map<string, number>();
    for (const pair of pairs) {
      const print = this.print(pair[0]);
      const count = (counts.get(print) ?? 0) + 1;
      counts.set(print, count);
      entries.set(`${count}${print}`, pair);
    }
    return entries;
  }
}

/** An object in a `Set` is known by its contents, so a change to it looks like a swap for another. */
function haveReplacedOneMember(base: Entries, ...sides: Entries[]): boolean {
  const hasObject = (entries: Entries, test: (print: string) => boolean): boolean =>
    [...entries].some(([print, [member]]) => kindOf(member) !== 'leaf' && test(print));
  return (
    hasObject(base, (print) => sides.every((side) => !side.has(print))) &&
    sides.every((side) => hasObject(side, (print) => !base.has(print)))
  );
}

function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null) return 'leaf';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype ? 'object' : 'leaf';
}
