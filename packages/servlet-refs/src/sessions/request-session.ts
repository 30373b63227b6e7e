import type { Step } from '../context/phases.ts';
import { defineSlot, type Host, type RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';
import { noResponse } from '../http/exchange.ts';
import { tooLate } from './errors.ts';
import { SessionDestroyed } from './events.ts';
import { adopt } from './identity/adoption.ts';
import { type Ending, finishEnding } from './identity/end.ts';
import { findSession, sentIds } from './identity/find.ts';
import { keyOf, newId } from './identity/ids.ts';
import { afterAllElse, reportLateChanges } from './late-changes.ts';
import { ADOPTED } from './names.ts';
import type { SessionSettings } from './options.ts';
import { isOutage, outage } from './outage.ts';
import { sendCookie } from './send-cookie.ts';
import { Session } from './session.ts';
import { checkPassiveLoads } from './store-check.ts';

interface Setup {
  readonly settings: SessionSettings;
  readonly onCreated: () => void;
}

const setups = new WeakMap<Host, Setup>();

export const sessionOf: (context: RequestContext) => RequestSession = defineSlot(
  (context) => new RequestSession(context, setups.get(context.host) as Setup),
);

/** Gives a host's requests their sessions, and returns the step that loads one. */
export function useSessions(host: Host, setup: Setup): Step<RequestContext> {
  setups.set(host, setup);
  const { cookieName, adopt: former } = setup.settings;
  return (context) => {
    const cookies = context.exchange.cookieHeader;
    const mayHaveOne =
      cookies?.includes(cookieName) || (former && cookies?.includes(former.cookieName));
    return mayHaveOne ? sessionOf(context).load() : undefined;
  };
}

/** Ties a request to its session: loads it, starts and ends it, and saves it ahead of the response. */
export class RequestSession {
  wasInvalidated = false;
  /** For a session that is created later: what to give `keepFor`. */
  nextKeep: number | undefined;
  readonly settings: SessionSettings;
  readonly #context: RequestContext;
  readonly #onCreated: () => void;
  #session: Session | undefined;
  /** The ids that the request carried. */
  #ids: string[] = [];
  /** The id that a session would get, once it has been asked for. */
  #nextId: string | undefined;
  /** An invalidated session that is still in the store. */
  #ending: Ending | undefined;
  #outage: unknown;
  #reported: unknown;
  #isLenient = false;
  #isPassive = false;
  #isStandIn = false;
  /** A save that failed. What it held is lost, so no later one may count as a success. */
  #failure: Promise<never> | undefined;
  #saving: Promise<unknown> | undefined;
  #isHolding = false;
  /** It stays false where the save is called off, as when a `@BeforeResponse()` method fails. */
  #hasPassed = false;
  #canSetCookie = false;
  #mustRenew = false;
  #mustClearCookie = false;

  constructor(context: RequestContext, { settings, onCreated }: Setup) {
    this.#context = context;
    this.settings = settings;
    this.#onCreated = onCreated;
  }

  /** A failure is kept for the first use, so that requests which need no session are served. */
  load(): Promise<void> | undefined {
    const { settings } = this;
    const context = this.#context;
    this.#ids = sentIds(context, settings);
    if ((this.#ids.length === 0 && !settings.adopt) || settings.excludes(context)) return undefined;
    this.#isPassive = settings.isPassive(context);
    return this.#load(!this.#isPassive);
  }

  async #load(renew: boolean): Promise<void> {
    const { settings } = this;
    const context = this.#context;
    if (!renew) checkPassiveLoads(settings);
    try {
      const own = await findSession(settings, this.#ids, renew);
      const adoption = settings.adopt && (await adopt(context, settings, settings.adopt, own));
      if (adoption) this.#ids.push(adoption.id);
      const found = adoption?.found ?? own;
      if (!found) return;
      const session = (this.#session = new Session(settings, found));
      // There was nothing to adopt. This spares the next request from asking again.
      if (adoption && !adoption.found) session.attributes.note(ADOPTED, adoption.formerId);
      if (found !== own || (renew && session.lifetime.isCookieDue)) this.#renew();
    } catch (cause) {
      this.#outage = isOutage(cause) ? cause : outage(cause);
    }
  }

  /** The session's id or, without creating one, the id that it will have. */
  get id(): string {
    return this.existing()?.id ?? (this.#nextId ??= newId());
  }

  /** The session, if there is one. In an outage nobody can say, so this throws. */
  existing(): Session | undefined {
    if (this.#outage) {
      this.report(this.#outage);
      throw this.#outage;
    }
    return this.#session;
  }

  get isActive(): boolean {
    return this.existing() !== undefined && !this.#isStandIn;
  }

  /** Whether the request carried the id of a session that is no more. */
  get hasEnded(): boolean {
    return this.#ids.length > 0 && !this.isActive;
  }

  /** The session, which is created if need be. */
  open(): Session {
    const existing = this.existing();
    const session = existing ?? this.#create();
    this.#holdResponse();
    session.isStrict = this.#context.exchange.isDetached;
    if (!existing && !this.#isStandIn) this.#onCreated();
    return session;
  }

  /** The session, for a change that has yet to be saved. */
  openToChange(): Session {
    const session = this.open();
    this.checkNotFinal();
    // A stream whose client has gone has had its last save, and its handler may never end it.
    if (this.#context.phase === 'closed' && this.#hasPassed) this.#checkAtClose();
    return session;
  }

  checkNotFinal(): void {
    if (this.#context.isFinal) throw tooLate('changed', 'the response has ended');
  }

  /** The session, for a change that the client has to be told of. */
  openToChangeCookie(action: string): Session {
    this.checkHeadersUnsent(action);
    return this.open();
  }

  checkHeadersUnsent(action: string): void {
    if (this.#context.exchange.isDetached) throw noResponse();
    if (this.#context.headersSent) throw tooLate(action, 'the headers have gone');
  }

  /** From now on, a value with a class instance in it is stored as its JSON. */
  beLenient(): void {
    this.#isLenient = true;
    if (this.#session) this.#session.attributes.isLenient = true;
  }

  /** Restarts the idle time and the cookie's life, if this request has not. */
  touch(): void {
    if (this.#isPassive || this.#session?.lifetime.maxAge) this.#renew();
  }

  /** Tells `onError`, but of one outage only once. */
  report(error: unknown): void {
    const isKnown = error === this.#reported || (isOutage(error) && isOutage(this.#reported));
    this.#reported = error;
    if (!isKnown) this.#context.host.report(error);
  }

  #renew(): void {
    this.#mustRenew = true;
    this.#holdResponse();
  }

  invalidate(): void {
    if (this.existing()) this.openToChange();
    this.end();
  }

  /** Ends the session at the next save. One that `isReplaced` goes only once its successor is stored. */
  end(isReplaced = false): void {
    const session = this.existing();
    if (!session || this.#isStandIn) return;
    this.#holdResponse();
    this.#session = undefined;
    this.wasInvalidated = session.isGone = true;
    this.#mustRenew = false;
    const { key, handle } = session;
    if (key === undefined) return this.#announceEnd(session.attributes.encoded);
    // A duplicate cookie may hide another live session, which would then take over.
    const others = this.#ids.slice(this.#ids.indexOf(session.id) + 1).map(keyOf);
    this.#ending = { key, handle, isReplaced, others: others.filter((other) => other !== key) };
    this.#mustClearCookie = true;
  }

  /** Stores all that has changed. The cookie waits for the response. */
  save(): Promise<unknown> | undefined {
    if (this.#saving) return this.#saving.then(() => this.save());
    const ending = this.#ending;
    if (this.#failure && !ending) return this.#failure;
    this.#ending = undefined;
    const session = this.#session;
    let saving: Promise<unknown> | undefined;
    try {
      saving = ending
        ? finishEnding(this.settings, ending, session, (last) => this.#announceEnd(last))
        : session?.save();
    } catch (error) {
      saving = Promise.reject(error);
    }
    return (this.#saving = saving?.then(
      () => (this.#saving = undefined),
      (error: unknown) => {
        this.#saving = undefined;
        if (isOutage(error)) this.report(error);
        return (this.#failure = Promise.reject(error));
      },
    ));
  }

  #holdResponse(): void {
    if (this.#isHolding) return;
    const context = this.#context;
    this.#isHolding = true;
    this.#canSetCookie = !context.headersSent;
    if (context.isFinal) this.#checkAtClose();
    else context.saveWith(() => this.#pass());
  }

  #pass(): Promise<unknown> | undefined {
    const isFirst = !this.#hasPassed;
    this.#hasPassed = true;
    let saving = this.save();
    if (!isFirst) return saving;
    if (this.#mustRenew && this.#canSetCookie && !this.#context.exchange.isDetached) {
      // The next request can renew it just as well, so a failure costs this one nothing.
      const renew = (): unknown =>
        this.#session?.renew(this.#isPassive).catch((error) => this.report(error));
      saving = Promise.resolve(saving).then(renew);
    }
    return saving ? saving.then(() => this.#afterFirstSave()) : this.#afterFirstSave();
  }

  #afterFirstSave(): undefined {
    this.#checkAtClose();
    if (!this.#canSetCookie) return;
    const session = this.#session;
    if (session?.needsCookie) sendCookie(this.#context, this.settings, session);
    else if (this.#mustClearCookie) sendCookie(this.#context, this.settings, undefined);
  }

  #checkAtClose(): void {
    afterAllElse(this.#context, () => this.#close());
  }

  /** Stores or reports what has changed since the response's own saves. */
  #close(): Promise<unknown> | undefined {
    const context = this.#context;
    if (this.#failure) return undefined;
    if (!context.isFinal) return this.save()?.catch((error: unknown) => this.report(error));
    const session = this.#session;
    const busy = session?.busy;
    if (busy) return busy.then(() => this.#close());
    if (session) reportLateChanges(context, session);
    return undefined;
  }

  #create(): Session {
    const context = this.#context;
    if (this.settings.excludes(context)) {
      throw new ServletRefsError(
        'SESSION_EXCLUDED',
        'A session was used on a path that sessions.exclude covers. Narrow that list, or ask ' +
          'HttpSessionStatus.isActive() first.',
      );
    }
    // Where no cookie can be sent, a session that is gone stands in: it is empty, and takes no change.
    this.#isStandIn = context.exchange.isDetached;
    if (!this.#isStandIn) this.checkHeadersUnsent('created');
    const beginning = { id: this.id, deadKeys: this.wasInvalidated ? [] : this.#ids.map(keyOf) };
    this.#nextId = undefined;
    const session = (this.#session = new Session(this.settings, beginning));
    session.isGone = this.#isStandIn;
    session.attributes.isLenient = this.#isLenient;
    if (this.nextKeep !== undefined) session.keepFor(this.nextKeep);
    this.nextKeep = undefined;
    return session;
  }

  #announceEnd(attributes: ReadonlyMap<string, string>): void {
    const event = new SessionDestroyed('invalidated', attributes);
    this.#context.run(() => this.#context.host.events.fire(event));
  }
}
