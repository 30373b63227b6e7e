import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, extractSamples } from '@injectpoint/test-support';
import { beforeAll, describe, expect, test } from 'vitest';
import { subpathsWithPeers } from './fixtures/install-page.ts';
import { entriesOf, manifestOf, optionalPeers, packages, tarball } from './fixtures/packages.ts';
import { program, workplace } from './fixtures/projects.ts';
import { npmInstall, root, run } from './fixtures/shell.ts';

const project = workplace();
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
  // 22.12 is the oldest that the packages claim.
  for (const version of ['22.12', '22', '26']) {
    const folder = project(`node-${version}`);
    npmInstall(folder, `node@${version}`);
    nodes[version] = join(folder, 'node_modules/.bin/node');
  }
});

function install(folder, ...names) {
  npmInstall(folder, 'inversify', '@types/node@22', ...names.map(tarball));
  expect(compile(folder, { skipLibCheck: false })).toBe('');
}

/** A package's entries, but for one that imports an optional peer and is documented to need it. */
function standAlone(name, extension) {
  const needsPeer = ({ specifier, file }) => {
    const built = join(root, 'packages', name, file.replace(/\.js$/, extension));
    const text = readFileSync(built, 'utf8');
    return (
      subpathsWithPeers.includes(specifier) &&
      optionalPeers(name).some((peer) => text.includes(`from "${peer}"`))
    );
  };
  return entriesOf(manifestOf(name))
    .filter((entry) => !needsPeer(entry))
    .map(({ specifier }) => specifier);
}

const reexports = (entries) =>
  entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');

/** Those of `entries` that give something to `require`. */
function required(folder, node, entries) {
  const script = `JSON.stringify(${JSON.stringify(entries)}.filter((e) => Object.keys(require(e)).length))`;
  return JSON.parse(run(folder, node, '--input-type=commonjs', '-p', script));
}

describe.each(packages)('%s, installed alone with npm', (name) => {
  const { files } = extractSamples(join(root, 'packages', name, 'README.md'));
  // Later samples may need an optional peer.
  const first = Object.entries(files).filter(([file]) => !/^sample-(?!1\.)/.test(file));
  const entries = standAlone(name, '.js');
  const folder = project(name, {
    ...Object.fromEntries(first),
    'entries.ts': reexports(standAlone(name, '.d.ts')),
  });
  beforeAll(() => install(folder, name));

  test('brings no sibling and no optional peer', () => {
    const others = packages
      .filter((other) => other !== name)
      .map((other) => `@injectpoint/${other}`);
    const unwanted = [...others, ...optionalPeers(name).filter((peer) => peer !== 'inversify')];
    expect(unwanted.filter((other) => existsSync(join(folder, 'node_modules', other)))).toEqual([]);
  });

  test.each(['22.12', '22', '24', '26'])(
    'runs its README example, and loads by require, on Node %s',
    (version) => {
      expect(run(folder, nodes[version], '--version')).toContain(`v${version}.`);
      expect(run(folder, nodes[version], 'sample-1.js')).toEqual(OUTPUT[name]);
      expect(required(folder, nodes[version], entries)).toEqual(entries);
    },
  );

  test.each(['22', '24', '26'])('runs under tsx on Node %s', (version) => {
    expect(run(folder, nodes[version], tsx, 'sample-1.ts')).toEqual(OUTPUT[name]);
  });
});

describe('all the packages, installed with their optional peers', () => {
  const entries = packages.flatMap((name) => entriesOf(manifestOf(name))).map((e) => e.specifier);
  const folder = project('together', {
    'main.ts': program('together.ts'),
    'entries.ts': reexports(entries),
  });
  let complaints;
  beforeAll(() => {
    const peers = packages.flatMap((name) => {
      const { peerDependencies, devDependencies } = manifestOf(name);
      return optionalPeers(name).flatMap((peer) => [
        `${peer}@${peerDependencies[peer]}`,
        ...(devDependencies[`@types/${peer}`] ? [`@types/${peer}`] : []),
      ]);
    });
    npmInstall(folder, '@types/node@22', ...peers, ...packages.map(tarball));
    // The peers' own declarations are not ours to check.
    complaints = compile(folder);
  });

  test('compile and load by every entry', () => {
    expect(complaints).toBe('');
    expect(required(folder, nodes['22.12'], entries)).toEqual(entries);
  });

  test('params and servlet-refs work in one program, and the console is served', () => {
    expect(run(folder, process.execPath, 'main.js')).toBe(
      'Parameters\nchanged Page.size\nstarted /?number=3\n{"size":8,"number":3}\n',
    );
  });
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

test('the injectpoint-params command lists and checks the settings of a module', () => {
  const folder = project('command', {
    'settings.ts': `import { Parameter } from '@injectpoint/params';
export class Shop { @Parameter({ type: 'int' }) shelves!: number; }`,
  });
  install(folder, 'params');
  const command = (verb) => run(folder, 'npx', '--no', 'injectpoint-params', verb, 'settings.js');
  expect(command('env')).toContain('SHOP_SHELVES=');
  expect(() => command('check')).toThrow('Shop.shelves');
});
