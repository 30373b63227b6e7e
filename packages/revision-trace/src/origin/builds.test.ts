import { cpSync, rmSync, utimesSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  monorepo,
  tsc,
  withEsbuild,
  withRollup,
  withVite,
  withWebpack,
} from '../fixtures/builds.ts';
import { Project } from '../fixtures/project.ts';
import { describeWithGit } from '../fixtures/with-git.ts';
import type { TraceFrame } from '../index.ts';

const FLAGS = [[], ['--enable-source-maps']];
const MANIFEST = ['manifest', '--out', 'dist/revisions.json'];

type Monorepo = ReturnType<typeof monorepo>;

function framesOf(project: Project, flags: string[], main = 'dist/main.js'): TraceFrame[] {
  const { stdout, stderr } = project.node([...flags, main]);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).frames.slice(0, 6);
}

const places = (frames: TraceFrame[]) =>
  frames.map(({ file, line, tag }) => `${file}:${line} ${tag ?? '-'}`);

function expected({ commits: { lib, cart, main } }: Monorepo) {
  return [
    `../lib/src/index.ts:4 git: ${lib}`,
    `src/index.ts:6 git: ${cart}`,
    'node_modules/dep/index.js:2 dep@1.0.0',
    `src/index.ts:6 git: ${cart}`,
    `src/main.ts:6 git: ${main}`,
    `src/main.ts:11 git: ${main}`,
  ];
}

/** Moves `dist` into a folder with the sibling's name, which makes the two `src/index.ts` collide. */
function deploy({ repository, web }: Monorepo, isBundle = true) {
  const image = new Project().in('lib').write({ 'package.json': '{ "type": "module" }' });
  const copy = (from: string, to: string) =>
    cpSync(repository.at(from), image.at(to), { recursive: true });
  cpSync(web.at('dist'), image.at('dist'), { recursive: true });
  if (!isBundle) {
    copy('node_modules/dep', 'node_modules/dep');
    for (const name of ['dist', 'package.json'])
      copy(`lib/${name}`, `node_modules/@shop/lib/${name}`);
  }
  return image;
}

