import { readFileSync } from 'node:fs';
import { compilePages, undocumentedCodes } from '@injectpoint/test-support';
import { afterAll, expect, test } from 'vitest';
import { rejection, start } from './fixtures/setup.ts';
import { env, IntParameter } from './index.ts';

const page = (name: string) => (name === 'README' ? 'README.md' : `../../docs/params/${name}.md`);

const OUTPUTS = {
  README: ['Books 12 localhost\n8\n', '/shop { ssl: false, max: 10 }\n'],
  'env-files': ['postgres://localhost:6432/shop pa$$word#1\n'],
  sections: ['{"host":"localhost","port":6432,"pool":{"maxIdle":8}}\n'],
  declaring: ['ada localhost 4\n', 'DiskStorage {}\nBucketStorage {}\n'],
  providers: ['4 TenantSettings\n'],
  'live-values': ['4 to 16\n16 to 4\n'],
};

const compiled = compilePages([...Object.keys(OUTPUTS), 'admin', 'overrides', 'command'].map(page));
afterAll(() => compiled[Symbol.dispose]());

test('every sample compiles', () => {
  expect(compiled.complaints).toBe('');
});

test.each(Object.entries(OUTPUTS))('the samples of %s run', (name, outputs) => {
  expect(compiled.run(page(name))).toEqual(outputs);
});

test('the README shows the error as it is', async () => {
  class Shop {
    @IntParameter(20) pageSize!: number;
  }
  const providers = [env({ variables: { SHOP_PAGE_SIZE: '12abc' } })];
  const { message } = await rejection(start([Shop], { providers }));
  expect(readFileSync('README.md', 'utf8')).toContain(message);
});

test('every error code is documented', () => {
  expect(undocumentedCodes('src/errors.ts', page('errors'))).toEqual([]);
});
