import type { Attributes } from '../sessions/changes/attributes.ts';
import type { SessionSettings } from '../sessions/options.ts';

// Each view and window has a marker, such as `view:<id>`, that holds its rank by last use, and its
// beans' fields under that prefix. `view:<id>:tab` names the tab that shows a view, where it is known.

/** A tab whose id has not come back yet `isNew`. */
export interface Tab {
  readonly id: string;
  readonly isNew: boolean;
}

// New tabs are limited among themselves, here and below, or requests that carry no id would push
// out the tabs that are in use. As windows they have negative ranks.
export function useWindow(attributes: Attributes, tab: Tab, { maxWindows }: SessionSettings): void {
  const others = makeLatest(attributes, 'window:', tab.id, tab.isNew ? -1 : 1);
  drop(attributes, 'window:', others.slice(maxWindows - 1));
}

/** Keeps the views used last and, however old it is, the latest view of each tab. */
export function useView(
  attributes: Attributes,
  id: string,
  tab: Tab | undefined,
  { maxViews, maxWindows }: SessionSettings,
): void {
  if (tab) noteTab(attributes, id, tab);
  const latestFirst = [id, ...makeLatest(attributes, 'view:', id, 1)];
  const seen = new Set<string>();
  const room = { new: maxWindows, returned: maxWindows };
  const dropped = latestFirst.filter((view, place) => {
    const [tabId, kind] = (attributes.copyOf(`view:${view}:tab`) ?? []) as [
      string?,
      (keyof typeof room)?,
    ];
    if (tabId === undefined || kind === undefined || seen.has(tabId)) return place >= maxViews;
    seen.add(tabId);
    return room[kind]-- <= 0 && place >= maxViews;
  });
  drop(attributes, 'view:', dropped);
}

export function noteTab(attributes: Attributes, view: string, tab: Tab): void {
  const name = `view:${view}:tab`;
  // A postback without the tab's id says nothing against the one that is known.
  if (!tab.isNew || !attributes.has(name))
    attributes.note(name, [tab.id, tab.isNew ? 'new' : 'returned']);
}

/** Ranks a page first among those of its sign, and gives the others, latest first. */
function makeLatest(attributes: Attributes, prefix: string, id: string, sign: number): string[] {
  const rank = (page: string): number => sign * (attributes.copyOf(prefix + page) as number);
  const pages = attributes.namesUnder(prefix).filter((name) => !name.includes(':'));
  const latestFirst = pages.filter((page) => rank(page) > 0).sort((a, b) => rank(b) - rank(a));
  const [latest] = latestFirst;
  if (latest !== id) attributes.note(prefix + id, sign * (latest ? rank(latest) + 1 : 1));
  return latestFirst.filter((page) => page !== id);
}

/** It also clears what a slow request has stored for a page that was dropped earlier. */
function drop(attributes: Attributes, prefix: string, pages: readonly string[]): void {
  for (const page of pages) attributes.note(prefix + page, undefined);
  for (const name of attributes.namesUnder(prefix)) {
    if (!attributes.has(prefix + name.replace(/:.*/s, '')))
      attributes.note(prefix + name, undefined);
  }
}
