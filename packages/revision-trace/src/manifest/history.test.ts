import { readdirSync } from 'node:fs';
import { hasProgram } from '@injectpoint/test-support';
import { describe, expect, it } from 'vitest';
import { Project } from '../fixtures/project.ts';

const HASH = '1a2b3c4d5e6f1a2b3c4d5e6f1a2b3c4d5e6f1a2b';

describe('with no checkout', () => {
  const project = new Project().write({ 'src/a.js': '', 'node_modules/p/x.js': '' });

  it.each([
    [['--commit', HASH], { GITHUB_SHA: 'fffffff' }, 'git build: 1a2b3c4', '--commit'],
    [['--commit', 'release-2024.5'], {}, 'git build: release-2024.5', '--commit'],
    [['--commit', 'r42'], {}, 'svn build: 42', '--commit'],
    [['--commit', ''], { CI_COMMIT_SHA: HASH }, 'git build: 1a2b3c4', 'CI_COMMIT_SHA'],
    [[], { BUILDKITE_COMMIT: 'HEAD', GIT_COMMIT: HASH }, 'git build: 1a2b3c4', 'GIT_COMMIT'],
    [[], { SVN_REVISION: '1234567' }, 'svn build: 1234567', 'SVN_REVISION'],
  ])('%j and %j give [%s], and say from where', (args, variables, tag, origin) => {
    expect(project.cli(['manifest', ...args], '', variables)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`from ${origin}.`),
    });
    expect(project.tags('src/a.js', 'node_modules/p/x.js')).toEqual([tag, undefined]);
  });

  it('links to the revision, given --url', () => {
    project.manifest('--commit', HASH, '--url', 'https://github.com/a/b');
    expect(project.frame('src/a.js', { permalinks: true }).link).toBe(
      `https://github.com/a/b/blob/${HASH}/src/a.js#L3`,
    );
  });

  it('says that --commit is empty, where no variable stands in', () => {
    expect(project.cli(['manifest', '--commit', ''])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/NO_CHECKOUT: .*--commit is empty.*--build-arg/),
    });
  });

  it.each(['HEAD', '$GIT_SHA', 'a b'])('refuses --commit %s', (commit) => {
    expect(project.bin(['manifest', '--commit', commit]).status).toBe(2);
  });
});

describe.runIf(hasProgram('git'))('git', () => {
  it('prefers the history to --commit, unless there is no git to read it', () => {
    const project = Project.git();
    const commit = project.commit({ 'a.js': '' });
    expect(project.cli(['manifest', '--commit', commit], '', { GITHUB_SHA: HASH }).stderr).toBe('');
    expect(project.cli(['manifest', '--commit', HASH]).stderr).toContain('COMMIT_IGNORED');
    expect(project.tags('a.js')).toEqual([`git: ${commit}`]);
    expect(project.cli(['manifest', '--commit', HASH], '', { PATH: '/nowhere' }).status).toBe(0);
    expect(project.tags('a.js')).toEqual(['git build: 1a2b3c4']);
  });

  it('warns of a build that has no maps', () => {
    const project = Project.git({ '.gitignore': 'dist', 'dist/main.js': '' });
    project.commit();
    expect(project.cli(['manifest']).stderr).toContain('NO_MAPS');
    expect(project.cli(['manifest', '--out', 'dist/revisions.json']).stderr).toMatch(
      /NO_MAPS.*dist\/main.js/,
    );
  });

  it('fetches nothing into a partial clone, and says how to get the history', () => {
    const origin = Project.git();
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const first = origin.commit({ 'old.js': '', 'a.js': '1\n2\n3\n4\n5\n' });
    origin.git('branch', 'side');
    origin.commit({ 'a.js': 'main\n2\n3\n4\n5\n' });
    origin.git('switch', 'side');
    origin.commit({ 'a.js': '1\n2\n3\n4\nside\n' });
    origin.git('merge', 'main');
    const head = origin.commit({ 'b.js': '' });
    const cloned = (filter: string) => {
      const clone = new Project();
      clone.git('clone', `--filter=${filter}`, `file://${origin.path}`, '.');
      const packs = readdirSync(clone.at('.git/objects/pack'));
      const { stderr } = clone.cli(['manifest']);
      expect(readdirSync(clone.at('.git/objects/pack'))).toEqual(packs);
      return { clone, stderr, tags: clone.tags('old.js') };
    };
    expect(cloned('blob:none')).toMatchObject({ stderr: '', tags: [`git: ${first}`] });
    const { clone, stderr, tags } = cloned('tree:0');
    expect([stderr, tags]).toEqual([
      expect.stringContaining('PARTIAL_CLONE'),
      [`git build: ${head}`],
    ]);
    clone.git(.../"git (fetch.*?)"/.exec(stderr)![1]!.split(' '));
    clone.manifest();
    expect(clone.tags('old.js')).toEqual([`git: ${first}`]);
  });
});

it.runIf(hasProgram('svnadmin', 'subversion'))('links an svn file where it can be found', () => {
  const project = Project.svn();
  const url = project.svn('info', '--show-item', 'url');
  project.svnCommit({ 'trunk/old.js': 'old', 'trunk/held.js': 'held', 'trunk/moved/a.js': 'a' });
  project.svn('copy', '-m', 'Branch', '^/trunk', '^/release');
  const branch = new Project();
  branch.svn('checkout', `${url}/release`, '.');
  branch.svnCommit({ 'held.js': 'newer' });
  branch.svn('update', '-r', '2', 'held.js');
  branch.svn('switch', '^/trunk/moved', 'moved');
  branch.manifest('--url', 'https://svn.test/release');
  const frame = (file: string) => branch.frame(file, { permalinks: '{url}/{path}?p={revision}' });
  // `?p=` is a peg revision, as `@` is.
  const linked = (file: string) =>
    branch.svn('cat', frame(file).link!.replace('https://svn.test', url).replace('?p=', '@'));
  expect([frame('old.js').tag, linked('old.js'), linked('held.js')]).toEqual([
    'svn: 1',
    'old',
    'held',
  ]);
  expect(frame('moved/a.js')).not.toHaveProperty('link');
});
