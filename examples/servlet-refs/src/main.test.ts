import { runExample } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

test('the list grows across requests, and a missing title is refused', () => {
  expect(runExample().trimEnd().split('\n')).toEqual([
    '200 ["Emma"]',
    '200 ["Emma","Persuasion"]',
    expect.stringMatching(/^400 .*VALUE_MISSING.*"parameter":"title"/),
  ]);
});
