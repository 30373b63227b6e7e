import { decode } from './codec.ts';
import { ATTRIBUTE } from './names.ts';

/** Fired once a session is gone from its store. It has no id, so it is safe to log. */
export class SessionDestroyed {
  readonly #attributes: ReadonlyMap<string, string>;

  constructor(
    readonly reason: 'invalidated' | 'expired' | 'evicted',
    attributes: ReadonlyMap<string, string>,
  ) {
    this.#attributes = attributes;
  }

  /** An attribute as it was last stored. */
  get<T = unknown>(name: string): T | undefined {
    return decode(this.#attributes.get(ATTRIBUTE + name)) as T | undefined;
  }
}
