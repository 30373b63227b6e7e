import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, extractSamples } from '@injectpoint/test-support';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, pnpm, readJson, root, run, workplace } from './fixtures/projects.ts';

const project = workplace();
const tarballs = project('tarballs');
const tarball = (name) =>
  join(
    tarballs,
    `injectpoint-${name}-${readJson(root, 'packages', name, 'package.json').version}.tgz`,
  );
const tsx = join(root, 'node_modules/tsx/dist/cli.mjs');
const nodes = { 24: process.execPath };

/** What the first example of each README prints. */
const OUTPUT = {
  'injection-point': 'Report.schema is public\n8080\n',
  'join-timeout': 'timed-out\ntrue T\nfinished 42\n',
  params: 'Books 12 localhost\n8\n',
  'revision-trace': expect.stringMatching(/at Example\.order \(.*\) \[Revision: 42\]/),
  'servlet-refs': '25 books by Austen\n400\n',
};

beforeAll(() => {
  for (const name of packages) {
    pnpm(root, '--filter', `@injectpoint/${name}`, 'pack', '--pack-destination', tarballs);
  }
  // 22.12 is the oldest that the packages claim.
  for (const version of ['22.12', '22']) {
    const folder = project(`node-${version}`);
    run(folder, 'npm', 'install', `node@${version}`);
    nodes[version] = join(folder, 'node_modules/.bin/node');
  }
});

function install(folder, ...names) {
  run(folder, 'npm', 'install', 'inversify', '@types/node@22', ...names.map(tarball));
  expect(compile(folder, { skipLibCheck: false })).toBe('');
}

describe.each(packages)('%s, installed alone with npm', (name) => {
  const manifest = readJson(root, 'packages', name, 'package.json');
  const entries = Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => manifest.name + path.slice(1));
  const { files } = extractSamples(join(root, 'packages', name, 'README.md'));
  // Later samples may need an optional peer, and so do the Fastify adapter's types.
  const first = Object.entries(files).filter(([file]) => !/^sample-(?!1\.)/.test(file));
  const typed = entries.filter((entry) => !entry.endsWith('/fastify'));
  const folder = project(name, {
    ...Object.fromEntries(first),
    'entries.ts': typed
      .map((entry, index) => `export * as entry${index} from '${entry}';`)
      .join('\n'),
  });
  beforeAll(() => install(folder, name));

  test('brings no sibling and no optional peer', () => {
    const others = packages
      .filter((other) => other !== name)
      .map((other) => `@injectpoint/${other}`);
    const unwanted = [...others, ...Object.keys(manifest.peerDependenciesMeta ?? {})];
    expect(unwanted.filter((other) => existsSync(join(folder, 'node_modules', other)))).toEqual([]);
  });

  test.each(['22.12', '22', '24'])(
    'runs its README example, and loads by require, on Node %s',
    (version) => {
      expect(run(folder, nodes[version], '--version')).toContain(`v${version}.`);
      expect(run(folder, nodes[version], 'sample-1.js')).toEqual(OUTPUT[name]);
      const program = `console.log(${JSON.stringify(entries)}.filter((e) => Object.keys(require(e)).length).join())`;
      expect(run(folder, nodes[version], '--input-type=commonjs', '-e', program)).toBe(
        `${entries.join()}\n`,
      );
    },
  );

  test.each(['22', '24'])('runs under tsx on Node %s', (version) => {
    expect(run(folder, nodes[version], tsx, 'sample-1.ts')).toEqual(OUTPUT[name]);
  });

  test('passes publint', () => {
    expect(
      run(root, join(root, 'node_modules/.bin/publint'), 'run', '--strict', tarball(name)),
    ).toContain('All good');
  });
});

test('params and servlet-refs work in one program, and the console is served', () => {
  const folder = project('together', {
    'main.ts': readFileSync(new URL('fixtures/together.ts', import.meta.url)),
  });
  install(folder, 'params', 'servlet-refs');
  expect(run(folder, process.execPath, 'main.js')).toBe(
    'Parameters\nchanged Page.size\nstarted /?number=3\n{"size":8,"number":3}\n',
  );
});

test('the revision-trace command writes a manifest, and blames a trace', () => {
  const folder = project('manifest', {
    '.gitignore': 'node_modules\n*.log\nrevisions.json',
    'main.ts': `import { writeFileSync } from 'node:fs';
import { renderStack } from '@injectpoint/revision-trace';
writeFileSync('app.log', renderStack(new Error('out of stock')));`,
  });
  install(folder, 'revision-trace');
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Open the shop',
  );
  run(folder, 'npx', '--no', 'revision-trace', 'manifest');
  run(folder, process.execPath, 'main.js');
  const blamed = run(folder, 'npx', '--no', 'revision-trace', 'blame', 'app.log');
  expect(blamed).toContain(`[git: ${run(folder, 'git', 'rev-parse', 'HEAD').slice(0, 7)}]`);
  expect(blamed).toContain('Open the shop');
});

test('the join-timeout command runs its demo', () => {
  const folder = project('demo', { 'empty.ts': '' });
  install(folder, 'join-timeout');
  expect(run(folder, 'npx', '--no', 'join-timeout', 'demo')).toMatch(
    /javaJoin\(500\)[^]*\bjoin\(500\)/,
  );
});
