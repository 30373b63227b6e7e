/**
 * Runs in the browser. A tab keeps its id in sessionStorage, which a duplicated tab gets a copy of.
 * The copy is told apart by the `open` mark: a page sets it while shown and clears it on leaving,
 * so a page that finds it set was not reached from this tab's last page.
 *
 * The id joins a link only at a plain click. So "open in new tab" and "copy link" never carry it.
 */
export const WINDOW_SCRIPT: string = `(() => {
  const { window: served, issued, reloadable } = document.currentScript.dataset;
  const ID = 'injectpoint.window', OPEN = 'injectpoint.window.open';
  const known = sessionStorage.getItem(ID);
  const random = () => crypto.getRandomValues(new Uint32Array(4)).reduce((text, n) => text + n.toString(16).padStart(8, '0'), '');
  const isCopy = sessionStorage.getItem(OPEN) !== null;
  const id = known && !isCopy ? known : !known && issued === 'true' ? served : random();
  sessionStorage.setItem(ID, id);
  sessionStorage.setItem(OPEN, '');
  addEventListener('pageshow', () => sessionStorage.setItem(OPEN, ''));
  addEventListener('pagehide', () => sessionStorage.removeItem(OPEN));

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
