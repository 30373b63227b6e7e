import { randomBytes } from 'node:crypto';
import { HttpProblem } from '../errors.ts';
import { currentContext } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import type { Attributes } from '../sessions/attributes.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { WINDOW_SCRIPT } from './window-script.ts';

// Views and windows live inside the session, so an id is worth nothing outside it. Each has a
// marker, `view:<id>`, that holds its rank by last use, and its beans' fields under that prefix.
// A window whose id has not come back yet has a negative rank. Those are limited among themselves,
// or requests that carry no id would push out the tabs that are in use.

type PageScope = 'view' | 'window';

const ID = /^[\w-]{16,64}$/;
const windowIds = new WeakMap<RequestContext, string>();

const newId = (): string => randomBytes(16).toString('base64url');

function sentId(context: RequestContext, scope: PageScope): string | undefined {
  return context.parameter(`_${scope}`) || context.exchange.header(`x-${scope}-id`) || undefined;
}

function windowIdOf(context: RequestContext): string {
  const sent = sentId(context, 'window');
  if (sent && ID.test(sent)) return sent;
  if (!windowIds.has(context)) windowIds.set(context, newId());
  return windowIds.get(context) as string;
}

function viewIdOf(context: RequestContext): string {
  const sent = sentId(context, 'view');
  // The page that is shown after signing out starts a new view.
  if (!sent || sessionOf(context).wasInvalidated) return newId();
  if (ID.test(sent) && sessionOf(context).existing()?.attributes.has(`view:${sent}`)) return sent;
  throw new HttpProblem('VIEW_EXPIRED', 'This page has expired. Load it again, and start over.');
}

/** Opens the request's view or window, and returns the name that its state is stored under. */
export function enterPage(context: RequestContext, scope: PageScope): string {
  const entered = sessionOf(context).existing()?.pages.get(scope);
  if (entered) return entered;
  const id = scope === 'view' ? viewIdOf(context) : windowIdOf(context);
  const { attributes, pages } = sessionOf(context).open();
  const { maxViews, maxWindows } = sessionOf(context).settings;
  const sign = scope === 'window' && windowIds.has(context) ? -1 : 1;
  makeLatest(attributes, `${scope}:`, id, sign, scope === 'view' ? maxViews : maxWindows);
  pages.set(scope, `${scope}:${id}`);
  return `${scope}:${id}`;
}

function makeLatest(
  attributes: Attributes,
  prefix: string,
  id: string,
  sign: number,
  limit: number,
): void {
  const rank = (page: string): number => sign * (attributes.copyOf(prefix + page) as number);
  const names = attributes.namesUnder(prefix);
  const pages = names.filter((name) => !name.includes(':'));
  const latestFirst = pages.filter((page) => rank(page) > 0).sort((a, b) => rank(b) - rank(a));
  const [latest] = latestFirst;
  if (latest !== id) attributes.stage(prefix + id, sign * (latest ? rank(latest) + 1 : 1));
  const dropped = latestFirst.filter((page) => page !== id).slice(limit - 1);
  const kept = new Set([id, ...pages.filter((page) => !dropped.includes(page))]);
  for (const name of names) {
    if (!kept.has(name.replace(/:.*/s, ''))) attributes.delete(prefix + name);
  }
}

/** The current view: one rendered page and its postbacks. */
export class ViewState {
  /** Send it back as the `_view` parameter or the `X-View-Id` header. */
  get id(): string {
    return enterPage(currentContext('ViewState'), 'view').slice('view:'.length);
  }

  /** The HTML to put in each form that posts back to this view. */
  hiddenField(): string {
    return `<input type="hidden" name="_view" value="${this.id}">`;
  }
}

/** The current browser tab. */
export class WindowState {
  /** The script sends it back as the `_window` parameter; `fetch` can use `X-Window-Id`. */
  get id(): string {
    return windowIdOf(currentContext('WindowState'));
  }

  /** Adds the tab's id to a URL of this application, such as the target of a redirect. */
  url(url: string): string {
    return url.replace(
      /^[^#]*/,
      (head) => `${head}${head.includes('?') ? '&' : '?'}_window=${this.id}`,
    );
  }

  /** The HTML to put in the head of every page. `nonce` is for a content security policy. */
  script({ nonce }: { nonce?: string } = {}): string {
    const context = currentContext('WindowState');
    const data = [
      `data-window="${this.id}"`,
      `data-issued="${windowIds.has(context)}"`,
      `data-reloadable="${context.exchange.method === 'GET'}"`,
      ...(nonce ? [`nonce="${nonce.replace(/[^\w+/=-]/g, '')}"`] : []),
    ];
    return `<script ${data.join(' ')}>${WINDOW_SCRIPT}</script>`;
  }
}
