import { existsSync } from 'node:fs';
import { hasProgram } from '@injectpoint/test-support';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Customer, type RunningShop, startShop, visit } from './fixtures/running-shop.ts';

let shop: RunningShop;
let url: string;
beforeAll(async () => {
  shop = await startShop();
  url = shop.url;
});
afterAll(() => shop.stop());

test('pages through the catalogue, and starts no session for it', async () => {
  const pages = await Promise.all([1, 2, 3, 99].map((page) => visit(`${url}/?page=${page}`)));
  expect(pages.map(({ titles }) => titles.length)).toEqual([6, 6, 6, 6]);
  expect(new Set(pages.flatMap(({ titles }) => titles)).size).toBe(18);
  expect(pages[3]?.html).toContain('Page 3 of 3');
  expect(pages[0]?.headers.getSetCookie()).toEqual([expect.stringMatching(/^_csrf=/)]);
});

test('searches titles and authors', async () => {
  expect((await visit(`${url}/?q=BRONTE+jane`)).titles).toEqual(['Jane Eyre']);
  expect((await visit(`${url}/?q=the`)).html).toContain('href="/?q=the&amp;page=2"');
  expect((await visit(`${url}/?q=zzz`)).html).toContain('No book matches');
});

test('shows a book, or a page that says there is none', async () => {
  expect((await visit(`${url}/book?id=1`)).html).toContain('<h1>Pride and Prejudice</h1>');
  for (const missing of [
    await visit(`${url}/book?id=999`),
    await visit(`${url}/nowhere`),
    await new Customer().visit(`${url}/cart/add`, { id: '999' }),
  ]) {
    expect(missing).toMatchObject({ status: 404, html: expect.stringContaining('Not on our') });
  }
});

test.each([
  ['/book?id=abc', undefined, 'id'],
  ['/book', undefined, 'id'],
  ['/?page=1.5', undefined, 'page'],
  ['/?page=0', undefined, 'page'],
  ['/filter', { genre: 'Cookery' }, 'genre'],
])('answers %s with a problem', async (path, form, parameter) => {
  const { status, headers, html } = await new Customer().visit(url + path, form);
  expect(status).toBe(400);
  expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(JSON.parse(html)).toMatchObject({ parameter });
});

test('shows the query, the user agent and the cookie as text', async () => {
  const response = await fetch(`${url}/?q=${encodeURIComponent('"><i>query')}`, {
    headers: { 'user-agent': '<i>agent', cookie: 'name=%3Ci%3EZo%C3%AB' },
  });
  const html = await response.text();
  expect(html).toContain('value="&quot;&gt;&lt;i&gt;query"');
  expect(html).toContain('Your browser: &lt;i&gt;agent');
  expect(html).toContain('Welcome back, &lt;i&gt;Zoë');
  expect(html).not.toContain('<i>');
});

test.each(['/cart/add', '/cart/remove', '/filter', '/order', '/sign-in', '/sign-out'])(
  "refuses a POST to %s that has no token, or another visitor's",
  async (path) => {
    const ada = new Customer();
    await ada.visit(`${url}/sign-in`, { name: 'Ada' });
    await ada.visit(`${url}/cart/add`, { id: '1' });
    for (const _csrf of ['', await new Customer().token(url)]) {
      expect(await ada.visit(url + path, { _csrf, id: '1', name: 'Eve' })).toMatchObject({
        status: 403,
        html: expect.stringMatching(/Cart \(1\).*Signed in as Ada.*This form was refused/s),
      });
    }
  },
);

test('the cart adds and removes copies', async () => {
  const ada = new Customer();
  for (const id of ['1', '1', '1', '2']) await ada.visit(`${url}/cart/add`, { id });
  for (const id of ['1', '2', '3']) await ada.visit(`${url}/cart/remove`, { id });
  const { html } = await ada.visit(`${url}/cart`);
  expect(html).toMatch(/Cart \(2\).*Total<\/th><td>£15\.98/s);
  expect(html).not.toContain('Frankenstein');
});

test('sign-in keeps the cart under a new id, and sign-out leaves only the name', async () => {
  const ada = new Customer();
  await ada.visit(`${url}/cart/add`, { id: '1' });
  const anonymousId = ada.cookies.get('sid');
  expect((await ada.visit(`${url}/sign-in`, { name: ' ' })).html).toContain('Enter any name.');

  await ada.visit(`${url}/sign-in`, { name: 'Ada', remember: 'on' });
  expect(ada.cookies.get('sid')).not.toBe(anonymousId);
  expect((await ada.visit(url)).html).toMatch(/Cart \(1\).*Signed in as Ada/s);

  await ada.visit(`${url}/sign-out`, {});
  expect((await ada.visit(url)).html).toMatch(/Cart \(0\).*Welcome back, Ada/s);
});

test('an order form that is sent several times orders once', async () => {
  const ada = new Customer();
  await ada.visit(`${url}/cart/add`, { id: '2' });
  const { view } = await ada.visit(`${url}/order`);
  const form = { _view: view, name: 'Ada', email: 'ada@example.com' };
  await Promise.all([1, 2, 3].map(() => ada.visit(`${url}/order`, form)));
  await ada.visit(`${url}/cart/add`, { id: '2' });
  await ada.visit(`${url}/order`, form);

  const { html } = await ada.visit(`${url}/orders`);
  expect(html.match(/<h2>Order /g)).toHaveLength(1);
  expect(html).toContain('Cart (1)');
  expect(await new Customer().visit(`${url}/order`, form)).toMatchObject({
    status: 410,
    html: expect.stringContaining('This form has expired'),
  });
});

test('builds the report, and gives up at the deadline', async () => {
  await shop.set('Report.deadline', '1ms');
  expect(await visit(`${url}/report`)).toMatchObject({
    status: 503,
    html: expect.stringContaining('stopped after 1 ms'),
  });
  await shop.set('Report.deadline', '50s');
  expect((await visit(`${url}/report`)).html).toContain(
    '<td>Gothic</td><td>3</td><td>1818</td><td>£7.49</td>',
  );
});

test('logs an error with its revisions, and keeps it off the page', async () => {
  const { status, html } = await visit(`${url}/demo-error`);
  expect(status).toBe(500);
  expect(html).not.toContain('A shelf fell over');
  await expect.poll(shop.log, { timeout: 20_000 }).toMatch(/\[fastify@\d/);
  expect(shop.log()).toMatch(/A shelf fell over.*\n.*src\/errors\/routes\.ts:\d+/);
  // A build outside a checkout, or without git, has no manifest.
  expect(/routes\.ts.*\[git/.test(shop.log())).toBe(existsSync('../../.git') && hasProgram('git'));
});
