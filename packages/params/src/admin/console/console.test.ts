import { basename, join } from 'node:path';
import { hasProgram, launchChromium, scratchFolder } from '@injectpoint/test-support';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PATIENTLY, start } from '../../fixtures/setup.ts';
import { file, values } from '../../index.ts';
import { createToken, serveAdmin } from '../index.ts';

const MARKUP = '<img src=x onerror=alert(1)></script>';
const declared = {
  size: { type: 'int', default: 20, lazy: true, description: 'Books on a page' },
  title: { default: MARKUP, description: MARKUP },
  key: { secret: true, default: 'hunter1' },
} as const;

describe.runIf(hasProgram('chromium'))('the console', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open({
    readOnly,
    signedIn = true,
    provider = values({ size: 12 }),
    ...view
  }: BrowserContextOptions & {
    readOnly?: boolean;
    signedIn?: boolean;
    provider?: ReturnType<typeof values>;
  } = {}) {
    const { parameters } = await start(declared, { providers: [provider] });
    const token = createToken();
    const server = await serveAdmin(parameters, { token, readOnly });
    const page = await browser.newPage(view);
    onTestFinished(async () => {
      await page.close();
      await server.close();
    });
    const [complaints, requested] = [[] as string[], [] as string[]];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) =>
        /Security Policy|Trusted/.test(message.text()) && complaints.push(message.text()),
    );
    page.on('request', (request) => requested.push(request.url().split('#')[0]!));
    await page.goto(signedIn ? server.consoleUrl : server.url);
    if (signedIn) await page.getByText('Live', { exact: true }).waitFor();
    const row = (name: string) =>
      page.locator('tbody tr', { has: page.getByText(name, { exact: true }) });
    const shown = (name: string, part = '.value') =>
      expect.poll(() => row(name).locator(part).textContent(), PATIENTLY);
    return { parameters, server, token, page, complaints, requested, row, shown };
  }

  test('shows a file from the working directory, where the API gives it as it was named', async () => {
    using folder = scratchFolder(process.cwd(), { 'app.yaml': 'size: 12' });
    const path = join(folder.path, 'app.yaml');
    const { shown, parameters } = await open({ provider: file(path) });
    const short = `${join(basename(folder.path), 'app.yaml')}:1`;
    await shown('size', '.origin').toBe(short);
    expect(parameters.describe('size').origin).toBe(`${path}:1`);
    await parameters.set('size', 8);
    await shown('size', '.shadows').toBe(`over ${short}`);
  });

  test('search, edit, mend an error and reset, by keyboard alone', async () => {
    const { parameters, page, shown, complaints, requested, server, token } = await open();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.keyboard.type('/books page');
    expect(await page.locator('tbody .name').allTextContents()).toEqual(['size']);
    await press('Tab', 'Tab', 'Enter', 'x', 'Enter');
    await shown('size', '.error').toContain('expected a whole number');
    await press('Backspace', '8', 'Enter');
    await shown('size').toBe('8');
    await shown('size', '.shadows').toBe('over values()');
    await expect
      .poll(() => page.locator('#history .step').allTextContents(), PATIENTLY)
      .toEqual(['12 → 8']);
    expect(parameters.get('size')).toBe(8);
    await page.locator('.reset').waitFor();
    await page.locator('.edit:focus').waitFor();
    await press('Tab', 'Enter');
    await shown('size').toBe('12');
    expect([complaints, page.url()]).toEqual([[], `${server.url}/`]);
    expect(requested.filter((url) => !url.startsWith(server.url) || url.includes(token))).toEqual(
      [],
    );
  });

  test('updates arrive live, and neither wipe an open editor nor get overwritten unseen', async () => {
    const { parameters, page, row, shown } = await open();
    await page.getByLabel('Edit size').click();
    await page.keyboard.type('5');
    await parameters.set('size', 30);
    await shown('size').toBe('30');
    await page.keyboard.press('Enter');
    await shown('size', '.error').toContain('meanwhile become 30');
    expect(await row('size').locator('textarea').inputValue()).toBe('5');
    await page.keyboard.press('Enter');
    await shown('size').toBe('5');
  });

  test('values stay text, secrets stay hidden, and fixed copies are marked', async () => {
    const { parameters, page, row, shown, complaints } = await open();
    await parameters.set('title', `${MARKUP}!`, { by: MARKUP });
    await page.getByLabel('Edit key').click();
    await page.keyboard.type('hunter2\n');
    await expect.poll(() => page.locator('#history li').count(), PATIENTLY).toBe(2);
    await shown('title').toBe(`${MARKUP}!`);
    expect([parameters.get('key'), await page.locator('img').count(), complaints]).toEqual([
      'hunter2',
      0,
      [],
    ]);
    expect(await page.content()).not.toContain('hunter');
    expect(
      await Promise.all(['size', 'title'].map((name) => row(name).locator('.fixed').isVisible())),
    ).toEqual([false, true]);
  });

  test('it asks for a token, and offers no editing where access is read-only', async () => {
    const { page, token, shown } = await open({ signedIn: false, readOnly: true });
    await page.getByLabel('Admin token').fill('wrong');
    await page.keyboard.press('Enter');
    await page.getByText('not accepted').waitFor();
    await page.keyboard.type(`${token}\n`);
    await shown('size').toBe('12');
    expect(await page.getByRole('button').count()).toBe(0);
  });

  test('it fits a phone, follows the dark scheme, and catches up after the server restarts', async () => {
    const { parameters, page, server, token, shown } = await open({
      viewport: { width: 360, height: 700 },
      colorScheme: 'dark',
    });
    expect(
      await page.evaluate(
        '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]',
      ),
    ).toEqual([360, 'rgb(14, 17, 23)']);
    await server.close();
    await page.getByText('Reconnecting').waitFor();
    await parameters.set('size', 3);
    onTestFinished(
      (await serveAdmin(parameters, { token, port: Number(new URL(server.url).port) })).close,
    );
    await shown('size').toBe('3');
  });
});
