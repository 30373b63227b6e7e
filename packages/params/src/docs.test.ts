import { readFileSync } from 'node:fs';
import { compileSamples, runSamples, undocumentedCodes } from '@injectpoint/test-support';
import { expect, test } from 'vitest';
import { rejection, start } from './fixtures/setup.ts';
import { env, IntParameter } from './index.ts';

const page = (name: string) => `../../docs/params/${name}.md`;

test('the README sample runs', () => {
  expect(runSamples('README.md')).toEqual([
    'Books 12 localhost\n8\n',
    '/shop { ssl: false, max: 10 }\n',
  ]);
});

test('the README shows the error as it is', async () => {
  class Shop {
    @IntParameter(20) pageSize!: number;
  }
  const providers = [env({ variables: { SHOP_PAGE_SIZE: '12abc' } })];
  const { message } = await rejection(start([Shop], { providers }));
  expect(readFileSync('README.md', 'utf8')).toContain(message);
});

test.each([
  ['env-files', 'postgres://localhost:6432/shop pa$$word#1\n'],
  ['sections', '{"host":"localhost","port":6432,"pool":{"maxIdle":8}}\n'],
  ['declaring', 'ada localhost 4\nDiskStorage {}\nBucketStorage {}\n'],
  ['providers', '4 TenantSettings\n'],
  ['live-values', '4 to 16\n16 to 4\n'],
])('the sample of %s runs', (name, output) => {
  expect(runSamples(page(name)).join('')).toBe(output);
});

test.each(['admin', 'overrides', 'command'])('the sample of %s compiles', (name) => {
  expect(compileSamples(page(name))).toBe('');
});

test('every error code is documented', () => {
  expect(undocumentedCodes('src/errors.ts', page('errors'))).toEqual([]);
});
