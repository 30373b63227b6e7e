import { runExample } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('mends the stock after a task is aborted while it holds the monitor', () => {
  expect(runExample().split('\n')).toEqual([
    'store room 30, shop floor 10',
    'AbortError',
    'OWNER_DIED',
    'store room 25, shop floor 15',
    '',
  ]);
});
