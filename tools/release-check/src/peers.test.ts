import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '@injectpoint/test-support';
import semver from 'semver';
import { beforeAll, describe, expect, test } from 'vitest';
import { manifestOf, optionalPeers, packages, tarball } from './fixtures/packages.ts';
import { program, workplace } from './fixtures/projects.ts';
import { npmInstall, root, run } from './fixtures/shell.ts';
import { SHOP_ANSWERS } from './fixtures/shop-answers.ts';

// The pairs come from the packages' peer ranges, so a wider range is tried as soon as it is claimed.

const project = workplace();

/** The oldest and newest release of each major in a package's range, with the packages that claim it. */
function claims(peer): [string, string[]][] {
  const published = semver.sort(JSON.parse(run(root, 'npm', 'view', peer, 'versions', '--json')));
  const pairs = packages.flatMap((name) => {
    const range = manifestOf(name).peerDependencies?.[peer];
    if (!range) return [];
    const claimed = published.filter((version) => semver.satisfies(version, range));
    return [...Map.groupBy(claimed, (version) => semver.major(version)).values()]
      .flatMap((major) => [...new Set([major[0], major.at(-1)])])
      .map((version) => ({ version, name }));
  });
  if (pairs.length === 0) throw new Error(`No package claims a published version of ${peer}.`);
  return [...Map.groupBy(pairs, ({ version }) => version)].map(([version, group]) => [
    version,
    group.map(({ name }) => name),
  ]);
}

/** The program of each package in `programs/<kind>/`. Each prints 42. */
const programsOf = (kind, names) => ({
  'double.js': program('double.js'),
  ...Object.fromEntries(names.map((name) => [`${name}.ts`, program(`${kind}/${name}.ts`)])),
});

describe.each(claims('inversify'))('beside Inversify %s', (version, names) => {
  const folder = project(`inversify-${version}`, programsOf('inversify', names));
  // Inversify 6 leaves it to the application to install and load this.
  const polyfill = semver.major(version) < 7 ? ['reflect-metadata'] : [];
  let complaints;
  beforeAll(() => {
    npmInstall(
      folder,
      `inversify@${version}`,
      '@types/node@22',
      ...polyfill,
      ...names.map(tarball),
    );
    complaints = compile(folder);
  });

  test.each(names)('%s installs, compiles and runs', (name) => {
    expect(complaints).toBe('');
    const preload = polyfill.map((module) => `--import=${module}`);
    expect(run(folder, 'node', ...preload, `${name}.js`)).toBe('42\n');
  });
});

test.each(packages.filter((name) => optionalPeers(name).includes('inversify')))(
  '%s installs, compiles and runs without Inversify',
  (name) => {
    const folder = project(`${name}-alone`, programsOf('no-inversify', [name]));
    npmInstall(folder, '@types/node@22', tarball(name));
    expect(existsSync(join(folder, 'node_modules/inversify'))).toBe(false);
    expect(compile(folder, { skipLibCheck: false })).toBe('');
    expect(run(folder, 'node', `${name}.js`)).toBe('42\n');
  },
);

test.each(claims('express'))('servlet-refs installs and serves beside Express %s', (version) => {
  const folder = project(`express-${version}`, {
    'shop.ts': program('shop.ts'),
    'main.js': program('shop-on-express.js'),
  });
  npmInstall(folder, `express@${version}`, 'inversify', '@types/node@22', tarball('servlet-refs'));
  expect(compile(folder)).toBe('');
  expect(JSON.parse(run(folder, 'node', 'main.js'))).toMatchObject(SHOP_ANSWERS);
});
