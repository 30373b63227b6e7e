import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compile, hasProgram } from '@injectpoint/test-support';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { Project } from '../fixtures/project.ts';
import { describeWithGit } from '../fixtures/with-git.ts';
import { createRenderer, renderStack, Revision } from '../index.ts';

const IMPORT = `import { moduleRevision, renderStack, Revision } from '@injectpoint/revision-trace';`;

const SOURCES = {
  '.gitignore': 'dist\nout\ntsconfig.json\nrevisions.json\n',
  'package.json': '{ "type": "module" }',
  'src/shapes.ts': `${IMPORT}
@Revision('$Revision: 1 $')
export class A<T extends { a: 1 } = { a: 1 }> {
  text = '}' + \`}\${/[}]/.source}\`;
  m(_?: T) { throw new Error('inherited'); }
  static s() { throw new Error('static'); }
  async a() { await null; throw new Error('async'); }
}
export function between() { throw new Error('between'); }
@Revision('$Rev: 2 $')
export class B extends A<{ a: 1 }> {
  constructor(fail = false) { super(); if (fail) throw new Error('constructor'); }
  c() { [1].forEach(() => { throw new Error('callback'); }); }
}
export class Plain { m() { throw new Error('undecorated'); } }
@Revision('$Revision$')
export class Unexpanded { m() { throw new Error('unexpanded'); } }
@Revision('3')
export class Field { x = (() => { throw new Error('field'); })(); }
function wrap<T extends new (...args: any[]) => object>(Base: T, _?: unknown) { return class extends Base {}; }
@Revision('4') @wrap
export class Wrapped { m() { throw new Error('wrapped'); } }
@Revision('5')
export class Moved {
  static arrow = () => { throw new Error('arrow'); };
  static self = Moved;
  #hidden() { throw new Error('private'); }
  m() { this.#hidden(); }
}
export function after() { throw new Error('after'); }
`,
  'src/other.ts': `${IMPORT}
@Revision('$Revision: 9 $')
export class A { m() { throw new Error('namesake'); } }
export class Manual { m() { throw new Error('manual'); } }
Revision('8')(Manual);
moduleRevision('v7');
export function free() { throw new Error('module'); }
`,
  'src/main.ts': `${IMPORT}
import * as other from './other.js';
import { A, after, B, between, Field, Moved, Plain, Unexpanded, Wrapped } from './shapes.js';
const calls = [
  () => new B().m(), () => B.s(), () => new A().a(), between, () => new B(true), () => new B().c(),
  () => new Plain().m(), () => new Unexpanded().m(), () => new Field(),
  () => new other.A().m(), () => new other.Manual().m(), other.free, () => new Wrapped().m(),
  Moved.arrow, () => new Moved().m(), after,
];
void (async () => {
  for (const call of calls) {
    try { await call(); } catch (error) { console.log(renderStack(error).split('\\n', 2).join('')); }
  }
})();
`,
};

