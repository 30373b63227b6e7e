import { expect, test } from 'vitest';
import { toLane } from './timeline.ts';

// The command cannot be made to lose the processor at this moment, so the marks are given.
test('a pause between two activities leaves no hole in the lane', () => {
  const marks = [
    { atMs: 0, activity: 'waiting' },
    { atMs: 600, activity: undefined },
    { atMs: 640, activity: 'blocked' },
    { atMs: 1500, activity: undefined },
  ] as const;
  expect(toLane('main', [...marks], 0).spans).toEqual([
    { activity: 'waiting', fromMs: 0, toMs: 640 },
    { activity: 'blocked', fromMs: 640, toMs: 1500 },
  ]);
});
