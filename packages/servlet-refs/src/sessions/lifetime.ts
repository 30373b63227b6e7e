import type { Attributes } from './changes/attributes.ts';
import { encode } from './codec.ts';
import { COOKIE_SENT, KEEP } from './names.ts';
import type { SessionSettings } from './options.ts';
import type { SessionChange, StoredSession } from './stores/store.ts';

/** How long one session and its cookie last. */
export class Lifetime {
  deadline: number;
  readonly #settings: SessionSettings;
  readonly #attributes: Attributes;

  constructor(settings: SessionSettings, attributes: Attributes, deadline: number | undefined) {
    this.#settings = settings;
    this.#attributes = attributes;
    this.deadline = deadline ?? Date.now() + settings.absoluteTimeout;
  }

  /** What `keepFor` was given, if it was called. */
  get keep(): number | undefined {
    return this.#attributes.copyOf(KEEP) as number | undefined;
  }

  get idleTimeout(): number {
    return this.keep || this.#settings.idleTimeout;
  }

  get stored(): Omit<StoredSession, 'attributes'> {
    const { deadline, keep } = this;
    return keep ? { deadline, idleTimeout: keep } : { deadline };
  }

  /** The cookie's `Max-Age`, in seconds; `undefined` where it ends with the browser. */
  get maxAge(): number | undefined {
    const { keep } = this;
    if (keep === undefined) return this.#settings.cookie.maxAge;
    return Math.ceil(keep / 1000) || undefined;
  }

  /** A cookie makes a response uncacheable, so it is renewed only after a tenth of its life. */
  get isCookieDue(): boolean {
    const { maxAge } = this;
    if (!maxAge) return false;
    const sent = (this.#attributes.copyOf(COOKIE_SENT) ?? 0) as number;
    return Date.now() - sent >= (maxAge * 1000) / 10;
  }

  /** With 0, it has the usual idle timeout, and a cookie that ends with the browser. */
  keepFor(milliseconds: number): void {
    this.#attributes.note(KEEP, milliseconds);
    this.deadline = Math.max(this.deadline, Date.now() + milliseconds);
  }

  /** For a save whose response has the cookie anyway. */
  noteCookie(): void {
    if (this.maxAge) this.#attributes.note(COOKIE_SENT, Date.now());
  }

  cookieChanges(): SessionChange[] {
    return this.maxAge ? [{ name: COOKIE_SENT, value: encode(Date.now(), COOKIE_SENT) }] : [];
  }
}
