import { runExample } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('shows a join that keeps its deadline, and one that does not', () => {
  const output = runExample();
  expect(output.replaceAll(/\d+ ms/g, 'N ms').split('\n')).toEqual([
    'joinAsync(300): timed-out after N ms',
    '"main" RUNNABLE',
    '"stocktake" TIMED_WAITING',
    '  holds monitor "stocktake"',
    'javaJoin(100): back after N ms, held up by stocktake',
    '42 books',
    '',
  ]);
});
