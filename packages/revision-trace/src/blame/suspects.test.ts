import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram } from '@injectpoint/test-support';
import { prettyFactory } from 'pino-pretty';
import { beforeAll, expect, it } from 'vitest';
import { PACKAGE, Project } from '../fixtures/project.ts';
import { describeWithGit } from '../fixtures/with-git.ts';

/** Twenty lines, of which some are edited. */
const text = (...edited: number[]) =>
  Array.from(
    { length: 20 },
    (_, index) => `${edited.includes(index + 1) ? 'new' : 'old'} ${index + 1}\n`,
  ).join('');

/** The output without the notes that plain `blame` gives too. */
function blamed(project: Project, since: string, ...log: string[]) {
  const { stdout, stderr } = project.cli(['blame', '--since', since], log.join('\n'));
  expect(stderr).toBe('');
  return stdout.split('\n').filter((line) => line && !/^ {8}(?:> |\w+ .*, \d{4}-)/.test(line));
}

const endings = (lines: string[]) =>
  lines.filter((line) => /^(?:Suspect|No suspect|There may)/.test(line));

describeWithGit('git', () => {
  const project = Project.git();
  const commits: Record<string, string> = {};
  const at = (file: string, line: number, extra = '') =>
    `    at f (${file}:${line}:1) [git: ${project.git('log', '-1', '--format=%h', '--abbrev=7', '--', file)}${extra}]`;
  const suspect = (name: string) => `Suspect: ${commits[name]} Test Author: ${name}`;
  const NONE = "No suspect: none of this trace's files changed since v1.";

  beforeAll(() => {
    const commit = (name: string, files: Record<string, string>) =>
      (commits[name] = project.commit(files, name));
    commit('Start', { 'a.js': text(), 'b.js': text(), 'same.js': text(), 'undone.js': text() });
    commit('Before', { 'a.js': text(1) });
    project.git('tag', 'v1');
    commit('Near', { 'a.js': text(1, 11), 'undone.js': text(5) });
    commit('The line', { 'b.js': text(5) });
    commit('Far', { 'a.js': text(1, 11, 20), 'undone.js': text() });
    commit('Elsewhere', { 'other.js': '' });
  });

  it('marks lines and files, and names the likeliest commit first', () => {
    const log = [
      'Error: boom',
      at('a.js', 10),
      at('b.js', 5),
      at('same.js', 1),
      '    at node:x:1:1',
      'next',
    ];
    expect(blamed(project, 'v1', ...log)).toEqual([
      ...log.slice(0, 2),
      '        ~ this file has changed since v1',
      log[2],
      '        * this line has changed since v1',
      ...log.slice(3, 5),
      ...['The line', 'Near', 'Far'].map(suspect),
      'next',
    ]);
  });

  it('ends each trace, after its causes, and suspects a cause first', () => {
    const wrapped = [
      'Error: outer',
      at('b.js', 5),
      'Caused by: Error: two',
      'lines',
      at('a.js', 20),
      '    ... 1 shared frame',
    ];
    const clean = ['Error: clean', at('same.js', 1), at('undone.js', 5), 'Caused by: text'];
    const lines = blamed(
      project,
      'v1',
      ...wrapped,
      ...clean,
      'served',
      'Error: third',
      at('b.js', 1),
    );
    expect(lines.filter((line) => !line.startsWith('        '))).toEqual([
      ...wrapped,
      ...['Far', 'The line', 'Near'].map(suspect),
      ...clean,
      NONE,
      'served',
      'Error: third',
      at('b.js', 1),
      suspect('The line'),
    ]);
  });

  it.each<[string, (stack: string) => string]>([
    ['JSON', (stack) => JSON.stringify({ err: { stack } })],
    ['pretty JSON', (stack) => JSON.stringify({ err: { stack } }, undefined, 2)],
    ['pino-pretty', (stack) => prettyFactory({})({ level: 50, err: { stack, code: 1 } })],
    ['lines with a prefix', (stack) => stack.replace(/^/gm, 'web-1 | ')],
    [
      "Node's layout",
      (stack) => `${stack.replace(/\nCaused by(.*)\n/, ' {\n  code: 1,\n  [cause]$1\n  ')}\n}`,
    ],
  ])('tells two traces apart in %s', (_, format) => {
    const trace = (file: string) =>
      format(`Error: a\n${at('same.js', 1)}\nCaused by: Error: b\n${at(file, 5)}`);
    expect(endings(blamed(project, 'v1', trace('b.js'), trace('same.js')))).toEqual([
      suspect('The line'),
      NONE,
    ]);
  });

  it('clears no trace that it could not check', () => {
    const unchecked = [
      '    at a.js:1:1 [git: 0000000]',
      '    at a.js:1:1',
      at('same.js', 1, '+dirty'),
    ];
    expect(endings(blamed(project, 'v1', ...unchecked, at('same.js', 1)))).toEqual([
      'No suspect found: 3 frames could not be compared with v1, and the other files did not change.',
    ]);
    expect(blamed(project, 'HEAD', `    at a.js:1:1 [git: ${commits['Before']}]`).slice(1)).toEqual(
      [
        '        ? HEAD has changes to this file that the code that ran lacks',
        'No suspect found: 1 frame could not be compared with HEAD.',
      ],
    );
  });

  it.each(['v2', '--all', ''])('refuses --since=%s', (since) => {
    expect(project.bin(['blame', `--since=${since}`], '')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('REVISION_TRACE_UNKNOWN_REVISION'),
    });
  });

  it('follows a rename and a merge, and the good revision into a submodule', () => {
    const outer = Project.git();
    outer.git('submodule', 'add', project.path, 'vendor');
    outer.in('vendor').git('checkout', 'v1');
    const good = outer.commit({ 'old.js': text() });
    outer.git('switch', '-c', 'side');
    const edit = outer.commit({ 'old.js': text(3) }, 'Edit');
    outer.git('switch', 'main');
    outer.git('merge', '--no-ff', 'side');
    outer.git('mv', 'old.js', 'new.js');
    const rename = outer.commit({}, 'Rename');
    const log = [
      `    at new.js:3:1 [git: ${rename}]`,
      at('b.js', 5).replace('b.js', 'vendor/b.js'),
    ];
    expect(endings(blamed(outer, good, ...log))).toEqual([
      `Suspect: ${edit} Test Author: Edit`,
      suspect('The line'),
      `Suspect: ${rename} Test Author: Rename`,
    ]);
  });

  it('fetches nothing, also where the clone lacks what it needs', () => {
    project.git('config', 'uploadpack.allowFilter', 'true');
    const clone = new Project();
    clone.git('clone', '--filter=blob:none', `file://${project.path}`, '.');
    const packs = readdirSync(clone.at('.git/objects/pack'));
    expect(endings(blamed(clone, 'v1', at('a.js', 10)))).toEqual([
      expect.stringContaining('could not be compared'),
    ]);
    expect(readdirSync(clone.at('.git/objects/pack'))).toEqual(packs);
  });

  it('names the suspects of a live log that has fallen silent', async () => {
    const args = [join(PACKAGE, 'bin/revision-trace.js'), 'blame', '--since', 'v1'];
    const child = spawn(process.execPath, args, { cwd: project.path });
    child.stdin.write(`${at('b.js', 5)}\n`);
    let output = '';
    for await (const chunk of child.stdout) {
      if ((output += chunk).includes('Suspect')) child.stdin.end();
    }
    expect(endings(output.split('\n'))).toEqual([suspect('The line')]);
  });
});

