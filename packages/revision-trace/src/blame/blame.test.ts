import { existsSync } from 'node:fs';
import { inspect } from 'node:util';
import { hasProgram } from '@injectpoint/test-support';
import { prettyFactory } from 'pino-pretty';
import { beforeAll, expect, it } from 'vitest';
import { errorAt, Project } from '../fixtures/project.ts';
import { describeWithGit } from '../fixtures/with-git.ts';
import { type RenderOptions, renderStack } from '../index.ts';

const notes = (stdout: string) =>
  stdout
    .split('\n')
    .filter((line) => /^ {8,}(?:[>?!] |\w+ [\w ]+, \d{4}-)/.test(line))
    .map((line) => line.trim());

describeWithGit('git', () => {
  const repository = Project.git();
  const app = repository.in('app');
  let first: string, tagged: string, blob: string, expected: string[];
  const trace = (options: RenderOptions = {}) =>
    renderStack(
      errorAt(
        `order (${app.at('src/é (b).js')}:2:3)`,
        `${app.at('node_modules/.pnpm/p@1.0.0/node_modules/p/x.js')}:1:1`,
      ),
      { manifest: app.at('revisions.json'), ...options },
    );

  beforeAll(() => {
    first = repository.commit(
      { 'app/src/é (b).js': 'one\n  throw old;\n', 'app/--help': 'x' },
      'Add the cart',
    );
    tagged = repository.commit({ 'app/src/é (b).js': 'ONE\n  throw old;\n' });
    blob = repository.git('rev-parse', 'HEAD:app/src/é (b).js').slice(0, 7);
    repository.git('tag', 'v1.0');
    app.manifest('--url', 'https://github.com/a/b');
    repository.commit({ 'app/src/é (b).js': 'ONE\nthrow newer;\n' });
    expected = ['> throw old;', `${first} Test Author, 2024-05-06: Add the cart`];
  });

  it('adds the line and its last change as of the tag, and keeps the rest of the log', () => {
    const [title, own, dependency] = trace().split('\n');
    app.write({ 'app.log': `started\n${trace()}\n` });
    expect(app.bin(['blame', 'app.log'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: [
        'started',
        title,
        own,
        ...expected.map((note) => `        ${note}`),
        dependency,
        '',
      ].join('\n'),
    });
  });

  it.each<[string, () => string | Uint8Array]>([
    ['colours and links', () => trace({ format: 'color', permalinks: true })],
    ['a prefix on each line', () => trace().replace(/^/gm, '12:00:01 started at boot | ')],
    ['a stack inside JSON', () => JSON.stringify({ level: 50, err: { stack: trace() } })],
    ['JSON inside JSON', () => JSON.stringify({ log: `${JSON.stringify({ stack: trace() })}\n` })],
    [
      'JSON that ends in a link',
      () => JSON.stringify({ stack: trace({ permalinks: true }).split('\n', 2).join('\n') }),
    ],
    [
      'a prefix before a nameless frame',
      () => `seen at noon |     at src/é (b).js:2:3 [git: ${tagged}]`,
    ],
    ['the JSON form', () => trace({ format: 'json' })],
    ['pretty JSON', () => JSON.stringify({ err: { stack: trace() } }, undefined, 2)],
    [
      'the JSON form, pretty',
      () => JSON.stringify(JSON.parse(trace({ format: 'json' })), undefined, 2),
    ],
    [
      'pino-pretty',
      () => prettyFactory({ colorize: true })({ level: 50, err: { stack: trace() } }),
    ],
    [
      'a stack that pino-pretty does not know',
      () => prettyFactory({})({ level: 50, job: { trace: trace() } }),
    ],
    [
      "winston's prettyPrint",
      () => inspect({ stack: trace({ permalinks: true }) }, { colors: true }),
    ],
    [
      'an inspected string on one line',
      () => inspect({ stack: trace() }, { breakLength: Infinity }),
    ],
    ['an inspected error', () => `${trace().split('\n', 2).join('\n')} {\n  code: 1\n}`],
    ['logfmt', () => `level=error msg="it's late" stack=${JSON.stringify(trace())} id=7`],
    ['UTF-16 with CRLF', () => Buffer.from(`\ufeff${trace().replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a blob hash', () => `at src/é (b).js:2:3 [git blob: ${blob}]`],
    ['a tag name', () => 'at src/é (b).js:2:3 [Revision: v1.0]'],
    ['a path of another machine', () => `at /srv/app/src/é (b).js:2:3 [git: ${tagged}]`],
  ])('reads %s', (_, log) => {
    expect(notes(app.cli(['blame'], log()).stdout)).toEqual(expected);
  });

  it('finds the file from the top of a monorepo', () => {
    expect(notes(repository.bin(['blame'], trace()).stdout)).toEqual(expected);
  });

  it('says what it cannot find, and goes on', () => {
    const log = [
      'src/é (b).js:2:3 [git: 0000000]',
      `gone.js:1:1 [git: ${tagged}]`,
      `src/é (b).js:99:1 [git: ${tagged}]`,
      'src/é (b).js:2:3 [svn: 4]',
      `src/é (b).js:2:3 [git: ${tagged}+dirty]`,
    ];
    expect(
      notes(app.cli(['blame'], log.map((frame) => `    at ${frame}`).join('\n')).stdout),
    ).toEqual([
      expect.stringContaining('git fetch'),
      `? gone.js is not in commit ${tagged}`,
      expect.stringContaining('has only 2 lines'),
      '? this is a checkout of git',
      ...expected,
      expect.stringContaining('uncommitted changes'),
    ]);
  });

  it('takes no text of the log for an option', () => {
    const log = `at --help:1:1 [git: ${tagged}]\nat a.js:1:1 [git: --output=made]\nat a.js:1:1 [Revision: --output=made]\nat --output=made:1:1 [git: ${tagged}]`;
    const found = notes(app.cli(['blame'], log).stdout);
    expect(found.map((note) => note[0])).toEqual(['>', first[0], '?', '?', '?']);
    expect([app.at('made'), repository.at('made')].filter(existsSync)).toEqual([]);
  });

  it('names a legacy code page as the cause', () => {
    expect(app.cli(['blame'], Buffer.from(trace(), 'latin1')).stderr).toContain(
      'LOG_ENCODING: Line 2',
    );
  });

  it('blames inside a submodule', () => {
    const outer = Project.git();
    outer.git('submodule', 'add', repository.path, 'vendor');
    outer.commit();
    expect(
      notes(outer.cli(['blame'], `at vendor/app/src/é (b).js:2:3 [git: ${tagged}]`).stdout),
    ).toEqual(expected);
  });
});

it.runIf(hasProgram('svnadmin', 'subversion'))('blames in svn, also a file since deleted', () => {
  const project = Project.svn();
  project.svnCommit(
    { '-é@x.js': 'one\nthrow old;\n', 'gone.js': 'gone\n' },
    'Add the cart\n\nBody',
  );
  project.svnCommit({ '-é@x.js': 'ONE\nthrow old;\n' });
  project.svn('delete', 'gone.js');
  project.svnCommit({ '-é@x.js': 'ONE\nthrow newer;\n' });
  const log = [
    '-é@x.js:2:1 [svn: 2]',
    'gone.js:1:1 [Revision: 1]',
    'gone.js:5:1 [svn: 1]',
    'gone.js:1:1 [svn: --help]',
  ];
  const change = expect.stringMatching(/^r1 tester, \d{4}-\d\d-\d\d: Add the cart$/);
  expect(
    notes(
      project.cli(
        ['blame'],
        log.map((frame) => `    at f (${frame.replace(' [', ') [')}`).join('\n'),
      ).stdout,
    ),
  ).toEqual([
    '> throw old;',
    change,
    '> gone',
    change,
    '? gone.js has no line 5 in r1',
    '? --help is not an svn revision',
  ]);
});
