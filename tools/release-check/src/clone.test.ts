import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packages, pnpm, readJson, root, run, workplace } from './fixtures/projects.ts';

// These see what is committed, and not the working tree.

const project = workplace();

function clone(name) {
  const folder = join(project(name), 'injectpoint');
  run(root, 'git', 'clone', '--quiet', root, folder);
  run(folder, 'git', 'checkout', '-B', 'main');
  return folder;
}

test('a package installs from a git URL, once pnpm is allowed to build it', () => {
  const folder = project('user');
  const url = `git+${pathToFileURL(clone('source')).href}#path:/packages/params`;
  let refusal = '';
  try {
    pnpm(folder, 'add', 'inversify', url);
  } catch (error) {
    refusal = String(error);
  }
  const printed = /allowBuilds:\s+(".*": true)/.exec(refusal);
  expect(refusal).toContain('ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED');
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), `allowBuilds:\n  ${printed[1]}\n`);
  pnpm(folder, 'add', 'inversify', url);

  const program = `import { bindParams } from '@injectpoint/params';
    import { Container } from 'inversify';
    console.log((await bindParams(new Container())).list())`;
  expect(run(folder, process.execPath, '--input-type=module', '-e', program)).toBe('[]\n');
});

test('changesets give every package a version, and each would then be published', () => {
  const folder = clone('release');
  pnpm(folder, 'install', '--frozen-lockfile');
  // So that there is something to release even when no changeset is pending.
  const bumps = packages.map((name) => `'@injectpoint/${name}': patch\n`).join('');
  writeFileSync(join(folder, '.changeset/trial.md'), `---\n${bumps}---\n\nA trial release.\n`);
  pnpm(folder, 'changeset', 'version');

  const published = pnpm(folder, 'publish', '--recursive', '--dry-run', '--no-git-checks');
  const versions = packages.map(
    (name) => readJson(folder, 'packages', name, 'package.json').version,
  );
  for (const [index, name] of packages.entries()) {
    expect(versions[index]).not.toBe(readJson(root, 'packages', name, 'package.json').version);
    expect(readFileSync(join(folder, 'packages', name, 'CHANGELOG.md'), 'utf8')).toContain(
      `## ${versions[index]}`,
    );
  }
  expect([...new Set(published.match(/@injectpoint\/[\w-]+@\d+\.\d+\.\d+/g))].sort()).toEqual(
    packages.map((name, index) => `@injectpoint/${name}@${versions[index]}`).sort(),
  );
});
