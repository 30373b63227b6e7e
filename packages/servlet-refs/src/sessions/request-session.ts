import type { Step } from '../context/phases.ts';
import { defineSlot, type Host, type RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';
import { setCookieHeader } from '../http/cookies.ts';
import { SessionDestroyed } from './events.ts';
import type { SessionSettings } from './options.ts';
import { ask, isOutage, outage } from './outage.ts';
import { keyOf, Session, SESSION_ID } from './session.ts';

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
  const { cookieName } = setup.settings;
  return (context) =>
    context.exchange.header('cookie')?.includes(cookieName) ? sessionOf(context).load() : undefined;
}

/** Ties a request to its session: loads it, starts and ends it, and saves it ahead of the response. */
export class RequestSession {
  wasInvalidated = false;
  readonly settings: SessionSettings;
  readonly #context: RequestContext;
  readonly #onCreated: () => void;
  #session: Session | undefined;
  /** The key of an invalidated session that is still in the store. */
  #doomed: string | undefined;
  #outage: unknown;
  #isReported = false;

  constructor(context: RequestContext, { settings, onCreated }: Setup) {
    this.#context = context;
    this.settings = settings;
    this.#onCreated = onCreated;
  }

  /** A failure is kept for the first use, so that requests which need no session are served. */
  load(): Promise<void> | undefined {
    const { cookieName, excludes } = this.settings;
    const id = this.#context.cookie(cookieName);
    return id && SESSION_ID.test(id) && !excludes(this.#context.path) ? this.#load(id) : undefined;
  }

  async #load(id: string): Promise<void> {
    const settings = this.settings;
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
    this.#context.saveWith(() => this.#flush());
    if (!existing) this.#onCreated();
    return session;
  }

  /** The session, for a change that has yet to be saved. */
  openToChange(): Session {
    const session = this.open();
    if (this.#context.isFinal) throw tooLate('changed', 'the response has ended');
    return session;
  }

  regenerate(): void {
    if (this.#context.headersSent) throw tooLate('given a new id', 'the headers have gone');
    this.open().regenerate();
  }

  invalidate(): void {
    if (!this.existing()) return;
    const { key, attributes } = this.openToChange();
    this.#session = undefined;
    this.wasInvalidated = true;
    if (key === undefined) this.#announceEnd(attributes.encoded);
    else this.#doomed = key;
  }

  #flush(): Promise<void> | undefined {
    const doomed = this.#doomed;
    this.#doomed = undefined;
    const saving = doomed === undefined ? this.#save() : this.#removeAndSave(doomed);
    return saving?.then(
      (cookie) => {
        if (!cookie) return;
        this.#context.exchange.appendHeader('set-cookie', cookie);
        this.#context.exchange.setHeader('cache-control', 'no-store');
      },
      (error: unknown) => {
        if (isOutage(error)) this.#reportOutage(error);
        throw error;
      },
    );
  }

  async #removeAndSave(doomed: string): Promise<string> {
    const removed = await ask(() => this.settings.store.remove(doomed));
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
    if (this.settings.excludes(this.#context.path)) {
      throw new ServletRefsError(
        'SESSION_EXCLUDED',
        'A session was used on a path that sessions.exclude covers. Narrow that list, or ask ' +
          'HttpSessionStatus.isActive() first.',
      );
    }
    if (this.#context.headersSent) throw tooLate('created', 'the headers have gone');
    return (this.#session = new Session(this.settings));
  }

  #cookie(id: string, overrides?: { maxAge: number }): string {
    const { cookieName, cookie } = this.settings;
    return setCookieHeader(
      cookieName,
      id,
      { ...cookie, ...overrides },
      this.#context.origin.secure,
    );
  }

  #announceEnd(attributes: ReadonlyMap<string, string>): void {
    const event = new SessionDestroyed('invalidated', attributes);
    this.#context.run(() => this.#context.host.events.fire(event));
  }

  #reportOutage(error: unknown): void {
    if (!this.#isReported) this.#context.host.report(error);
    this.#isReported = true;
  }
}

function tooLate(action: string, reason: string): ServletRefsError {
  return new ServletRefsError(
    'RESPONSE_SENT',
    `The session cannot be ${action}, because ${reason}. Do this before sending the response.`,
  );
}
