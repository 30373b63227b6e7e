import { findProgram, hasProgram, launchChromium } from '@injectpoint/test-support';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type RunningShop, startShop } from './fixtures/running-shop.ts';

describe.runIf(hasProgram('chromium'))('in Chromium', () => {
  let shop: RunningShop;
  let browser: Browser;
  beforeAll(async () => {
    [shop, browser] = await Promise.all([startShop(), launchChromium()]);
  });
  afterAll(() => Promise.all([shop.stop(), browser.close()]));

  async function firstTab(of = browser): Promise<Page> {
    const context = await of.newContext();
    const errors: Error[] = [];
    context.on('weberror', (event) => errors.push(event.error()));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    const tab = await context.newPage();
    await tab.goto(shop.url);
    return tab;
  }

  async function opened(from: Page, action: () => Promise<unknown>): Promise<Page> {
    const [tab] = await Promise.all([from.context().waitForEvent('page'), action()]);
    return tab;
  }

  const press = (tab: Page, name: string) => tab.getByRole('button', { name, exact: true }).click();
  const follow = (tab: Page, name: string) => tab.getByRole('link', { name }).click();
  const windowOf = (tab: Page) => new URL(tab.url()).searchParams.get('_window');

  async function expectFilter(tab: Page, genre: string) {
    const pressed = () => tab.getByRole('button', { pressed: true }).textContent();
    await expect.poll(pressed, { timeout: 20_000 }).toBe(genre);
    await tab.waitForLoadState();
  }

  async function choose(tab: Page, genre: string) {
    await press(tab, genre);
    await expectFilter(tab, genre);
  }

  test('every title fits its cover, with no word broken', async () => {
    const tab = await firstTab();
    for (const page of [1, 2, 3]) {
      await tab.goto(`${shop.url}/?page=${page}&_window=${windowOf(tab)}`);
      const titles = await tab.locator('.cover span').evaluateAll((spans) =>
        spans.map((span) => {
          const fits = span.scrollWidth <= span.clientWidth;
          return fits && getComputedStyle(span).overflowWrap === 'normal'
            ? 'fits'
            : span.textContent;
        }),
      );
      expect(titles).toEqual(Array(6).fill('fits'));
    }
  });

  test('a tab keeps its filter through links, searches, reloads, history and redirects', async () => {
    const tab = await firstTab();
    const id = windowOf(tab);
    const loads: string[] = [];
    tab.on('request', (request) => request.isNavigationRequest() && loads.push(request.method()));
    await choose(tab, 'Gothic');
    expect(loads).toEqual(['POST', 'GET']);

    await tab.reload();
    await expectFilter(tab, 'Gothic');
    await tab.getByRole('searchbox').fill('wilde');
    await press(tab, 'Search');
    await tab.waitForURL(/q=wilde/);
    expect(await tab.locator('h2').allTextContents()).toEqual(['The Picture of Dorian Gray']);
    await follow(tab, 'Dorian Gray');
    await tab.waitForURL(/book/);
    await tab.goBack();
    await expectFilter(tab, 'Gothic');
    await tab.goForward();
    await press(tab, 'Add to cart');
    await tab.waitForURL(/cart/);
    await follow(tab, 'Catalogue');
    await expectFilter(tab, 'Gothic');

    // An address that is typed has no id, and a page that is not the shop's has no script.
    await tab.goto(`${shop.url}/shop.css`);
    await tab.goto(shop.url, { waitUntil: 'commit' });
    await expectFilter(tab, 'Gothic');
    expect(windowOf(tab)).toBe(id);
  });

  test.each<[string, (tab: Page) => Promise<unknown>]>([
    // As "Duplicate" does, window.open gives the new tab a copy of sessionStorage.
    ['a duplicate', (tab) => tab.evaluate('void window.open(location.href)')],
    [
      'a link opened in a new tab',
      (tab) => tab.getByRole('link', { name: 'Catalogue' }).click({ modifiers: ['ControlOrMeta'] }),
    ],
    [
      'a pasted address',
      async (tab) => (await tab.context().newPage()).goto(tab.url(), { waitUntil: 'commit' }),
    ],
  ])('%s gets its own filter', async (_name, open) => {
    const one = await firstTab();
    await choose(one, 'Gothic');
    const two = await opened(one, () => open(one));
    await expectFilter(two, 'All');
    await choose(two, 'Comedy');

    await Promise.all([one.reload(), two.reload()]);
    await expectFilter(one, 'Gothic');
    await expectFilter(two, 'Comedy');
    expect(windowOf(two)).not.toBe(windowOf(one));
  });

  test('a duplicate of a page from the back/forward cache gets its own filter', async () => {
    const caching = await chromium.launch({
      executablePath: findProgram('chromium'),
      args: ['--disable-gpu'],
      ignoreDefaultArgs: ['--disable-back-forward-cache'],
    });
    onTestFinished(() => caching.close());
    const one = await firstTab(caching);
    await choose(one, 'Gothic');
    await one.evaluate('window.kept = true');
    await follow(one, 'Dracula');
    await one.waitForURL(/book/);
    await one.evaluate('history.back()');
    await expect.poll(() => one.evaluate('window.kept'), { timeout: 20_000 }).toBe(true);

    const two = await opened(one, () => one.evaluate('void window.open(location.href)'));
    await expectFilter(two, 'All');
  });

  test('a frame belongs to its tab', async () => {
    const tab = await firstTab();
    await choose(tab, 'Gothic');
    await tab.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<iframe src="/"></iframe>')`,
    );
    const pressed = () =>
      tab.frameLocator('iframe').getByRole('button', { pressed: true }).textContent();
    await expect.poll(pressed, { timeout: 20_000 }).toBe('Gothic');
    await tab.reload();
    await expectFilter(tab, 'Gothic');
  });

  test('an order form shows its messages, and orders the lines that it showed', async () => {
    const one = await firstTab();
    await follow(one, 'Demo sign-in');
    await one.getByLabel('Name').fill('Ada');
    await press(one, 'Sign in');
    await follow(one, 'Frankenstein');
    await press(one, 'Add to cart');
    await follow(one, 'Order these');
    await one.getByLabel('Email').fill('"ada');
    await one.getByLabel('Free bookmarks').fill('9');
    await press(one, 'Place order');
    await one.getByRole('alert').last().waitFor();
    expect(await one.getByRole('alert').allTextContents()).toEqual([
      'Enter an address such as reader@example.com.',
      'Bookmarks: choose from 0 to 5',
    ]);
    expect(await one.getByLabel('Email').inputValue()).toBe('"ada');

    const two = await one.context().newPage();
    await two.goto(`${shop.url}/book?id=8`);
    await press(two, 'Add to cart');
    await two.getByText('Cart (2)').waitFor();

    await one.getByLabel('Email').fill('ada@example.com');
    await one.getByLabel('Free bookmarks').fill('2');
    await press(one, 'Place order');
    await one.getByText('For Ada (ada@example.com) · Bookmarks: 2').waitFor();
    expect(await one.locator('.order tbody a').allTextContents()).toEqual(['Frankenstein']);

    await two.reload();
    expect(await two.locator('tbody a').allTextContents()).toEqual(['Dracula']);
    await press(one, 'Sign out');
    await one.getByText('Welcome back, Ada').waitFor();
    await two.reload();
    expect(await two.locator('main').textContent()).toContain('Your cart is empty');
  });

  test('a page size that is set in the console changes the next page', async () => {
    const tab = await firstTab();
    expect(await tab.locator('.book').count()).toBe(6);
    const admin = await tab.context().newPage();
    await admin.goto(shop.consoleUrl);
    const row = admin.getByRole('row', { name: /Shop\.pageSize/ });
    await row.getByRole('button', { name: /^Edit/ }).click();
    await row.getByRole('textbox').fill('3');
    await admin.keyboard.press('Enter');
    await row.getByRole('button', { name: /^Reset/ }).waitFor();
    await tab.reload();
    expect(await tab.locator('.book').count()).toBe(3);
    await shop.set('Shop.pageSize', '6');
  });

  test('no page is wider than a phone', async () => {
    const tab = await firstTab();
    await tab.setViewportSize({ width: 320, height: 640 });
    await follow(tab, 'Baskervilles');
    await press(tab, 'Add to cart');
    await tab.waitForURL(/cart/);
    for (const path of ['/?', '/book?id=9&', '/cart?', '/order?', '/report?', '/sign-in?']) {
      await tab.goto(`${shop.url}${path}_window=${windowOf(tab)}`);
      expect([path, await tab.evaluate('document.documentElement.scrollWidth')]).toEqual([
        path,
        320,
      ]);
    }
  });
});