describeWithGit('a program, however it is built and run', () => {
  const project = Project.git();
  let expected: string[];

  beforeAll(() => {
    const git = `git: ${project.commit(SOURCES)}`;
    const row = (name: string, file: 'src/shapes.ts' | 'src/other.ts', tag: string) => {
      const lines = SOURCES[file].split('\n');
      const index = lines.findIndex((line) => line.includes(`'${name}'`));
      return `${name} ${file}:${index + 1}:${lines[index]!.indexOf('new Error') + 1} [${tag}]`;
    };
    expected = [
      row('inherited', 'src/shapes.ts', 'Revision: 1'),
      row('static', 'src/shapes.ts', 'Revision: 1'),
      row('async', 'src/shapes.ts', 'Revision: 1'),
      row('between', 'src/shapes.ts', git),
      row('constructor', 'src/shapes.ts', 'Revision: 2'),
      row('callback', 'src/shapes.ts', 'Revision: 2'),
      row('undecorated', 'src/shapes.ts', git),
      row('unexpanded', 'src/shapes.ts', git),
      row('field', 'src/shapes.ts', 'Revision: 3'),
      row('namesake', 'src/other.ts', 'Revision: 9'),
      row('manual', 'src/other.ts', 'Revision: 8'),
      row('module', 'src/other.ts', 'Revision: v7'),
      row('wrapped', 'src/shapes.ts', 'Revision: 4'),
      row('arrow', 'src/shapes.ts', 'Revision: 5'),
      row('private', 'src/shapes.ts', 'Revision: 5'),
      row('after', 'src/shapes.ts', git),
    ];
  });

  function topFrames(where: Project, args: string[]) {
    const { stdout, stderr } = where.node(args);
    expect(stderr).toBe('');
    return stdout
      .trim()
      .split('\n')
      .map((line) => line.replace(/^Error: (\w+) +at (?:.*\()?([^()]+?)\)? \[/, '$1 $2 ['));
  }

  const tsc = (options: object) => () => {
    const base = {
      types: [],
      lib: ['es2024', 'esnext.disposable', 'dom'],
      rootDir: 'src',
      outDir: 'dist',
    };
    expect(compile(project.path, { ...base, ...options })).toBe('');
  };
  const esbuild = (format: 'esm' | 'cjs', experimentalDecorators: boolean) => () => {
    buildSync({
      entryPoints: [project.at('src/main.ts')],
      outfile: project.at(`dist/main.${format === 'esm' ? 'js' : 'cjs'}`),
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
      bundle: true,
      minify: true,
      sourcemap: true,
      platform: 'node',
      target: 'node22',
      format,
    });
  };

  it.each([
    ['tsc', 'main.js', tsc({ sourceMap: true })],
    [
      'tsc with standard decorators and inline maps',
      'main.js',
      tsc({ inlineSourceMap: true, experimentalDecorators: false }),
    ],
    ['a minified bundle', 'main.js', esbuild('esm', true)],
    ['a minified CommonJS bundle with standard decorators', 'main.cjs', esbuild('cjs', false)],
  ])('%s, moved away from its sources', (_, entry, build) => {
    build();
    project.cli(['manifest', '--out', 'dist/revisions.json']);
    const server = project.deploy('dist', 'package.json');
    expect(topFrames(server, [`dist/${entry}`])).toEqual(expected);
    expect(topFrames(server, ['--enable-source-maps', `dist/${entry}`])).toEqual(expected);
    expect(topFrames(new Project(), [server.at(`dist/${entry}`)])).toEqual(expected);
  });

  it.each([true, false])('tsx, with experimentalDecorators %s', (experimentalDecorators) => {
    project.write({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { experimentalDecorators, target: 'es2023' },
      }),
    });
    project.manifest();
    const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
    expect(topFrames(project, ['--import', tsx, 'src/main.ts'])).toEqual(expected);
  });

  it('tells classes apart in a bundle that has no map', () => {
    esbuild('esm', true)();
    const tags = topFrames(project.deploy('dist/main.js', 'package.json'), ['dist/main.js']).map(
      (line) => /\[Revision: (\w+)/.exec(line)?.[1],
    );
    expect([tags[0], tags[4], tags[8], tags[9], tags[10]]).toEqual(['1', '2', '3', '9', '8']);
  });
});

