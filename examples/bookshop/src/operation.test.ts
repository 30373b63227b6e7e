import { hasProgram, startRedis } from '@injectpoint/test-support';
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Customer, startShop, visit } from './fixtures/running-shop.ts';

const patiently = { timeout: 20_000 };
const pageSize = async (url: string) => (await visit(url)).titles.length;

test('follows the YAML file, below the environment, and outlasts a bad edit', async () => {
  await using shop = await startShop({ SHOP_TITLE: 'Ink & Quill' });
  writeFileSync(shop.settingsFile, 'Shop:\n  title: Ignored\n  pageSize: 2\n');
  await expect.poll(() => pageSize(shop.url), patiently).toBe(2);
  expect((await visit(shop.url)).html).toContain('<title>Catalogue · Ink &amp; Quill</title>');

  writeFileSync(shop.settingsFile, 'Shop:\n  pageSize: 0\n');
  await expect.poll(shop.log, patiently).toContain('bookshop.yaml:2');
  expect(await pageSize(shop.url)).toBe(2);
});

test('refuses to start on a bad setting or a port in use', async () => {
  await expect(startShop({ SHOP_PAGE_SIZE: '12abc' })).rejects.toThrow(/code 1.*SHOP_PAGE_SIZE/s);
  await using shop = await startShop();
  await expect(startShop({ PORT: new URL(shop.url).port })).rejects.toThrow(/code 1.*EADDRINUSE/s);
});

test('does not print a malformed REDIS_URL', async () => {
  const failure = await startShop({ REDIS_URL: 'redis://:hunter2@127.0.0.1:port' }).catch(
    (error: Error) => error.message,
  );
  expect(failure).toMatch(/expected an absolute URL.*REDIS_URL/s);
  expect(failure).not.toContain('hunter2');
});

test.each(['SIGINT', 'SIGTERM'] as const)('stops cleanly on %s', async (signal) => {
  await using shop = await startShop();
  await visit(`${shop.url}/report`);
  expect(await shop.stop(signal)).toBe(0);
  expect(shop.log()).toBe('');
});

test.runIf(hasProgram('redis-server'))('two instances share Redis, through an outage', async () => {
  const redis = await startRedis({ persist: true });
  onTestFinished(() => redis.close());
  await using one = await startShop({ REDIS_URL: redis.url });
  await using two = await startShop({ REDIS_URL: redis.url });
  expect(new URL(one.consoleUrl).hash).not.toBe(new URL(two.consoleUrl).hash);

  expect(await one.set('Shop.pageSize', '4')).toBe(200);
  await expect.poll(() => pageSize(two.url), patiently).toBe(4);

  const ada = new Customer();
  await ada.visit(`${one.url}/sign-in`, { name: 'Ada' });
  await ada.visit(`${two.url}/cart/add`, { id: '8' });
  const { view } = await ada.visit(`${one.url}/order`);
  await ada.visit(`${two.url}/order`, { _view: view, name: 'Ada', email: 'ada@example.com' });
  const orders = async () => (await ada.visit(`${one.url}/orders`)).html;
  expect(await orders()).toMatch(/Signed in as Ada.*Dracula/s);

  await redis.stop();
  expect((await ada.visit(`${one.url}/cart`)).status).toBe(503);
  expect(await pageSize(one.url)).toBe(4);
  await redis.start();
  await expect.poll(orders, patiently).toMatch(/Signed in as Ada.*Dracula/s);
  expect(await one.stop()).toBe(0);

  await redis.stop();
  expect(await two.stop()).toBe(0);
  await expect(startShop({ REDIS_URL: redis.url })).rejects.toThrow(/code 1.*REDIS_URL/s);
});
