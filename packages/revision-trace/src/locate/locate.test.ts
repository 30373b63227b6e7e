import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { errorAt, Project } from '../fixtures/project.ts';
import { renderStack } from '../index.ts';

function line(project: Project, file: string) {
  return renderStack(errorAt(`${project.at(file)}:1:1`), { root: project.path }).split(
    '\n    at ',
  )[1];
}

describe('dependencies', () => {
  const pnpm = 'node_modules/.pnpm';
  const project = new Project().write({
    'node_modules/a/package.json': '\ufeff{ "name": "a", "version": "1.0.0" }',
    'node_modules/a/dist/package.json': '{ "type": "module" }',
    'node_modules/a/node_modules/@s/b/package.json': '{ "name": "@s/b", "version": "2.0.0" }',
    'node_modules/broken/package.json': '{',
    [`${pnpm}/c@file+c.tgz/node_modules/c/package.json`]: '{ "name": "c", "version": "3.0.0" }',
  });

  it.each([
    ['node_modules/a/dist/x.js', 'node_modules/a/dist/x.js:1:1 [a@1.0.0]'],
    ['node_modules/a/node_modules/@s/b/x.js', 'node_modules/@s/b/x.js:1:1 [@s/b@2.0.0]'],
    ['node_modules/broken/x.js', 'node_modules/broken/x.js:1:1'],
    [`${pnpm}/c@file+c.tgz/node_modules/c/x.js`, 'node_modules/c/x.js:1:1 [c@3.0.0]'],
    [
      `${pnpm}/@s+d@4.0.0-rc.1_e@5.0.0/node_modules/@s/d/x.js`,
      'node_modules/@s/d/x.js:1:1 [@s/d@4.0.0-rc.1]',
    ],
  ])('tags %s', (file, expected) => {
    expect(line(project, file)).toBe(expected);
  });
});

describe('source maps', () => {
  const map = (mappings: string, source = 'a.ts') =>
    JSON.stringify({ version: 3, sources: [source], names: [], mappings });
  const code = 'x\n//# sourceMappingURL=a.js.map\n';

  it.each([
    ['a clean map', map('AACA')],
    ['a byte-order mark', `\ufeff${map('AACA')}`],
    ['UTF-16', Buffer.from(`\ufeff${map('AACA')}`, 'utf16le')],
    [
      'sections',
      `{"version":3,"sections":[{"offset":{"line":0,"column":0},"map":${map('AACA')}}]}`,
    ],
  ])('follows %s', (_, content) => {
    expect(
      line(
        new Project().write({ 'a.js': code.replaceAll('\n', '\r\n'), 'a.js.map': content }),
        'a.js',
      ),
    ).toBe('a.ts:2:1');
  });

  it.each([
    ['is missing', {}],
    ['is cut short', { 'a.js.map': '{"version":3,"sour' }],
    ['has the wrong shape', { 'a.js.map': '{"sources":1,"mappings":2}' }],
    ['names no such source', { 'a.js.map': map('AKCA') }],
    ['is a folder', { 'a.js.map/x': '' }],
    [
      'is only mentioned in the code',
      { 'a.js': `\`${code.replace('a.js', 'b.js')}\`;`, 'b.js.map': map('AACA') },
    ],
    ['is left over from longer code', { 'a.js': 'x', 'a.js.map': map('AACA;;;UACA') }],
  ])('keeps the frame as it is where the map %s', (_, files) => {
    expect(line(new Project().write({ 'a.js': code, ...files }), 'a.js')).toBe('a.js:1:1');
  });

  it.each([
    ['lib/a.ts', 'lib/a.ts:2:1'],
    ['../../src/a.ts', 'a.js:1:1'],
    ['../q/a.js', 'a.js:1:1'],
    ['node_modules/q/a.js', 'a.js:1:1'],
  ])('follows a package only within its folder, given %s', (source, place) => {
    const project = new Project().write({
      'node_modules/p/package.json': '{ "name": "p", "version": "1.0.0" }',
      'node_modules/q/package.json': '{ "name": "q", "version": "2.0.0" }',
      'node_modules/p/a.js': code,
      'node_modules/p/a.js.map': map('AACA', source),
    });
    expect(line(project, 'node_modules/p/a.js')).toBe(`node_modules/p/${place} [p@1.0.0]`);
  });

  it.each([[[]], [['--enable-source-maps']]])(
    'maps a file compiled in place once, given %j',
    (flags) => {
      const project = new Project().write({
        'a.js': `console.log(require('@injectpoint/revision-trace').renderStack(new Error()));\n\n//# sourceMappingURL=a.js.map`,
        'a.js.map': map('AACA;AACA', 'a.js'),
      });
      expect(project.node([...flags, 'a.js']).stdout.split('\n')[1]).toContain('(a.js:2:1)');
    },
  );
});

it('gives minified frames the names that the same code has unminified', () => {
  const project = new Project().write({
    'main.js': `function Router() {}
      Router.prototype.dispatch = function (task) { return [task()]; };
      class Cart { add() { return [new Router().dispatch(callback)]; } }
      const callback = () => { function unused() { return 1; } globalThis.kept = unused; return [inner()]; };
      async function outer() { const text = \`\${[1].map(() => ({}))}\`; return [text, new Cart().add()]; }
      function inner() { return [1].map(() => console.log(require('@injectpoint/revision-trace').renderStack(new Error()))); }
      outer();`,
  });
  const names = (minify: boolean) => {
    const build = { bundle: true, packages: 'external', sourcemap: true, minify } as const;
    buildSync({
      ...build,
      platform: 'node',
      format: 'iife',
      entryPoints: [project.at('main.js')],
      outfile: project.at('out.js'),
    });
    return project
      .node(['out.js'])
      .stdout.match(/(?<=at )\S+(?= \(main)/g)
      ?.slice(0, 5);
  };
  const expected = ['inner', 'callback', 'Router.dispatch', 'Cart.add', 'outer'];
  expect([names(false), names(true)]).toEqual([expected, expected]);
  expect(project.read('out.js')).not.toContain('Router');
});
