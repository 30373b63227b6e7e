import type { ParameterError } from '../errors.ts';
import type { Text } from '../text.ts';

export interface Override {
  /** New at each write. */
  readonly id: string;
  readonly value: Text;
  /** So that every release masks it, whatever its own classes declare. */
  readonly secret?: boolean;
}

/** One entry of the history. */
export interface OverrideChange {
  /** An ISO date-time. */
  readonly at: string;
  readonly by: string;
  readonly name: string;
  readonly action: 'set' | 'reset';
  /** The text before and after; `null` for none. That of a secret is not recorded. */
  readonly from: string | null;
  readonly to: string | null;
  readonly secret: boolean;
}

export interface OverrideWrite {
  /** Absent for a reset. */
  readonly override?: Override;
  /** Its `from` is for a name with no override. Only the store knows whether it has one. */
  readonly change: OverrideChange;
  /** The `id` that the present override must have, or `''` if there must be none. */
  readonly ifId?: string | undefined;
}

export interface StoreListener {
  /** Gives all the overrides, never older ones after newer. */
  changed(overrides: ReadonlyMap<string, Override>): void;
  warn(warning: ParameterError): void;
  error(error: ParameterError): void;
}

/** Where `set` keeps its values. One store serves one call of `bindParams` at a time. */
export interface OverrideStore {
  /** Resolves once the listener has the overrides that are stored now. */
  open(listener: StoreListener): Promise<void>;
  /** Resolves once it is stored and the listener knows, or with `false` if `ifId` does not hold. */
  write(write: OverrideWrite): Promise<boolean>;
  /** The newest first. */
  history(): Promise<OverrideChange[]>;
  close(): Promise<void>;
}
