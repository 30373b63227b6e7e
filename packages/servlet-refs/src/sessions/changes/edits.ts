import { decode, encode } from '../codec.ts';
import { conflict, overwritten } from '../errors.ts';
import { ATTRIBUTE } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import type { SessionChange } from '../stores/store.ts';
import { ABSENT, Merger } from './merge.ts';

/** What a request did to one name. Both values are encoded, and `undefined` where it is absent. */
export interface Edit {
  readonly name: string;
  /** The name as the application knows it, such as `Cart.items`. */
  readonly label: string;
  /** What the request started from. */
  readonly base: string | undefined;
  readonly value: string | undefined;
  /**
   * A `change` is merged with overlapping ones. A `replacement` was set without being read, so it
   * is one leaf. A `seed` is an initial value, which gives way to any other. A `note` is our own
   * bookkeeping, and never conflicts.
   */
  readonly kind: 'change' | 'replacement' | 'seed' | 'note';
}

export interface Plan {
  readonly changes: SessionChange[];
  /** The labels of the edits that overwrite another request's change. */
  readonly conflicts: string[];
}

/** Whether the application made it, so that losing it matters. */
export const isDeliberate = ({ kind }: Edit): boolean =>
  kind === 'change' || kind === 'replacement';

/** What to write so that the edits apply to `stored`. */
export function planFor(edits: readonly Edit[], stored: ReadonlyMap<string, string>): Plan {
  const conflicts: string[] = [];
  const changes = edits.map((edit): SessionChange => {
    const { name, base, value, kind } = edit;
    if (kind === 'seed') return { name, value, ifAbsent: true };
    const theirs = stored.get(name);
    // No request deletes a bean's field: it was never stored, or its page has been dropped.
    const isUnopposed = theirs === base || (theirs === undefined && !name.startsWith(ATTRIBUTE));
    if (kind === 'note' || isUnopposed) return { name, value };
    if (kind === 'replacement') {
      if (theirs !== value) conflicts.push(edit.label);
      return { name, value };
    }
    const merger = new Merger();
    const merged = merger.merge(valueOf(base), valueOf(value), valueOf(theirs));
    if (merger.hasConflict) conflicts.push(edit.label);
    return { name, value: merged === ABSENT ? undefined : encode(merged, edit.label) };
  });
  return { changes, conflicts };
}

export function refuseConflicts(settings: SessionSettings, conflicts: readonly string[]): void {
  if (conflicts.length > 0 && settings.onConflict === 'refuse') throw conflict();
}

export function warnOfConflicts(settings: SessionSettings, conflicts: readonly string[]): void {
  for (const label of conflicts) settings.warnOnce(label, () => overwritten(label));
}

function valueOf(text: string | undefined): unknown {
  return text === undefined ? ABSENT : decode(text);
}
