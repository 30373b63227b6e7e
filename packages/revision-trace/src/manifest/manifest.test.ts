import { symlinkSync } from 'node:fs';
import { hasProgram } from '@injectpoint/test-support';
import { describe, expect, it } from 'vitest';
import { errorAt, Project } from '../fixtures/project.ts';
import { warningsOf } from '../fixtures/warnings.ts';
import { createRenderer, renderStack } from '../index.ts';
import { webUrl } from '../vcs/checkout.ts';

const PRINT = `import { renderStack } from '@injectpoint/revision-trace';
console.log(renderStack(new Error()).split('\\n')[1].trim());`;

describe.runIf(hasProgram('git'))('git', () => {
  it('records the last commit of each file, whatever its name and the settings', () => {
    const names = ['é/本 b.js', 'e\u0301.js', ':x.js', '-n.js', 'a\nb.js', '__proto__'];
    const project = Project.git();
    const first = project.commit(
      Object.fromEntries([...names, 'a.js'].map((name) => [name, name])),
    );
    const second = project.commit({ 'a.js': '2' });
    project.git('mv', '--', '-n.js', 'moved.js');
    const third = project.commit();
    project.commit();
    project.git('config', 'log.showRoot', 'false');
    project.git('config', 'color.ui', 'always');
    const { files } = project.manifest().repositories[0];
    expect(project.tags('é/本 b.js', 'e\u0301.js', ':x.js', '__proto__')).toEqual(
      Array(4).fill(`git: ${first}`),
    );
    expect(project.tags('a.js', 'moved.js', '-n.js')).toEqual([
      `git: ${second}`,
      `git: ${third}`,
      undefined,
    ]);
    expect(files['a\nb.js']).toContain(first);
  });

  it('marks changed, staged and new files', () => {
    const project = Project.git();
    const first = project.commit({ 'a.js': '', 'b.js': '', 'c.js': '' });
    const head = project.commit();
    project.write({ 'a.js': '1', 'b.js': '1', 'new/d.js': '' }).git('add', 'b.js');
    const manifest = project.manifest();
    expect(project.tags('a.js', 'b.js', 'c.js', 'new/d.js')).toEqual([
      `git: ${first}+dirty`,
      `git: ${first}+dirty`,
      `git: ${first}`,
      `git: ${head}+dirty`,
    ]);
    expect(project.manifest()).toEqual(manifest);
  });

  it('agrees with git log across merges', () => {
    const project = Project.git();
    const files = ['side.js', 'both.js', 'discarded.js', 'kept.js'];
    project.commit(Object.fromEntries(files.map((file) => [file, '1\n2\n3\n4\n5\n'])));
    project.git('branch', 'side');
    project.commit({ 'both.js': 'main\n2\n3\n4\n5\n' });
    project.git('switch', 'side');
    project.commit({ 'side.js': 'x', 'both.js': '1\n2\n3\n4\nside\n', 'discarded.js': 'x' });
    project.git('switch', 'main');
    project.git('merge', '--no-commit', 'side');
    project.git('checkout', 'HEAD', '--', 'discarded.js');
    project.commit();
    project.manifest();
    expect(project.tags(...files)).toEqual(
      files.map(
        (file) => `git: ${project.git('log', '-1', '--format=%H', '--', file).slice(0, 7)}`,
      ),
    );
  });

  it('works from a subfolder of a worktree, with its siblings and submodules', () => {
    const library = Project.git();
    const inLibrary = library.commit({ 'lib.js': '' });
    library.commit();
    const main = Project.git();
    const commit = main.commit({ 'apps/shop/a.js': '', 'shared/b.js': '' });
    main.git('remote', 'add', 'upstream', 'https://ci:s3cret@gitlab.example.com/team/mono.git');
    main.git('submodule', 'add', library.path, 'vendor');
    main.commit();
    const worktree = new Project();
    main.git('worktree', 'add', worktree.path);
    worktree.git('submodule', 'update', '--init');
    worktree.in('vendor').git('remote', 'set-url', 'origin', 'git@github.com:team/lib.git');
    const shop = worktree.in('apps/shop');

    expect(JSON.stringify(shop.manifest())).not.toContain('s3cret');
    const frames = ['a.js', '../../shared/b.js', '../../vendor/lib.js'].map((file) =>
      shop.frame(file, { permalinks: true }),
    );
    expect(
      frames.map(({ file, tag, link }) => [file, tag, link?.replace(/\w{40}/, 'HASH')]),
    ).toEqual([
      [
        'a.js',
        `git: ${commit}`,
        'https://gitlab.example.com/team/mono/-/blob/HASH/apps/shop/a.js#L3',
      ],
      [
        '../../shared/b.js',
        `git: ${commit}`,
        'https://gitlab.example.com/team/mono/-/blob/HASH/shared/b.js#L3',
      ],
      [
        '../../vendor/lib.js',
        `git: ${inLibrary}`,
        'https://github.com/team/lib/blob/HASH/lib.js#L3',
      ],
    ]);
    const [narrowed] = shop.manifest('.', '--url', 'https://me:pw@code.test/x').repositories;
    expect([Object.keys(narrowed.files), narrowed.url]).toEqual([
      ['apps/shop/a.js'],
      'https://code.test/x',
    ]);
  });

  it('credits nothing to the boundary of a shallow clone', () => {
    const origin = Project.git();
    origin.commit({ 'old.js': '' });
    origin.commit({ 'boundary.js': '' });
    const recent = origin.commit({ 'recent.js': '' });
    const head = origin.commit();
    const clone = new Project();
    clone.git('clone', '--depth=3', `file://${origin.path}`, '.');
    expect(clone.cli(['manifest'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/SHALLOW_CLONE.*2 files.*--unshallow/),
    });
    expect(clone.tags('old.js', 'boundary.js', 'recent.js')).toEqual([
      `git build: ${head}`,
      `git build: ${head}`,
      `git: ${recent}`,
    ]);
  });

  it('records package versions, for a bundle that leaves node_modules behind', () => {
    const project = Project.git();
    project.commit();
    project
      .write({ 'node_modules/@s/a/node_modules/b/package.json': '{"name":"b","version":"1.2.3"}' })
      .manifest();
    expect(project.deploy('revisions.json').tags('node_modules/@s/a/node_modules/b/x.js')).toEqual([
      'b@1.2.3',
    ]);
  });

  it('is found by a moved program, and through a link to the release', () => {
    const project = Project.git();
    const commit = project.commit({ 'lib/main.mjs': PRINT });
    project.manifest();
    const server = new Project();
    symlinkSync(project.deploy('lib', 'revisions.json').path, server.at('current'));
    expect(server.node(['current/lib/main.mjs']).stdout).toBe(
      `at lib/main.mjs:2:25 [git: ${commit}]\n`,
    );
  });

  it('knows the rest of a monorepo when deployed near the top of the disk', () => {
    const project = Project.git({ '.gitignore': 'node_modules' });
    const lib = project.commit({ 'packages/lib/a.ts': '', 'twin.ts': '' });
    const web = project.commit({ 'apps/web/main.ts': '', 'apps/twin.ts': '' });
    project.write({ 'node_modules/d/package.json': '{ "name": "d", "version": "1.0.0" }' });
    const manifest = project.in('apps/web').manifest();
    const tags = (root: string, ...files: string[]) =>
      createRenderer({ manifest, root })
        .describe(errorAt(...files.map((file) => `${file}:1:1`)))
        .frames.map(({ tag }) => tag);
    const outside = ['/packages/lib/a.ts', '/node_modules/d/x.js'];
    const expected = [`git: ${web}`, `git: ${lib}`, 'd@1.0.0'];
    expect(tags('/app', '/app/main.ts', ...outside)).toEqual(expected);
    expect(tags('/', '/main.ts', ...outside)).toEqual(expected);
    expect(tags('/app', '/twin.ts', '/app/packages/lib/a.ts')).toEqual([undefined, undefined]);
  });

  it('may be given parsed', () => {
    const project = Project.git();
    const commit = project.commit({
      'main.mjs': `import manifest from './m.json' with { type: 'json' };${PRINT.replace('Error()', 'Error(), { manifest }')}`,
    });
    project.cli(['manifest', '--out', 'm.json']);
    expect(new Project().node([project.at('main.mjs')]).stdout).toBe(
      `at main.mjs:2:25 [git: ${commit}]\n`,
    );
  });

  it.each([
    ['a newer manifest', '{"format":"revision-trace","version":2}', 'MANIFEST_NEWER'],
    ['other JSON', '{"name":"shop"}', 'OUTPUT_TAKEN'],
    ['other text', 'export {}', 'OUTPUT_TAKEN'],
  ])('does not overwrite %s', (_, content, code) => {
    const project = Project.git();
    project.commit({ 'revisions.json': content });
    expect(project.cli(['manifest'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(code),
    });
    expect(project.read('revisions.json')).toBe(content);
  });

  it.each([
    [['manifest'], 1, 'NO_COMMITS'],
    [['manifest', '--out', 'a.js/x.json'], 1, 'FILE_ACCESS'],
    [['manifest', 'missing'], 2, 'USAGE'],
    [['manifest', '--output=x'], 2, 'USAGE'],
    [['blame', 'missing.log'], 1, 'FILE_ACCESS'],
    [[], 2, 'USAGE'],
  ])('explains what is wrong with %j', (args, status, code) => {
    expect(Project.git({ 'a.js': '' }).cli(args)).toMatchObject({
      status,
      stderr: expect.stringContaining(`REVISION_TRACE_${code}:`),
    });
  });

  it('forgives a missing checkout with --optional, but not a broken one', () => {
    const args = ['manifest', '--optional'];
    expect(new Project().cli(args)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning REVISION_TRACE_NO_CHECKOUT'),
    });
    expect(new Project().write({ '.git': 'x' }).cli(args).status).toBe(1);
  });

  it('explains a missing or broken checkout', () => {
    expect(new Project().cli(['manifest']).stderr).toContain('REVISION_TRACE_NO_CHECKOUT');
    expect(new Project().write({ '.git': 'x' }).cli(['manifest']).stderr).toContain(
      'REVISION_TRACE_COMMAND_FAILED',
    );
  });
});

