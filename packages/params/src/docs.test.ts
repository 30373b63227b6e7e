import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  compile,
  extractSamples,
  scratchFolder,
  undocumentedCodes,
} from '@injectpoint/test-support';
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

// A folder for each page, so that one run of the compiler does for all.
const files = [...Object.keys(OUTPUTS), 'admin', 'overrides', 'command'].flatMap((name) =>
  Object.entries(extractSamples(page(name)).files).map(([file, text]) => [`${name}/${file}`, text]),
);
const folder = scratchFolder(process.cwd(), Object.fromEntries(files));
afterAll(() => folder[Symbol.dispose]());
const complaints = compile(folder.path);

test('every sample compiles', () => {
  expect(complaints).toBe('');
});

test.each(Object.entries(OUTPUTS))('the samples of %s run', (name, outputs) => {
  const options = {
    cwd: join(folder.path, name),
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    encoding: 'utf8',
  } as const;
  const { programs } = extractSamples(page(name));
  expect(programs.map((program) => execFileSync(process.execPath, [program], options))).toEqual(
    outputs,
  );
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
