/**
 * Runs in the browser. A tab keeps its id in sessionStorage, which a duplicated tab gets a copy of.
 * The copy is told apart by the `open` mark: a page sets it while shown and clears it on leaving,
 * so a page that finds it set was not reached from this tab's last page. A page clears only its own
 * mark, because one from the back/forward cache is shown before the page that it replaces is hidden.
 * A frame shares the storage of the page around it, so it takes the tab's id and leaves the mark.
 *
 * The id joins a link only at a plain click. So "open in new tab" and "copy link" never carry it.
 */
export const WINDOW_SCRIPT: string = `(() => {
  const { window: served, issued, reloadable } = document.currentScript.dataset;
  const ID = 'injectpoint.window', OPEN = 'injectpoint.window.open';
  const known = sessionStorage.getItem(ID);
  const random = () => crypto.getRandomValues(new Uint32Array(4)).reduce((text, n) => text + n.toString(16).padStart(8, '0'), '');
  const isCopy = !frameElement && sessionStorage.getItem(OPEN) !== null;
  const id = known && !isCopy ? known : !known && issued === 'true' ? served : random();
  sessionStorage.setItem(ID, id);
  if (!frameElement) {
    const mark = random();
    sessionStorage.setItem(OPEN, mark);
    addEventListener('pageshow', () => sessionStorage.setItem(OPEN, mark));
    addEventListener('pagehide', () => sessionStorage.getItem(OPEN) === mark && sessionStorage.removeItem(OPEN));
  }

  const withId = (href) => {
    const url = new URL(href, document.baseURI);
    url.searchParams.set('_window', id);
    return url.href;
  };
  const isOurs = (href, target) =>
    new URL(href, document.baseURI).origin === location.origin && (!target || target === '_self');
  if (reloadable === 'true') {
    history.replaceState(history.state, '', withId(location.href));
    if (id !== served) location.reload();
  }

  addEventListener('click', (event) => {
    const link = event.target.closest?.('a[href]');
    if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const href = link.getAttribute('href');
    if (href.startsWith('#') || !isOurs(href, link.getAttribute('target'))) return;
    link.setAttribute('href', withId(href));
    setTimeout(() => link.setAttribute('href', href));
  }, true);
  addEventListener('formdata', ({ target: form, formData }) => {
    if (isOurs(form.getAttribute('action') ?? '', form.getAttribute('target'))) formData.set('_window', id);
  }, true);
})();`;
