/** What merging an array needs for its items. */
export interface ItemMerger {
  /** The same text for equal values. */
  print(value: unknown): string;
  merge(base: unknown, mine: unknown, theirs: unknown): unknown;
  /** Notes that a change is lost, and gives `mine`. */
  conflict<T>(mine: T): T;
}

/** How one request got from the array that it read to its own. */
interface Alignment {
  /** For each item that it read, where that is now; `undefined` if it was removed. */
  readonly places: readonly (number | undefined)[];
  /** Where its appended items start. */
  readonly tail: number;
  /** How many of the items that it read were changed or removed. */
  readonly touched: number;
}

/** Items that differ in one of these are different things, and their fields are never mixed. */
const IDENTIFIERS = ['id', '_id', 'key', 'sku', 'uuid'];

/** Keeps both sides' appends, removals and changes to items. Any other order of items is one leaf. */
export function mergeArrays(
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  merger: ItemMerger,
): unknown[] {
  // A sparse array can be far longer than its stored text.
  if ([base, mine, theirs].some((array) => Object.keys(array).length < array.length))
    return merger.conflict(mine);
  const printsOf = (items: unknown[]): string[] => items.map((item) => merger.print(item));
  const [before, minePrints, theirPrints] = [printsOf(base), printsOf(mine), printsOf(theirs)];
  const [ours, other] = [align(before, minePrints), align(before, theirPrints)];
  if (ours?.touched === 0) return [...theirs, ...mine.slice(ours.tail)];
  if (other?.touched === 0) return [...mine, ...theirs.slice(other.tail)];
  if (!ours || !other) return merger.conflict(mine);

  // Each may have changed the last item along with a removal, and then it would be there twice.
  const swapsLast = ({ places, tail }: Alignment, items: unknown[]): boolean =>
    places.at(-1) === undefined && tail < items.length;
  if (swapsLast(ours, mine) && swapsLast(other, theirs)) return merger.conflict(mine);

  const known = new Set(before);
  const kept = base.flatMap((item, at) => {
    const [here, there] = [ours.places[at], other.places[at]];
    const own = here === undefined ? [] : [mine[here]];
    if (here !== undefined && minePrints[here] === before[at])
      return there === undefined ? [] : [theirs[there]];
    if (there !== undefined && theirPrints[there] === before[at]) return own;
    if (here === undefined && there === undefined) return [];
    if (here === undefined || there === undefined) return merger.conflict(own);
    const wasMoved = known.has(minePrints[here] ?? '') || known.has(theirPrints[there] ?? '');
    return wasMoved || !isOneThing(item, mine[here], theirs[there])
      ? merger.conflict(own)
      : [merger.merge(item, mine[here], theirs[there])];
  });
  return [...kept, ...theirs.slice(other.tail), ...mine.slice(ours.tail)];
}

/** The simpler of two readings: items changed where they stand, or items removed. Both may append. */
function align(base: string[], side: string[]): Alignment | undefined {
  let tail = 0;
  const withRemovals = base.map((print) => (side[tail] === print ? tail++ : undefined));
  const readings = [
    ...(side.length >= base.length ? [{ places: [...base.keys()], tail: base.length }] : []),
    { places: withRemovals, tail },
  ];
  const cost = (reading: Alignment): number => reading.touched + side.length - reading.tail;
  return readings
    .flatMap((reading) => {
      const lost = base.filter((print, at) => side[reading.places[at] ?? -1] !== print);
      const appended = new Set(side.slice(reading.tail));
      // Such an item was moved, and this reading would let the other side append it again.
      return lost.some((print) => appended.has(print)) ? [] : { ...reading, touched: lost.length };
    })
    .sort((a, b) => cost(a) - cost(b))[0];
}

function isOneThing(...versions: unknown[]): boolean {
  const [first, ...rest] = versions.map((item) => Object(item) as Record<string, unknown>);
  return IDENTIFIERS.every((name) => rest.every((item) => Object.is(item[name], first?.[name])));
}
