import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsconfig } from './fixtures/install-page.ts';
import { tarball } from './fixtures/packages.ts';
import { program, workplace } from './fixtures/projects.ts';
import { npmInstall, run } from './fixtures/shell.ts';
import { SHOP_ANSWERS } from './fixtures/shop-answers.ts';

const folder = workplace()('runtimes', {
  'tsconfig.json': tsconfig,
  'shop.ts': program('shop.ts'),
  'main.js': program('shop-on-fetch.js'),
});
beforeAll(() => void npmInstall(folder, 'bun@1', 'deno@2', 'inversify', tarball('servlet-refs')));

describe.each([
  ['bun', []],
  ['deno', ['--allow-net=127.0.0.1', '--allow-env']],
])('servlet-refs/fetch, served by %s', (runtime, permissions) => {
  let answers;
  beforeAll(() => {
    const binary = join(folder, 'node_modules/.bin', runtime);
    answers = JSON.parse(run(folder, binary, 'run', ...permissions, 'main.js'));
  });

  test('reads values, keeps a session bean for each customer, and answers a bad value with 400', () => {
    expect(answers).toMatchObject(SHOP_ANSWERS);
  });

  test('keeps the Content-Type of a text', () => {
    expect([answers.first.type, answers.second.type]).toEqual(['text/plain', 'text/plain']);
  });
});