describe('keywords', () => {
  function tagOf(text: string | undefined) {
    @Revision(text)
    class Example {
      static fail() {
        return new Error();
      }
    }
    return createRenderer({ manifest: false }).describe(Example.fail()).frames[0]?.tag;
  }
  const hash = '1a2b3c4d5e'.repeat(4);

  it.each([
    ['$Revision: 42 $', 'Revision: 42'],
    ['$Rev: 43 $', 'Revision: 43'],
    ['$LastChangedRevision: 44 $', 'Revision: 44'],
    ['$Id: chapter 2 notes.ts 148 2006-07-28 21:30:43Z sally $', 'Revision: 148'],
    ['$Id: a.ts,v 1.4 2001/01/01 12:00:00 joe Exp $', 'Revision: 1.4'],
    ['$Header: https://svn.example.com/a.ts 149 2006-07-28 21:30:43Z sally $', 'Revision: 149'],
    ['$Rev:: 45        $', 'Revision: 45'],
    ['$Id:: a.ts 150 2006-07-#$', 'Revision: 150'],
    ['$Id:: a.ts 151 20#$', 'Revision: 151'],
    ['$Date: 2006-07-28 $ $Rev: 46 $', 'Revision: 46'],
    [`$Id: ${hash} $`, 'git blob: 1a2b3c4'],
    [hash, 'git: 1a2b3c4'],
    ['2b3c4d5', 'git: 2b3c4d5'],
    ['20240506', 'Revision: 20240506'],
    ['v1 [beta]\nx', 'Revision: v1 (beta) x'],
  ])('reads %j', (text, tag) => {
    expect(tagOf(text)).toBe(tag);
  });

  it.each([
    '$Revision$',
    '$Id$',
    '$Rev::     $',
    '$Rev:: 12#$',
    '$Id:: a.ts 15#$',
    '$Format:%H$',
    '$Author: sally $',
    ' ',
    undefined,
  ])('passes over %j', (text) => {
    @Revision(text)
    class Unexpanded {
      static fail = () => new Error();
    }
    expect(renderStack(Unexpanded.fail(), { manifest: false }).split('\n')[1]).toMatch(/:\d+\)?$/);
  });

  const program = (...keywords: string[]) =>
    `${IMPORT}\n${keywords
      .map(
        (keyword, index) => `class C${index} { static e() { return new Error() } }
Revision('${keyword}')(C${index}); console.log(/\\[(.*)\\]/.exec(renderStack(C${index}.e()).split('\\n')[1])?.[1]);`,
      )
      .join('\n')}`;

  it.runIf(hasProgram('svnadmin', 'subversion'))('reads what svn expands', () => {
    const project = Project.svn();
    project.svnCommit({
      'a b.mjs': program(
        '$Revision$',
        '$Rev$',
        '$LastChangedRevision$',
        '$Id$',
        '$Header$',
        '$Rev::      $',
        `$Id::${' '.repeat(20)}$`,
      ),
    });
    project.svn('propset', 'svn:keywords', 'Revision Id Header', 'a b.mjs');
    project.svnCommit();
    expect(project.node(['a b.mjs']).stdout).toBe('Revision: 2\n'.repeat(7));
  });

  it.runIf(hasProgram('git'))('reads what git expands', () => {
    const project = Project.git();
    const commit = project.commit({
      '.gitattributes': '*.mjs ident export-subst',
      'a.mjs': program('$Id$', '$Format:%H$'),
    });
    const exported = new Project();
    project.git('archive', '--output', exported.at('a.tar'), 'HEAD');
    exported.exec('tar', 'xf', 'a.tar');
    const blob = project.git('rev-parse', 'HEAD:a.mjs').slice(0, 7);
    expect(exported.node(['a.mjs']).stdout).toBe(`git blob: ${blob}\ngit: ${commit}\n`);
  });
});

it('gives a nested class its own revision', () => {
  @Revision('outer')
  class Outer {
    static fail() {
      @Revision('inner')
      class Inner {
        static fail = () => new Error();
      }
      return Inner.fail();
    }
  }
  const [, inner, outer, test] = renderStack(Outer.fail(), { manifest: false }).split('\n');
  expect(inner).toMatch(/\[Revision: inner\]$/);
  expect(outer).toMatch(/\[Revision: outer\]$/);
  expect(test).not.toContain('[');
});

it('refuses to decorate a member', () => {
  expect(() => Revision('1')(class {}, 'order')).toThrow(
    expect.objectContaining({
      code: 'REVISION_TRACE_NOT_A_CLASS',
      message: expect.stringContaining('order'),
    }),
  );
});
