import { runExample } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('each logger names its class and level', () => {
  expect(runExample().trimEnd().split('\n')).toEqual([
    'info [Checkout] paid',
    'warn [Checkout] stock is low',
  ]);
});
