import { ATTRIBUTE, decode } from './codec.ts';
import type { HttpSession } from './http-session.ts';

/** Fired in the request that starts a session, so an observer can fill it. */
export class SessionCreated {
  constructor(readonly session: HttpSession) {}
}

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
