import type { Events } from '@injectpoint/injection-point';
import type { Container } from 'inversify';
import { type CookieValues, parseCookies } from '../http/cookies.ts';
import type { Exchange, RouteDetails } from '../http/exchange.ts';
import type { Fields } from '../http/fields.ts';
import { fieldsOfParsedBody } from '../http/form.ts';
import { type Origin, originOf } from '../http/origin.ts';
import { plainParameter, plainQueryStart } from '../http/plain-text.ts';
import { parseQuery, pathOf } from '../http/url-encoded.ts';
import { type PhaseHost, Phases } from './phases.ts';

/** What a request knows of the application that serves it. */
export interface Host extends PhaseHost<RequestContext> {
  /** The same for every adapter of one `bindServletRefs` call. */
  readonly application: object;
  readonly container: Container;
  readonly events: Events;
  readonly trustProxy: boolean | number | undefined;
  readonly contextPath: string | undefined;
}

/** One request: its exchange, its phases and its slots. Each part is parsed when first asked for. */
export class RequestContext extends Phases {
  readonly host: Host;
  /** From a router that the exchange cannot see. It goes before the exchange's own. */
  route: RouteDetails | undefined;
  /** The form, where it was read from the body and not left to the application's parser. */
  ownForm: Fields | undefined;
  slots: unknown[] | undefined;
  #query: Fields | undefined;
  #queryStart: number | undefined;
  #cookies: CookieValues | undefined;
  #origin: Origin | undefined;

  constructor(host: Host, exchange: Exchange) {
    super(exchange);
    this.host = host;
  }

  get path(): string {
    return pathOf(this.exchange.url);
  }

  get mountPath(): string {
    return this.host.contextPath ?? this.exchange.mountPath;
  }

  get origin(): Origin {
    return (this.#origin ??= originOf(this.exchange, this.host.trustProxy));
  }

  get query(): Fields {
    return (this.#query ??= parseQuery(this.exchange.url));
  }

  get form(): Fields | undefined {
    // The application's parse is not kept: a multipart parser may still be adding to it.
    return this.ownForm ?? fieldsOfParsedBody(this.exchange);
  }

  get routeParameters(): unknown {
    return this.route ? this.route.params : this.exchange.routeParameters;
  }

  parameter(name: string): string | undefined {
    return this.query.get(name) ?? this.form?.get(name);
  }

  /** As `parameter`, and quicker, for a name that `isPlainName` has passed. */
  plainlyNamedParameter(name: string): string | undefined {
    const { url } = this.exchange;
    const found = plainParameter(url, (this.#queryStart ??= plainQueryStart(url)), name);
    return found === null ? this.form?.get(name) : (found ?? this.parameter(name));
  }

  parameterValues(name: string): string[] {
    return this.query.getAll(name).concat(this.form?.getAll(name) ?? []);
  }

  cookie(name: string): string | undefined {
    return (this.#cookies ??= parseCookies(this.exchange.cookieHeader))[name];
  }
}

let slotCount = 0;

/** Gives a feature its own state in each request, made at its first use there. */
export function defineSlot<T extends object>(
  create: (context: RequestContext) => T,
): (context: RequestContext) => T {
  const index = slotCount++;
  return (context) => ((context.slots ??= Array(slotCount))[index] ??= create(context)) as T;
}
