import { globSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile, extractSamples, hasProgram } from '@injectpoint/test-support';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { entriesOf, packages, readJson, tarball } from './fixtures/packages.ts';
import { cloneInto, program, workplace, writeFiles } from './fixtures/projects.ts';
import { npmInstall, root, run } from './fixtures/shell.ts';

// What was written against the release must work with today's packages. The release is checked out
// from git and made into a user's project, whose only Injectpoint is today's tarballs.
const RELEASE = '44eb3d4';

/** What the release's README samples print. */
const PRINTED = {
  'README.md': 'Search { pageSize: 20, page: 3 }\n',
  'packages/injection-point/README.md': 'Report.schema is public\n8080\n',
  'packages/join-timeout/README.md': 'timed-out\ntrue T\nfinished 42\n',
  'packages/params/README.md': 'Books 12 localhost\n8\n',
  'packages/revision-trace/README.md': expect.stringMatching(
    /at Example\.order \(.*\) \[Revision: 42\]/,
  ),
  'packages/servlet-refs/README.md': '25 books by Austen\n400\n',
};

const parent = workplace()('released');
let folder;
const inRelease = (pattern) => globSync(pattern, { cwd: folder }).sort();
const tool = (name) => join(root, 'node_modules/.bin', name);

beforeAll(() => {
  if (run(root, 'git', 'rev-parse', '--is-shallow-repository') === 'true\n') {
    throw new Error(`This clone is shallow, and ${RELEASE} is needed. Run git fetch --unshallow.`);
  }
  folder = cloneInto(parent, RELEASE);

  const libraries = librariesOfRelease();
  // Without `paths`, which would lead an import to the release's own source.
  const tsconfig = readFileSync(join(folder, 'tsconfig.json'), 'utf8');
  writeFileSync(join(folder, 'tsconfig.json'), tsconfig.replace(/"paths": \{[^}]*\}/, ''));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npmInstall(folder, ...packages.map(tarball), ...libraries, 'typescript@5');

  for (const name of ['tsdown', 'tsx', 'vitest', 'playwright-core']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  symlinkSync(
    join(folder, 'tools/test-support'),
    join(folder, 'node_modules/@injectpoint/test-support'),
  );
});

/** What the examples and samples import, in the ranges that the release gave. */
function librariesOfRelease() {
  const { catalog } = parse(readFileSync(join(folder, 'pnpm-workspace.yaml'), 'utf8'));
  const manifests = inRelease('{.,packages/*,examples/*}/package.json').map((file) =>
    readJson(folder, file),
  );
  const ranges = Object.assign(
    {},
    ...manifests.flatMap(({ dependencies, devDependencies }) => [dependencies, devDependencies]),
    catalog,
  );
  const types = ['@types/node', '@types/express'];
  const others = ['eta', 'hono', 'log4js', 'pino', 'winston', 'zod'];
  return [...Object.keys(catalog), ...types, ...others].map((name) => `${name}@${ranges[name]}`);
}

describe(`the samples of ${RELEASE}`, () => {
  let complaints;
  beforeAll(() => {
    for (const page of [...Object.keys(PRINTED), ...inRelease('docs/**/*.md')]) {
      writeFiles(join(folder, 'samples', page), extractSamples(join(folder, page)).files);
    }
    complaints = compile(join(folder, 'samples'));
  });

  test('compile, in the READMEs and the docs', () => {
    expect(complaints).toBe('');
  });

  test.each(Object.keys(PRINTED))('print the same in %s', (page) => {
    expect(run(join(folder, 'samples', page), 'node', 'sample-1.js')).toEqual(PRINTED[page]);
  });
});

describe(`the examples of ${RELEASE}`, () => {
  const passes = (example, ...files) =>
    run(join(folder, 'examples', example), tool('vitest'), 'run', ...files);

  test('compile', () => {
    const settings = { extends: '../tsconfig.source.json', include: ['*/src'] };
    writeFileSync(join(folder, 'examples/tsconfig.source.json'), JSON.stringify(settings));
    expect(run(folder, tool('tsc'), '-p', 'examples/tsconfig.source.json')).toBe('');
  });

  test.each(['injection-point', 'join-timeout', 'params', 'revision-trace', 'servlet-refs'])(
    '%s passes its own test',
    (example) => expect(passes(example)).toMatch(/Tests +1 passed/),
  );

  test('the bookshop builds, and passes its own tests of pages and operation', () => {
    hasProgram('redis-server'); // Says that its test of two instances is skipped.
    const shop = join(folder, 'examples/bookshop');
    const { build } = readJson(shop, 'package.json').scripts;
    const path = `${join(folder, 'node_modules/.bin')}:${tool('')}`;
    run(shop, 'sh', '-c', `PATH="$0:$PATH"; ${build}`, path);
    expect(passes('bookshop', 'http.test', 'operation.test')).toMatch(/Test Files +2 passed/);
  });
});

describe(`the exports of ${RELEASE}`, () => {
  const [sources, declarations] = [{}, {}];
  let released: string[];
  const list = (entries, paths = {}) =>
    JSON.parse(
      run(folder, 'node', 'public-names.cjs', JSON.stringify(entries), JSON.stringify(paths)),
    );

  beforeAll(() => {
    writeFiles(folder, { 'public-names.cjs': program('public-names.cjs') });
    for (const home of inRelease('packages/*')) {
      const script = `console.log(JSON.stringify((await import('./tsdown.config.ts')).default.entry))`;
      const built = JSON.parse(
        run(join(folder, home), 'node', '--input-type=module', '-e', script),
      );
      const manifest = readJson(folder, home, 'package.json');
      for (const { specifier, file } of entriesOf(manifest)) {
        sources[specifier] = join(home, built[basename(file, '.js')]);
      }
      const installed = join('node_modules', manifest.name);
      for (const { specifier, file } of entriesOf(readJson(folder, installed, 'package.json'))) {
        declarations[specifier] = join(installed, file.replace(/\.js$/, '.d.ts'));
      }
    }
    released = list(sources, {
      '@injectpoint/injection-point': ['./packages/injection-point/src/index.ts'],
      '@injectpoint/injection-point/internal': ['./packages/injection-point/src/internal.ts'],
    });
  });

  test('are all still declared, with their members', () => {
    expect(released).toEqual(
      expect.arrayContaining([
        '@injectpoint/params: type Instance.get',
        '@injectpoint/servlet-refs/testing: value runInRequest',
        "@injectpoint/params: type ParameterErrorCode 'PARAMETER_UNKNOWN'",
      ]),
    );
    const today = new Set(list(declarations));
    expect(released.filter((name) => !today.has(name))).toEqual([]);
  });

  test('are all still there at run time', () => {
    const values = released.flatMap((name) => name.match(/^(.*): value (\w+)$/)?.[0] ?? []);
    const script = `for (const line of ${JSON.stringify(values)}) {
      const [entry, name] = line.split(': value ');
      if ((await import(entry).catch(() => ({})))[name] === undefined) console.log(line);
    }`;
    expect(run(folder, 'node', '--input-type=module', '-e', script)).toBe('');
  });
});