it.runIf(hasProgram('svnadmin', 'subversion'))('names suspects in svn, across a branch', () => {
  const trunk = Project.svn();
  trunk.svnCommit({ 'trunk/a.js': text(), 'trunk/b.js': text(), 'trunk/same.js': text() }, 'Start');
  trunk.svn('copy', '-m', 'Branch', '^/trunk', '^/release');
  trunk.svn('update');
  trunk.svnCommit({ 'release/b.js': text(5) }, 'The line');
  trunk.svnCommit({ 'release/a.js': text(20) }, 'The file');
  const project = trunk.in('release');
  const log = [
    'Error',
    '    at a.js:1:1 [svn: 4]',
    '    at b.js:5:1 [svn: 3]',
    'Error',
    '    at same.js:1:1 [svn build: 4]',
  ];
  expect(blamed(project, 'r1', ...log)).toEqual([
    ...log.slice(0, 2),
    '        ~ this file has changed since r1',
    log[2],
    '        * this line has changed since r1',
    'Suspect: r3 tester: The line',
    'Suspect: r4 tester: The file',
    ...log.slice(3),
    "No suspect: none of this trace's files changed since r1.",
  ]);
  expect(project.cli(['blame', '--since', '40'], '').stderr).toContain('UNKNOWN_REVISION');
});
