import { randomBytes } from 'node:crypto';
import { HttpProblem } from '../errors.ts';
import { currentContext } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import type { Attributes } from '../sessions/changes/attributes.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { tenancyOf } from './owner.ts';
import { noteTab, type Tab, useView, useWindow } from './ranks.ts';
import { WINDOW_SCRIPT } from './window-script.ts';

// Views and windows live inside the session, so an id is worth nothing outside it.

type PageScope = 'view' | 'window';

const ID = /^[\w-]{16,64}$/;
const windowIds = new WeakMap<RequestContext, string>();
const views = new WeakMap<RequestContext, { id: string; attributes: Attributes }>();

const newId = (): string => randomBytes(16).toString('base64url');

function sentId(context: RequestContext, scope: PageScope): string | undefined {
  return context.parameter(`_${scope}`) || context.exchange.header(`x-${scope}-id`) || undefined;
}

function sentWindowId(context: RequestContext): string | undefined {
  const sent = sentId(context, 'window');
  return sent && ID.test(sent) ? sent : undefined;
}

function windowIdOf(context: RequestContext): string {
  const known = sentWindowId(context) ?? windowIds.get(context);
  if (known) return known;
  const id = newId();
  windowIds.set(context, id);
  const view = views.get(context);
  if (view) noteTab(view.attributes, view.id, { id, isNew: true });
  return id;
}

function tabOf(context: RequestContext): Tab | undefined {
  const id = sentWindowId(context) ?? windowIds.get(context);
  return id === undefined ? undefined : { id, isNew: windowIds.has(context) };
}

/** The id of the view that the request posts back to, if it does. Throws where that has expired. */
export function checkView(context: RequestContext): string | undefined {
  const sent = sentId(context, 'view');
  // The page that is shown after signing out starts a new view.
  if (!sent || sessionOf(context).wasInvalidated) return undefined;
  if (ID.test(sent) && sessionOf(context).existing()?.attributes.has(`view:${sent}`)) return sent;
  throw new HttpProblem('VIEW_EXPIRED', 'This page has expired. Load it again, and start over.');
}

/** Opens the request's view or window, and returns the name that its state is stored under. */
export function enterPage(context: RequestContext, scope: PageScope): string {
  const request = sessionOf(context);
  if (scope === 'view' && !request.existing()) checkView(context);
  const session = request.open();
  const { attributes } = session;
  const { pages } = tenancyOf(context, session);
  let id = pages.get(scope);
  if (id === undefined && scope === 'view') {
    id = checkView(context) ?? newId();
    views.set(context, { id, attributes });
    useView(attributes, id, tabOf(context), request.settings);
  } else if (id === undefined) {
    id = windowIdOf(context);
    useWindow(attributes, { id, isNew: windowIds.has(context) }, request.settings);
  }
  pages.set(scope, id);
  return `${scope}:${id}`;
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
