import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks, linksOf } from './fixtures/links.ts';
import { packages, readJson, tarball } from './fixtures/packages.ts';
import { workplace } from './fixtures/projects.ts';
import { npmInstall, root, run } from './fixtures/shell.ts';

const project = workplace();
const tools = project('tools');
beforeAll(() => void npmInstall(tools, '@arethetypeswrong/cli@0.18'));

describe.each(packages)('the tarball of %s', (name) => {
  const folder = join(project(name), 'package');
  beforeAll(() => void run(join(folder, '..'), 'tar', 'xzf', tarball(name)));

  test('passes publint', () => {
    expect(
      run(root, join(root, 'node_modules/.bin/publint'), 'run', '--strict', tarball(name)),
    ).toContain('All good');
  });

  // The packages are ES modules. installs.test.ts shows that CommonJS can use them too.
  test('has declarations that resolve, under Node and under a bundler', () => {
    const attw = join(tools, 'node_modules/.bin/attw');
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    // It also ends well for a package that has no types at all, but then prints no table.
    expect(run(tools, attw, tarball(name), ...options)).toMatch(/node16 \(from ESM\).*\(ESM\)/);
  });

  test('has keywords, its licence and its pages', () => {
    expect(readJson(folder, 'package.json').keywords).toContain('inversify');
    expect(readdirSync(folder)).toContain('LICENSE');
    expect(linksOf(join(folder, 'README.md'))).toContain(`docs/${name}/errors.md`);
  });

  test('has no link that leads nowhere', () => {
    expect(brokenLinks(folder)).toEqual([]);
  });
});
