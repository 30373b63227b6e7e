import { currentContext } from '../context/current.ts';
import { checkLimits } from '../errors.ts';
import { attributeName } from './attribute-name.ts';
import { ATTRIBUTE } from './names.ts';
import { type RequestSession, sessionOf } from './request-session.ts';
import type { Session } from './session.ts';
import { update } from './update.ts';

const current = (): RequestSession => sessionOf(currentContext('HttpSession'));

/** Reading after `invalidate()` finds nothing, and does not start another session. */
function forReading(): Session | undefined {
  const state = current();
  return state.wasInvalidated ? state.existing() : state.open();
}

/** The current request's session, whichever it is at each call. Using it creates one. */
export class HttpSession {
  /** Whoever has this has the session: keep it out of logs and pages. */
  get id(): string {
    return current().open().id;
  }

  /** Names the session for `refs.endSession`, also after `regenerate()`. It is no credential. */
  get handle(): string {
    return current().open().handle;
  }

  /** Whether this request created it. */
  get isNew(): boolean {
    return current().open().isNew;
  }

  /** Changes made in place to the value are saved too. */
  get<T = unknown>(name: string): T | undefined {
    return forReading()?.attributes.get(attributeName(name)) as T | undefined;
  }

  names(): string[] {
    return forReading()?.attributes.namesUnder(ATTRIBUTE) ?? [];
  }

  set(name: string, value: unknown): void {
    current().openToChange().attributes.set(attributeName(name), value);
  }

  delete(name: string): void {
    if (forReading()) this.set(name, undefined);
  }

  /**
   * Replaces a value with a function of it, atomically across requests and processes, and gives
   * the result. `change` runs again whenever another request gets in first.
   */
  async update<T>(name: string, change: (value: T | undefined) => T | Promise<T>): Promise<T> {
    return (await update(
      current(),
      attributeName(name),
      change as (value: unknown) => unknown,
    )) as T;
  }

  /** Gives it a new id, and kills the old one. Call it at every sign-in. */
  regenerate(): void {
    current().openToChangeCookie('given a new id').regenerate();
  }

  /**
   * "Remember me": this session and its cookie last that long without a request, also when the
   * browser is closed. Its absolute timeout is put off to that long from now, if it was sooner.
   */
  keepFor(milliseconds: number): void {
    checkLimits('HttpSession.keepFor', { milliseconds: milliseconds ?? 0 });
    current().openToChangeCookie('kept for longer').keepFor(milliseconds);
  }

  /** Ends it. Setting a value afterwards starts a new one. */
  invalidate(): void {
    current().invalidate();
  }
}

/** Tells whether there is a session, without creating one. */
export class HttpSessionStatus {
  isActive(): boolean {
    return sessionOf(currentContext('HttpSessionStatus')).isActive;
  }

  /** The session, which is created if need be. */
  get(): HttpSession {
    sessionOf(currentContext('HttpSessionStatus')).open();
    return new HttpSession();
  }
}

/** Fired in the request that starts a session, so an observer can fill it. */
export class SessionCreated {
  constructor(readonly session: HttpSession) {}
}
