import { hasProgram, startRedis } from '@injectpoint/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { Customer, startShop } from '../fixtures/running-shop.ts';

test.runIf(hasProgram('redis-server'))(
  '200 overlapping adds of one book over two processes give 200',
  async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    await using one = await startShop({ REDIS_URL: redis.url });
    await using two = await startShop({ REDIS_URL: redis.url });
    const ada = new Customer();
    await ada.visit(`${one.url}/sign-in`, { name: 'Ada' });
    const add = (n: number) => ada.visit(`${(n % 2 ? one : two).url}/cart/add`, { id: '8' });
    const replies = await Promise.all(Array.from({ length: 200 }, (_, n) => add(n)));
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([303]));
    expect((await ada.visit(`${two.url}/cart`)).html).toContain('Cart (200)');
    expect(one.log() + two.log()).toBe('');
  },
);
