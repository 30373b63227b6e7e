import { readFileSync } from 'node:fs';
import { compileSamples, runSamples, undocumentedCodes } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

const page = (name: string) => `../../docs/params/${name}.md`;

test('the README sample runs, and fails as the README shows', () => {
  expect(runSamples('README.md')).toEqual(['Books 12 localhost\n8\n']);
  const shown = /```text\n([^`]+)\n```/.exec(readFileSync('README.md', 'utf8'))![1]!;
  expect(() => runSamples('README.md', { SHOP_PAGE_SIZE: '12abc' })).toThrow(shown);
});

test.each([
  ['declaring', 'DiskStorage {}\nBucketStorage {}\n'],
  ['providers', '4 TenantSettings\n'],
  ['live-values', '4 to 16\n16 to 4\n'],
])('the sample of %s runs', (name, output) => {
  expect(runSamples(page(name))).toEqual([output]);
});

test.each(['admin', 'overrides'])('the sample of %s compiles', (name) => {
  expect(compileSamples(page(name))).toBe('');
});

test('every error code is documented', () => {
  expect(undocumentedCodes('src/errors.ts', page('errors'))).toEqual([]);
});
