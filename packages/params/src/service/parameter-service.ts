import type { ServiceIdentifier } from 'inversify';
import type { OverrideChange } from '../overrides/store.ts';
import type { ParameterChanged } from '../resolve/parameter-changed.ts';

/** A parameter as it stands. The `value`, `text` and `default` of a secret are masked. */
export interface ParameterInfo {
  readonly name: string;
  readonly type: string;
  readonly description: string | undefined;
  readonly value: unknown;
  /** The value as `set` would take it: `30s`, where `value` is 30000. */
  readonly text: string | undefined;
  readonly default: unknown;
  /** `override`, `default`, `unset`, a file and line, a variable, or a provider's name. */
  readonly origin: string;
  /** The origins that also set it and lost, the highest first. */
  readonly shadows: readonly string[];
  /** Whether an override is stored, even one that this release passes over. */
  readonly overridden: boolean;
  readonly secret: boolean;
  readonly injectionPoints: readonly string[];
  /** The points that are not `lazy`. Objects that exist keep the value they were given there. */
  readonly fixedCopies: readonly string[];
  /** Why the sources give no usable value, for a class bound after the start-up check. */
  readonly problem: string | undefined;
  /** For `ifVersion`. */
  readonly version: string;
}

export interface ChangeOptions {
  /** Who made the change, for the history. The default is `application`. */
  readonly by?: string | undefined;
  /** Refuses the change unless the parameter still has this `version`. */
  readonly ifVersion?: string | undefined;
}

/** The parameters of one container. */
export interface ParameterService {
  /** The converted value now. */
  get<Value = unknown>(name: string): Value;
  describe(name: string): ParameterInfo;
  list(): ParameterInfo[];
  /** Converts and validates text, or a value of the type, and stores it above every provider. */
  set(name: string, value: unknown, options?: ChangeOptions): Promise<void>;
  /** Removes what `set` stored. */
  reset(name: string, options?: ChangeOptions): Promise<void>;
  /** The latest calls of `set` and `reset`, the newest first. */
  history(): Promise<OverrideChange[]>;
  /** Loads every provider again. It applies all the changes, or rejects and applies none. */
  reload(): Promise<void>;
  /** Repeats the start-up check, for classes bound since. It throws one error for all problems. */
  check(): void;
  /** A constraint for Inversify's `when`, which holds while the parameter has this value. */
  is(name: string, value: string | number | boolean): () => boolean;
  /** Returns a function that unsubscribes. */
  onChange(listener: (event: ParameterChanged) => unknown): () => void;
  /** Like `onChange`, but also called when only an origin or the history may have changed. */
  onUpdate(listener: () => unknown): () => void;
  /** Stops watching and following the store. The values stay readable. */
  close(): Promise<void>;
}

/** For `@inject(ParameterService)`. */
export const ParameterService: ServiceIdentifier<ParameterService> = Symbol.for(
  '@injectpoint/params/ParameterService',
);
