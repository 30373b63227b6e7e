import { ParameterError } from '../errors.ts';
import { joinText } from '../text.ts';
import type { Override, OverrideChange, OverrideWrite, StoreListener } from './store.ts';

/** The version of what is written. Data of any other is never changed. */
export const FORMAT = 1;
export const DEFAULT_HISTORY_LIMIT = 100;

export interface HistoryOptions {
  /** How many changes the history keeps. The default is 100. */
  readonly historyLimit?: number;
}

/** As read from a store. What this release does not understand is carried along as it is. */
export interface StoredData {
  readonly overrides: Map<string, unknown>;
  history: unknown[];
}

export function checkCount(option: string, value: number): number {
  if (Number.isInteger(value) && value > 0 && value < 2 ** 31) return value;
  throw new ParameterError('INVALID_OPTIONS', `${option} must be a whole number above zero.`);
}

function isOverride(entry: unknown): entry is Override {
  const { id, value } = (entry ?? {}) as Partial<Override>;
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return typeof id === 'string' && items.every((item) => typeof item === 'string');
}

export function isChange(entry: unknown): entry is OverrideChange {
  const { at, by, name } = (entry ?? {}) as Partial<OverrideChange>;
  return [at, by, name].every((field) => typeof field === 'string');
}

/** Returns a function that hands on the entries it understands, and reports each other one once. */
export function deliverTo(listener: StoreListener): (entries: StoredData['overrides']) => void {
  const reported = new Set<string>();
  return (entries) => {
    const overrides = new Map<string, Override>();
    for (const [name, entry] of entries) {
      if (isOverride(entry)) {
        overrides.set(name, entry);
      } else if (!reported.has(name)) {
        reported.add(name);
        const message =
          `The stored override of ${JSON.stringify(name)} has a form that this release does not know. ` +
          'It is passed over here and stays stored.';
        listener.warn(new ParameterError('OVERRIDE_IGNORED', message));
      }
    }
    listener.changed(overrides);
  };
}

/** The change as the history shows it, given the entry that it replaced. */
export function replacing(change: OverrideChange, previous: unknown): OverrideChange {
  if (change.secret || !isOverride(previous)) return change;
  if (previous.secret) return { ...change, from: null, to: null, secret: true };
  return { ...change, from: joinText(previous.value) };
}

export function applyWrite(
  data: StoredData,
  { override, change, ifId }: OverrideWrite,
  historyLimit: number,
): 'written' | 'unchanged' | 'stale' {
  const previous = data.overrides.get(change.name);
  if (ifId !== undefined && ifId !== (isOverride(previous) ? previous.id : '')) return 'stale';
  if (override) data.overrides.set(change.name, override);
  else if (!data.overrides.delete(change.name)) return 'unchanged';
  data.history = [replacing(change, previous), ...data.history].slice(0, historyLimit);
  return 'written';
}

export function unreadableOverrides(place: string, format: unknown): ParameterError {
  const problem =
    Number(format) > FORMAT
      ? `are in format ${Number(format)}, and this release reads format ${FORMAT}. Upgrade it`
      : 'are damaged, or are some other data. Repair or remove them';
  return new ParameterError(
    'OVERRIDES_UNREADABLE',
    `The overrides in ${place} ${problem}. Until then they are left as they are, and none can be set.`,
  );
}