describe.runIf(hasProgram('svnadmin', 'subversion'))('svn', () => {
  it('records revisions, changes and externals, from a subfolder', () => {
    const project = Project.svn();
    project.svnCommit({ 'app/é & 本.js': '', 'app/a.js': '', 'app/edited.js': '', 'lib/x.js': '' });
    project.svnCommit({ 'app/a.js': '2' });
    project.svn('propset', 'svn:externals', '^/lib vendor', 'app');
    project.svnCommit();
    const app = project.in('app').write({ 'edited.js': 'x', 'new.js': '' });
    app.manifest();
    expect(app.tags('é & 本.js', 'a.js', 'edited.js', 'new.js', 'vendor/x.js')).toEqual([
      'svn: 1',
      'svn: 2',
      'svn: 1+dirty',
      'svn: 3+dirty',
      'svn: 1',
    ]);
  });
});

it.each([
  ['git@github.com:a/b.git', 'https://github.com/a/b'],
  ['ssh://git@host.test:2222/a/b.git', 'https://host.test/a/b'],
  ['svn+ssh://me@host.test/a', 'https://host.test/a'],
  ['https://token@host.test:8443/a/b.git/', 'https://host.test:8443/a/b'],
  ['https://me:p@ss/w#rd@host.test/a?token=x', 'https://host.test/a'],
  ['http://host.test/a', 'http://host.test/a'],
  ['/srv/git/a.git', undefined],
  ['/home/me@work/repos/a.git', undefined],
  ['C:\\git\\a', undefined],
  ['file:///srv/a', undefined],
])('turns the remote %s into %s', (remote, url) => {
  expect(webUrl(remote)).toBe(url);
});

describe('a manifest that cannot be used', () => {
  it.each([
    ['{"format":"revision-tr', ['REVISION_TRACE_MANIFEST_INVALID']],
    [
      '{"format":"revision-trace","version":1,"repositories":[null]}',
      ['REVISION_TRACE_MANIFEST_INVALID'],
    ],
    ['{"format":"revision-trace","version":2}', ['REVISION_TRACE_MANIFEST_NEWER']],
    ['{"another":"tool"}', []],
  ])('%s leaves frames untagged', async (content, codes) => {
    const project = new Project().write({ 'revisions.json': content });
    const error = errorAt(`${project.at('a.js')}:1:1`, `${project.at('b.js')}:1:1`);
    expect(await warningsOf(() => expect(renderStack(error)).toBe(error.stack))).toEqual(codes);
  });

  it('warns of a named file that is missing', async () => {
    const manifest = new Project().at('missing.json');
    expect(await warningsOf(() => renderStack(errorAt(), { manifest }))).toEqual([
      'REVISION_TRACE_FILE_ACCESS',
    ]);
  });
});
