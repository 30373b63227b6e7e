import { isPromise } from '@injectpoint/injection-point/internal';
import { type Cookies as CookieValues, parseCookie } from 'cookie';
import {
  RequestDestroyed,
  RequestInitialized,
  ResponseDestroyed,
  ResponseInitialized,
} from '../application/events.ts';
import type { Mount } from '../application/mount.ts';
import { HttpRequest } from '../objects/http-request.ts';
import { HttpResponse } from '../objects/http-response.ts';
import { RequestBeans } from '../scopes/request-beans.ts';
import { RequestSession } from '../sessions/request-session.ts';
import type { ParamMessage } from '../values/param-value.ts';
import { type ContextSlot, insideRequest } from './current.ts';
import type { Exchange, RouteDetails } from './exchange.ts';
import type { Fields } from './fields.ts';
import { fieldsOfParsedBody, readForm } from './form.ts';
import { type Origin, originOf } from './origin.ts';
import { parseQuery, pathOf } from './url-encoded.ts';

/** All the state of one request. Each part is worked out when it is first asked for. */
export class RequestContext {
  readonly mount: Mount;
  readonly exchange: Exchange;
  readonly slot: ContextSlot = { context: this };
  /** From a router that the exchange cannot see. It goes before the exchange's own. */
  route: RouteDetails | undefined;
  /** The validation messages so far, by injection point. */
  messages: Map<object, readonly ParamMessage[]> | undefined;
  #beans: RequestBeans | undefined;
  #query: Fields | undefined;
  #form: Fields | undefined;
  #cookies: CookieValues | undefined;
  #origin: Origin | undefined;
  #session: RequestSession | undefined;
  #findUser: (() => unknown) | undefined;
  #disposers: (() => unknown)[] | undefined;
  #initialized = false;
  #closing: Promise<void> | undefined;
  #isClosed = false;

  constructor(mount: Mount, exchange: Exchange) {
    this.mount = mount;
    this.exchange = exchange;
  }

  /**
   * A timer or a pool that outlives its request must not serve that user's values to later ones.
   * But a handler whose client has gone keeps its context, so that it can finish its work.
   */
  get isActive(): boolean {
    return !this.#isClosed || !this.exchange.responseEnded;
  }

  get beans(): RequestBeans {
    return (this.#beans ??= new RequestBeans());
  }

  get path(): string {
    return pathOf(this.exchange.url);
  }

  get mountPath(): string {
    return this.mount.application.options.contextPath ?? this.exchange.mountPath;
  }

  get origin(): Origin {
    return (this.#origin ??= originOf(this.exchange, this.mount.application.options.trustProxy));
  }

  get query(): Fields {
    return (this.#query ??= parseQuery(this.exchange.url));
  }

  get form(): Fields | undefined {
    // The application's parse is not kept: a multipart parser may still be adding to it.
    return this.#form ?? fieldsOfParsedBody(this.exchange);
  }

  get session(): RequestSession {
    return (this.#session ??= new RequestSession(this));
  }

  get user(): unknown {
    return this.#findUser ? this.#findUser() : (this.route?.user ?? this.exchange.user);
  }

  get routeParameters(): unknown {
    return this.route ? this.route.params : this.exchange.routeParameters;
  }

  parameter(name: string): string | undefined {
    return this.query.get(name) ?? this.form?.get(name);
  }

  parameterValues(name: string): string[] {
    return this.query.getAll(name).concat(this.form?.getAll(name) ?? []);
  }

  cookie(name: string): string | undefined {
    return (this.#cookies ??= parseCookie(this.exchange.header('cookie') ?? ''))[name];
  }

  /** Fetches what is later read synchronously. Gives a promise only where it has to wait. */
  prepare(): Promise<void> | undefined {
    const { formLimits, sessions } = this.mount.application;
    const form = readForm(this.exchange, formLimits)?.then((fields) => (this.#form = fields));
    const hasSession = this.exchange.header('cookie')?.includes(sessions.cookieName);
    const session = hasSession ? this.session.load() : undefined;
    const pending = form && session ? Promise.all([form, session]) : (form ?? session);
    return pending ? pending.then(() => this.#identify()) : this.#identify();
  }

  /** Whether the response has been sent or the client has gone, and the disposers have run. */
  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** `dispose` must neither throw nor reject. The last one added runs first. */
  onClose(dispose: () => unknown): void {
    (this.#disposers ??= []).push(dispose);
  }

  /** Ends the request, once, whether its response was sent or its client has gone. */
  close(): Promise<void> | undefined {
    if (this.#isClosed) return undefined;
    if (!this.#initialized && !this.#disposers) return this.#markClosed();
    return (this.#closing ??= insideRequest(this, () => this.#dispose()));
  }

  #markClosed(): undefined {
    this.#isClosed = true;
    if (!this.isActive) this.slot.context = undefined;
  }

  #identify(): Promise<void> | undefined {
    const { principal } = this.mount.application.options;
    if (!principal) return this.#announce();
    // A failure waits for a reader, so that pages which need no user are served in an outage.
    const fail = (error: unknown): void => {
      this.#findUser = () => {
        throw error;
      };
    };
    try {
      const user = principal(new HttpRequest());
      if (isPromise(user)) {
        return user
          .then((found) => (this.#findUser = () => found), fail)
          .then(() => this.#announce());
      }
      this.#findUser = () => user;
    } catch (error) {
      fail(error);
    }
    return this.#announce();
  }

  #announce(): undefined {
    if (!this.mount.observesRequests || this.#isClosed) return;
    this.#initialized = true;
    this.mount.events.fire(new RequestInitialized(new HttpRequest()));
    this.mount.events.fire(new ResponseInitialized(new HttpResponse()));
  }

  async #dispose(): Promise<void> {
    if (this.#initialized) {
      await this.mount.events.fireAsync(new ResponseDestroyed(new HttpResponse()));
      await this.mount.events.fireAsync(new RequestDestroyed(new HttpRequest()));
    }
    // Popped one by one, because a disposer can make another bean.
    for (let dispose; (dispose = this.#disposers?.pop());) await dispose();
    this.#markClosed();
  }
}
