import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { blocksUnder, tsconfig } from './fixtures/install-page.ts';
import { packages, tarball } from './fixtures/packages.ts';
import { program, workplace, writeFiles } from './fixtures/projects.ts';
import { npmInstall, root, run } from './fixtures/shell.ts';

// The settings and commands here are read from docs/install.md.

const folder = workplace()('settings', {
  'tsconfig.json': tsconfig,
  'shop.ts': program('shop.ts'),
});
const [config, sample, commands] = blocksUnder('Testing with Jest');

beforeAll(() => void npmInstall(folder, 'inversify', '@types/node@22', ...packages.map(tarball)));

test("a user's tests pass under Jest, and compile", () => {
  writeFiles(folder, {
    'jest.config.js': config,
    'search.test.ts': sample,
    'others.test.ts': program('others.jest.ts'),
    'double.js': program('double.js'),
  });
  expect(run(folder, 'sh', '-ec', `exec 2>&1\n${commands}`)).toMatch(/Tests: +4 passed, 4 total/);
  expect(run(folder, join(root, 'node_modules/.bin/tsc'), '--noEmit')).toBe('');
});

test('a CommonJS project compiles and runs', () => {
  writeFiles(folder, {
    'commonjs/tsconfig.json': tsconfig,
    'commonjs/package.json': '{}',
    'commonjs/shop.ts': program('shop.ts'),
    'commonjs/main.ts': `import { runInRequest } from '@injectpoint/servlet-refs/testing';
      import { addToCart, container } from './shop';
      runInRequest(container, { url: '/?copies=2' }, addToCart).then(console.log);`,
  });
  expect(run(folder, join(root, 'node_modules/.bin/tsc'), '-p', 'commonjs')).toBe('');
  expect(run(folder, 'node', 'commonjs/main.js')).toBe('2 in the cart\n');
});