describeWithGit('a build that has left its checkout', () => {
  const shop = monorepo();
  const { web } = shop;
  const rebuild = async (build: (web: Project) => unknown) => {
    rmSync(web.at('dist'), { recursive: true, force: true });
    await build(web);
    expect(web.cli(MANIFEST)).toMatchObject({ status: 0, stderr: '' });
  };

  it.each<[string, (web: Project) => unknown]>([
    ['tsc', tsc],
    ['tsc, with a sourceRoot of /', (web) => tsc(web, '--sourceRoot', '/')],
    [
      'tsc, with a web address for a sourceRoot',
      (web) => tsc(web, '--sourceRoot', 'https://code.test/shop'),
    ],
    ['esbuild', withEsbuild],
    ['esbuild, minified', (web) => withEsbuild(web, { minify: true })],
    [
      'esbuild, with a sourceRoot and no text',
      (web) => withEsbuild(web, { sourceRoot: 'app', sourcesContent: false }),
    ],
    ['esbuild, with no comment', (web) => withEsbuild(web, { sourcemap: 'external' })],
    ['webpack, minified', withWebpack],
    ['webpack, in development', (web) => withWebpack(web, { mode: 'development' })],
    [
      'webpack, with whole paths',
      (web) =>
        withWebpack(web, {
          mode: 'none',
          output: {
            path: web.at('dist'),
            devtoolModuleFilenameTemplate: '[absolute-resource-path]',
          },
        }),
    ],
    [
      'webpack, with no comment',
      (web) => withWebpack(web, { mode: 'none', devtool: 'hidden-source-map' }),
    ],
    ['Vite', withVite],
    ['Vite, minified', (web) => withVite(web, { minify: true })],
    ['Rollup', withRollup],
    ['Rollup, with the map inline', (web) => withRollup(web, 'inline')],
  ])('is tagged alike with and without --enable-source-maps: %s', async (name, build) => {
    await rebuild(build);
    const image = deploy(shop, !name.startsWith('tsc'));
    for (const flags of FLAGS) {
      const frames = framesOf(image, flags);
      expect(places(frames)).toEqual(expected(shop));
      expect([0, 3, 4].map((index) => frames[index]?.functionName)).toEqual([
        'price',
        // Node drops the `new` where it finds a name in the map.
        expect.stringMatching(/^(?:new )?Cart$/),
        'checkout',
      ]);
    }
  });

  it.each(FLAGS.map((flags) => [flags]))(
    'is tagged with the contents of dist in a folder of any name, given %j',
    async (flags) => {
      await rebuild(withEsbuild);
      const image = new Project().in('app').write({ 'package.json': '{ "type": "module" }' });
      cpSync(web.at('dist'), image.path, { recursive: true });
      expect(places(framesOf(image, flags, 'main.js'))).toEqual(expected(shop));
    },
  );

  it('gives a linked workspace package its commit, and a different copy its version', async () => {
    await rebuild(tsc);
    const image = deploy(shop, false);
    const file = 'node_modules/@shop/lib/dist/index.js';
    image.write({ [file]: image.read(file).replace('no price', 'no PRICE') });
    for (const flags of FLAGS) {
      expect(places(framesOf(web, flags))).toEqual(expected(shop));
      expect(framesOf(image, flags)[0]?.tag).toBe('@shop/lib@1.0.0');
    }
  });

  it('gives a workspace package its commit where the bundler read it through node_modules', async () => {
    await rebuild((web) => withEsbuild(web, { preserveSymlinks: true }));
    expect(places(framesOf(deploy(shop), []))).toEqual(expected(shop));
  });

  it('never gives a bundled dependency the version that is installed beside it', async () => {
    await rebuild(withEsbuild);
    const image = deploy(shop).write({
      '../node_modules/dep/package.json': '{ "name": "dep", "version": "2.0.0" }',
      '../node_modules/dep/index.js': '',
    });
    const tags = () => FLAGS.map((flags) => framesOf(image, flags)[2]?.tag);
    expect(tags()).toEqual(['dep@1.0.0', 'dep@1.0.0']);
    // Node's name for the frame fits both, and nothing tells whether an ES module is loaded.
    image.write({
      '../node_modules/dep/package.json': '{ "name": "dep", "version": "2.0.0", "type": "module" }',
    });
    expect(tags()).toEqual(['dep@1.0.0', undefined]);
    rmSync(image.at('dist/revisions.json'));
    expect(framesOf(image, [])[2]?.tag).toBeUndefined();
  });

  it('is tagged right, or not at all, by a manifest that has not seen the build', async () => {
    await rebuild(() => {});
    const { outputs: _, ...manifest } = JSON.parse(web.read('dist/revisions.json'));
    web.write({ 'dist/revisions.json': JSON.stringify(manifest) });
    await withEsbuild(web);
    const image = deploy(shop);
    expect(places(framesOf(image, []))).toEqual(expected(shop));
    const [sibling, , , , main] = framesOf(image, ['--enable-source-maps']);
    expect([sibling?.tag, main?.tag]).toEqual([undefined, `git: ${shop.commits.main}`]);
  });

  it("tags the frames of webpack's eval mode, and leaves their places as they are", async () => {
    rmSync(web.at('dist'), { recursive: true, force: true });
    await withWebpack(web, { mode: 'development', devtool: 'eval' });
    web.cli(MANIFEST);
    expect(framesOf(deploy(shop), []).slice(1, 3)).toMatchObject([
      { file: 'webpack://@shop/web/./src/index.ts?', tag: `git: ${shop.commits.cart}` },
      { tag: 'dep@1.0.0' },
    ]);
  });

  it('is tagged with the revision of the build where there is no checkout', async () => {
    await rebuild(withRollup);
    const copy = shop.repository.deploy('package.json', 'lib', 'web', 'node_modules/dep');
    expect(copy.in('web').cli([...MANIFEST, '--commit', '1234abc5678'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    const image = deploy({ ...shop, web: copy.in('web') });
    for (const flags of FLAGS) {
      expect(places(framesOf(image, flags))).toEqual(
        expected(shop).map((place) => place.replace(/git: .*/, 'git build: 1234abc')),
      );
    }
  });
});

describeWithGit('a stale build', () => {
  const edit = (project: Project, file: string, change: (text: string) => string) =>
    project.commit({ [file]: change(project.read(file)) });
  const without = (shop: Monorepo, file: string) =>
    expected(shop).map((place) => (place.startsWith(file) ? place.replace(/git: .*/, '-') : place));

  it.each<[string, string, (web: Project) => unknown]>([
    ['esbuild', 'src/index.ts', withEsbuild],
    ['webpack', 'src/index.ts', (web) => withWebpack(web, { mode: 'none' })],
    ["Rollup, over a sibling's stale dist", '../lib/src/index.ts', withRollup],
  ])('is reported, and its frames get no tag: %s', async (_, file, build) => {
    const shop = monorepo();
    await build(shop.web);
    edit(shop.web, file, (text) => `// Fixed.\n\n${text}`);
    expect(shop.web.cli(MANIFEST)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(`STALE_BUILD: Sources have changed .* from ${file}\\. `),
    });
    for (const flags of FLAGS)
      expect(places(framesOf(deploy(shop), flags))).toEqual(without(shop, file));
  });

  it('is noticed in a bundle whose sibling has been built again beside it', async () => {
    const shop = monorepo();
    await withRollup(shop.web);
    edit(shop.web, '../lib/src/index.ts', (text) => text.replace('no price', 'no PRICE'));
    tsc(shop.repository.in('lib'));
    expect(shop.web.cli(MANIFEST).stderr).toContain('dist/main.js from ../lib/dist/index.js');
    for (const flags of FLAGS) expect(framesOf(shop.web, flags)[0]).not.toHaveProperty('tag');
  });

  it('is told from a fresh one when the build comes after the manifest', async () => {
    const shop = monorepo();
    await withEsbuild(shop.web);
    shop.commits.cart = edit(shop.web, 'src/index.ts', (text) => `${text}// Second.\n`);
    shop.web.cli(MANIFEST);
    await withEsbuild(shop.web);
    expect(places(framesOf(deploy(shop), []))).toEqual(expected(shop));
    edit(shop.web, 'src/index.ts', (text) => `${text}// Third.\n`);
    await withEsbuild(shop.web);
    expect(places(framesOf(deploy(shop), []))).toEqual(without(shop, 'src/index.ts'));
    expect(deploy(shop).node(['dist/main.js']).stderr).toContain('REVISION_TRACE_STALE_BUILD');
  });

  it('is not mistaken for other line ends or encodings, and is suspected where maps hold no text', async () => {
    const { web } = monorepo();
    await withEsbuild(web);
    const text = web.read('src/index.ts').replaceAll('\n', '\r\n');
    web.write({ 'src/index.ts': Buffer.from(`\ufeff${text}`, 'utf16le') });
    expect(web.cli(MANIFEST).stderr).toBe('');
    utimesSync(web.at('../lib/dist/index.js'), 0, 0);
    expect(web.cli(MANIFEST).stderr).toMatch(
      /STALE_BUILD: Sources were saved after .*inlineSources/,
    );
  });
});
