import { type HttpProblem, problemFor, ServletRefsError } from '../errors.ts';
import { setCookieHeader } from '../objects/cookies.ts';
import { insideRequest } from '../request/current.ts';
import type { ResponseGate } from '../request/exchange.ts';
import type { RequestContext } from '../request/request-context.ts';
import { SessionCreated, SessionDestroyed } from './events.ts';
import { HttpSession } from './http-session.ts';
import type { SessionSettings } from './options.ts';
import { ask, isOutage, outage } from './outage.ts';
import { keyOf, Session, SESSION_ID } from './session.ts';

/** Ties a request to its session: loads it, starts and ends it, and saves it ahead of the response. */
export class RequestSession implements ResponseGate {
  wasInvalidated = false;
  readonly #context: RequestContext;
  readonly #settings: SessionSettings;
  #session: Session | undefined;
  /** The key of an invalidated session that is still in the store. */
  #doomed: string | undefined;
  #outage: unknown;
  #isReported = false;
  #isHolding = false;
  #isFinal = false;

  constructor(context: RequestContext) {
    this.#context = context;
    this.#settings = context.mount.application.sessions;
  }

  /** A failure is kept for the first use, so that requests which need no session are served. */
  load(): Promise<void> | undefined {
    const { cookieName, excludes } = this.#settings;
    const id = this.#context.cookie(cookieName);
    return id && SESSION_ID.test(id) && !excludes(this.#context.path) ? this.#load(id) : undefined;
  }

  async #load(id: string): Promise<void> {
    const settings = this.#settings;
    const key = keyOf(id);
    try {
      const stored = await settings.store.load(key, settings.idleTimeout);
      this.#session = stored && new Session(settings, { id, key, stored });
    } catch (cause) {
      this.#outage = outage(cause);
    }
  }

  /** The session, if there is one. In an outage nobody can say, so this throws. */
  existing(): Session | undefined {
    if (this.#outage) {
      this.#reportOutage(this.#outage);
      throw this.#outage;
    }
    return this.#session;
  }

  /** The session, which is created if need be. */
  open(): Session {
    const existing = this.existing();
    const session = existing ?? this.#create();
    if (!this.#isHolding) {
      this.#isHolding = true;
      this.#isFinal = this.#context.exchange.responseEnded;
      if (!this.#isFinal) this.#context.exchange.holdResponse(this);
    }
    if (!existing) this.#context.mount.events.fire(new SessionCreated(new HttpSession()));
    return session;
  }

  /** The session, for a change that has yet to be saved. */
  openToChange(): Session {
    const session = this.open();
    if (this.#isFinal) throw tooLate('changed', 'the response has ended');
    return session;
  }

  regenerate(): void {
    if (this.#context.exchange.headersSent)
      throw tooLate('given a new id', 'the headers have gone');
    this.open().regenerate();
  }

  invalidate(): void {
    if (!this.existing()) return;
    const { key, attributes } = this.openToChange();
    this.#session = undefined;
    this.wasInvalidated = true;
    this.#context.beans.forgetStored();
    if (key === undefined) this.#announceEnd(attributes.encoded);
    else this.#doomed = key;
  }

  pass(last: boolean): Promise<string | undefined> | undefined {
    if (this.#isFinal) return undefined;
    this.#isFinal = last;
    const passing = this.#flush();
    // A stream that its client cuts short never passes again, and an event stream always ends so.
    if (!last) this.#context.onClose(() => (this.#isFinal ? undefined : this.#flushAfter(passing)));
    return passing;
  }

  refuse(error: unknown): HttpProblem {
    this.#isFinal = true;
    if (isOutage(error)) this.#reportOutage(error);
    return problemFor(error, this.#context.mount.application.report);
  }

  async #flushAfter(passing: Promise<unknown> | undefined): Promise<void> {
    // A failure of that one has gone to whoever holds the response.
    const failed = await passing?.then(
      () => false,
      () => true,
    );
    if (!failed) await this.#flush()?.catch((error: unknown) => this.refuse(error));
  }

  #flush(): Promise<string | undefined> | undefined {
    const doomed = this.#doomed;
    this.#doomed = undefined;
    return doomed === undefined ? this.#save() : this.#removeAndSave(doomed);
  }

  async #removeAndSave(doomed: string): Promise<string> {
    const removed = await ask(() => this.#settings.store.remove(doomed));
    if (removed) this.#announceEnd(removed.attributes);
    return (await this.#save()) ?? this.#cookie('', { maxAge: 0 });
  }

  #save(): Promise<string | undefined> | undefined {
    try {
      return this.#session?.save()?.then((id) => id && this.#cookie(id));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #create(): Session {
    if (this.#settings.excludes(this.#context.path)) {
      throw new ServletRefsError(
        'SESSION_EXCLUDED',
        'A session was used on a path that sessions.exclude covers. Narrow that list, or ask ' +
          'HttpSessionStatus.isActive() first.',
      );
    }
    if (this.#context.exchange.headersSent) throw tooLate('created', 'the headers have gone');
    return (this.#session = new Session(this.#settings));
  }

  #cookie(id: string, overrides?: { maxAge: number }): string {
    const { cookieName, cookie } = this.#settings;
    return setCookieHeader(
      cookieName,
      id,
      { ...cookie, ...overrides },
      this.#context.origin.secure,
    );
  }

  #announceEnd(attributes: ReadonlyMap<string, string>): void {
    const event = new SessionDestroyed('invalidated', attributes);
    insideRequest(this.#context, () => this.#context.mount.events.fire(event));
  }

  #reportOutage(error: unknown): void {
    if (!this.#isReported) this.#context.mount.application.report(error);
    this.#isReported = true;
  }
}

function tooLate(action: string, reason: string): ServletRefsError {
  return new ServletRefsError(
    'RESPONSE_SENT',
    `The session cannot be ${action}, because ${reason}. Do this before sending the response.`,
  );
}
