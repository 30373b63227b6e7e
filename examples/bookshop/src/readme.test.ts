import { runSamples } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

// Here because the bookshop has every package that the sample imports.
test("the repository's README sample runs", () => {
  expect(runSamples('../../README.md')).toEqual(['Search { pageSize: 20, page: 3 }\n']);
});
