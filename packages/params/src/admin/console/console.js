// Values reach the page through textContent alone. The page's policy forbids parsing any as HTML.

const MAX_ROWS = 200;
const MAX_CHANGES = 20;
const RETRY_MS = 2000;

const base = location.pathname.replace(/\/?$/, '/');
const tokenKey = `injectpoint-token:${base}`;
const find = (selector, within = document) => within.querySelector(selector);
const clone = (id) => find(id).content.firstElementChild.cloneNode(true);

const rows = new Map();
let parameters = [];
let isReadOnly = false;
let connection = new AbortController();

async function request(path, { headers, ...init } = {}) {
  const token = sessionStorage.getItem(tokenKey);
  const response = await fetch(location.origin + base + path, {
    ...init,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
  });
  if (response.ok) return response;
  if (response.status === 401) askForToken(token ? 'That token was not accepted.' : '');
  const problem = await response.json().catch(() => ({}));
  throw Object.assign(
    new Error(problem.detail ?? `The server answered ${response.status}.`),
    problem,
  );
}

function askForToken(refusal) {
  connection.abort();
  sessionStorage.removeItem(tokenKey);
  showConnection('');
  find('main').hidden = true;
  find('#sign-in').hidden = false;
  find('#refusal').textContent = refusal;
  find('#token').focus();
}

function showConnection(text) {
  find('#connection').textContent = text;
  find('#connection').classList.toggle('live', text === 'Live');
}

