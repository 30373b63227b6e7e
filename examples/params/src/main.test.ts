import { runExample } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('reads a file, and follows a change made through the admin API', () => {
  const output = runExample();
  expect(output.split('\n')).toEqual([
    "Ada's books, 10 to a page",
    'Shop.pageSize changed, and now comes from: override',
    "Ada's books, 8 to a page",
    '',
  ]);
});