/** Follows the event stream. `EventSource` cannot send a header, so this reads it with `fetch`. */
async function connect(token) {
  if (token) sessionStorage.setItem(tokenKey, token.replace(/[^!-~]/g, ''));
  connection.abort();
  connection = new AbortController();
  const { signal } = connection;
  while (!signal.aborted) {
    try {
      const reader = (await request('events', { signal })).body.getReader();
      await refresh();
      showConnection('Live');
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        // Anything but a comment line is news.
        if (/^[^:\n]/m.test(new TextDecoder().decode(chunk.value))) await refresh();
      }
    } catch {
      // Shown and tried again below.
    }
    if (signal.aborted) return;
    showConnection('Reconnecting…');
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

let refreshing = Promise.resolve();

/** Refreshes take turns, so that an old answer never replaces a newer one. */
function refresh() {
  const load = async () => {
    const response = await request('parameters?paths=short');
    isReadOnly = response.headers.get('params-access') === 'read-only';
    parameters = (await response.json()).sort((a, b) => a.name.localeCompare(b.name));
    find('#sign-in').hidden = true;
    find('main').hidden = false;
    find('#read-only').hidden = !isReadOnly;
    showTable();
    await request('history')
      .then(async (history) => showHistory(await history.json(), 'No changes yet.'))
      .catch((error) => showHistory([], error.message));
  };
  return (refreshing = refreshing.then(load, load));
}

function showTable() {
  const words = find('#search').value.toLowerCase().split(/\s+/);
  const onlyOverridden = find('#only-overridden').checked;
  const matches = parameters.filter((info) => {
    const { name, text, description, origin, type, injectionPoints } = info;
    const content = [name, text, description, origin, type, injectionPoints]
      .join(' ')
      .toLowerCase();
    return (info.overridden || !onlyOverridden) && words.every((word) => content.includes(word));
  });
  const shown = matches.slice(0, MAX_ROWS).map((info) => {
    if (!rows.has(info.name)) rows.set(info.name, new Row());
    return rows.get(info.name).show(info);
  });
  // Rows that stay are not moved, since that would take the focus from them.
  const body = find('tbody');
  for (const row of Array.from(body.children)) if (!shown.includes(row)) row.remove();
  for (const [index, row] of shown.entries()) {
    if (body.children[index] !== row) body.insertBefore(row, body.children[index] ?? null);
  }
  const more = matches.length > shown.length ? '; search to see the others' : '';
  find('#count').textContent = `${shown.length} of ${parameters.length}${more}`;
  find('#no-match').hidden = shown.length > 0;
}

function showHistory(changes, whenEmpty) {
  const items = changes.slice(0, MAX_CHANGES).map(({ name, from, to, by, at, action }) => {
    const item = clone('#change');
    const when = new Date(at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
    find('.name', item).textContent = name;
    showValue(find('del', item), from?.slice(0, 200));
    showValue(find('ins', item), to?.slice(0, 200));
    find('.who', item).textContent = `${action} by ${by} · ${when}`;
    return item;
  });
  find('#history').replaceChildren(...items);
  find('#no-history').textContent = items.length > 0 ? '' : whenEmpty;
}

function showValue(element, value) {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  element.textContent = value == null ? '–' : text || '(empty)';
  element.classList.toggle('none', value == null || !text);
}

class Row {
  #element = clone('#row');
  #info;
  /** The version that the open editor started from. */
  #editedVersion;
  #failure = '';
  #isBusy = false;

  constructor() {
    const form = this.#part('form');
    this.#part('.edit').onclick = () => this.#edit();
    this.#part('.cancel').onclick = () => this.#stopEditing();
    this.#part('.reset').onclick = () => this.#send('DELETE', this.#info.version);
    form.onsubmit = (event) => {
      event.preventDefault();
      void this.#send('PUT', this.#editedVersion, JSON.stringify({ value: this.#field.value }));
    };
    form.onkeydown = (event) => {
      if (event.key === 'Escape') this.#stopEditing();
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      if (event.target !== this.#field) return;
      event.preventDefault();
      form.requestSubmit();
    };
  }

  show(info) {
    this.#info = info;
    const { name, secret, fixedCopies, shadows, overridden } = info;
    const error = this.#failure || (info.problem ?? '');
    const texts = {
      '.name': name,
      '.description': info.description ?? '',
      '.holders': fixedCopies.some((point) => point !== name)
        ? `Held by ${fixedCopies.join(', ')}`
        : '',
      '.type': info.type,
      '.origin': info.origin,
      '.shadows': shadows.length > 0 ? `over ${shadows.join(', ')}` : '',
      '.error': error,
    };
    for (const [selector, text] of Object.entries(texts)) {
      // Writing the same text would make a screen reader say it again.
      if (this.#part(selector).textContent !== text) this.#part(selector).textContent = text;
    }
    showValue(this.#part('.value'), info.text);
    showValue(this.#part('.default'), info.default);
    this.#element.classList.toggle('overridden', overridden);
    this.#part('.secret').hidden = !secret;
    this.#part('.fixed').hidden = fixedCopies.length === 0;
    this.#part('.edit').hidden = isReadOnly;
    this.#part('.reset').hidden = isReadOnly || !overridden;
    this.#part('.edit').ariaLabel = `Edit ${name}`;
    this.#part('.reset').ariaLabel = `Reset ${name}`;
    this.#field.ariaLabel = `Value of ${name}`;
    this.#field.ariaInvalid = String(error !== '');
    this.#field.ariaDescription = error;
    return this.#element;
  }

  #part(selector) {
    return find(selector, this.#element);
  }

  get #field() {
    return this.#part('form > :is(textarea, input):not([hidden])');
  }

  #edit() {
    const { secret, text, version } = this.#info;
    this.#editedVersion = version;
    this.#part('textarea').hidden = secret;
    this.#part('input').hidden = !secret;
    this.#field.value = secret ? '' : (text ?? '');
    this.#setEditing(true);
    this.#field.focus();
    this.#field.select();
  }

  #stopEditing() {
    this.#field.value = '';
    this.#setEditing(false);
    this.#part('.edit').focus();
  }

  #setEditing(isEditing) {
    this.#part('form').hidden = !isEditing;
    this.#part('.view').hidden = isEditing;
    this.#failure = '';
    this.show(this.#info);
  }

  async #send(method, version, body) {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      const headers = { 'content-type': 'application/json', 'if-match': `"${version}"` };
      const path = `parameters/${encodeURIComponent(this.#info.name)}?paths=short`;
      this.#info = await (await request(path, { method, headers, body })).json();
      this.#stopEditing();
    } catch (error) {
      this.#failure = await this.#explain(error);
      this.show(this.#info);
    }
    this.#isBusy = false;
  }

  async #explain({ status, problems = [], message }) {
    if (status === 412) {
      await refresh().catch(() => {});
      this.#editedVersion = this.#info.version;
      return `It has meanwhile become ${this.#info.text ?? 'unset'}. Try again to replace that.`;
    }
    const reasons = problems.map(({ name, reason }) =>
      name === this.#info.name ? reason : `it would break ${name}: ${reason}`,
    );
    if (reasons.length > 0) return `Not changed: ${reasons.join('; ')}.`;
    return status ? message : 'The server did not answer.';
  }
}

function start() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token) history.replaceState(null, '', location.href.split('#')[0]);
  void connect(token);
}

find('#host').textContent = location.host;
find('#search').oninput = showTable;
find('#only-overridden').onchange = showTable;
find('#sign-in').onsubmit = (event) => {
  event.preventDefault();
  void connect(find('#token').value);
  find('#token').value = '';
};
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target.matches('input, textarea')) return;
  event.preventDefault();
  find('#search').focus();
});
// A link with a new token, pasted into this tab, changes only the fragment.
addEventListener('hashchange', start);
start();
