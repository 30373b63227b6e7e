import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { runInNewContext } from 'node:vm';
import { collectGarbage } from '@injectpoint/test-support';
import * as fc from 'fast-check';
import VError from 'verror';
import { describe, expect, it } from 'vitest';
import { errorAt, PACKAGE, Project, withFrames } from '../fixtures/project.ts';
import { warningsOf } from '../fixtures/warnings.ts';
import { createRenderer, type RenderOptions, renderStack } from '../index.ts';

const manifest = new URL('../fixtures/data/manifest-v1.json', import.meta.url);
const root = fileURLToPath(new URL('.', manifest));
const COMMIT = '1a2b3c4d5e6f1a2b3c4d5e6f1a2b3c4d5e6f1a2b';
const render = (error: unknown, options: RenderOptions = {}) =>
  renderStack(error, { manifest, ...options });
const frames = (...names: string[]) => names.map((name) => `${name} (/${name}.js:1:1)`);

describe('forms', () => {
  const error = errorAt(
    `async checkout (${root}src/cart.ts:40:3)`,
    `${root}src/edited.ts:1:2`,
    `old (${root}src/old.ts:1:2)`,
    `eval (eval at <anonymous> (${root}legacy/tax.js:1:2), <anonymous>:3:4)`,
    `handle (${root}node_modules/router/index.js:435:11)`,
    `unknown (${root}constructor:1:2)`,
    'async Promise.all (index 0)',
    'listOnTimeout (node:internal/timers:1:2)',
  );

  it('renders from a manifest of format version 1', () => {
    expect(render(error)).toBe(`Error: boom
    at async checkout (src/cart.ts:40:3) [git: 1a2b3c4]
    at src/edited.ts:1:2 [git: 2b3c4d5+dirty]
    at old (src/old.ts:1:2) [git build: fffffff]
    at eval (eval at <anonymous> (legacy/tax.js:1:2), <anonymous>:3:4) [svn: 42]
    at handle (node_modules/router/index.js:435:11) [router@2.2.0]
    at unknown (constructor:1:2)
    at async Promise.all (index 0)
    at listOnTimeout (node:internal/timers:1:2)`);
  });

  it('colours the same text', () => {
    const coloured = render(error, { format: 'color' });
    expect(coloured).toContain('\x1b[33m[git: 1a2b3c4]\x1b[39m');
    expect(stripVTControlCharacters(coloured)).toBe(render(error));
  });

  it('gives JSON with whole hashes', () => {
    const json = JSON.parse(render(error, { format: 'json' }));
    expect(json).toMatchObject({ name: 'Error', message: 'boom' });
    expect(json.frames[0]).toEqual({
      functionName: 'checkout',
      file: 'src/cart.ts',
      line: 40,
      column: 3,
      async: true,
      tag: 'git: 1a2b3c4',
      revision: COMMIT,
    });
  });

  it.each([
    [true, `https://github.com/example/shop/blob/${COMMIT}/shop/src/a%20(b).ts#L4`],
    ['gitlab', `https://github.com/example/shop/-/blob/${COMMIT}/shop/src/a%20(b).ts#L4`],
    ['bitbucket', `https://github.com/example/shop/src/${COMMIT}/shop/src/a%20(b).ts#lines-4`],
    [
      'https://code.test/{path}?r={revision}#{line}',
      `https://code.test/shop/src/a%20(b).ts?r=${COMMIT}#4`,
    ],
  ])('links with permalinks: %s, but not to a changed file', (permalinks, link) => {
    const lines = render(errorAt(`${root}src/a (b).ts:4:1`, `${root}src/edited.ts:1:2`), {
      permalinks,
    }).split('\n');
    expect(lines.slice(1)).toEqual([
      `    at src/a (b).ts:4:1 [git: 1a2b3c4] ${link}`,
      '    at src/edited.ts:1:2 [git: 2b3c4d5+dirty]',
    ]);
  });

  it('keeps what the header adds, a changed message, and text appended to the stack', () => {
    const coded = Object.assign(new TypeError('bad'), { stack: 'TypeError [ERR_X]: bad' });
    expect(render(coded)).toBe('TypeError [ERR_X]: bad');
    expect(render(Object.assign(errorAt(), { message: 'in cart: boom' }))).toBe(
      'Error: in cart: boom\nError: boom',
    );
    const joined = errorAt(...frames('a'));
    joined.stack += `\nFrom previous event:\n    at ${root}src/cart.ts:1:1`;
    expect(render(joined)).toMatch(/\(\/a.js:1:1\)\nFrom previous event:\n.*\[git: 1a2b3c4\]$/);
  });

  it('leaves a frame quoted in the message untagged', () => {
    const error = withFrames(new Error(`no\n    at fake (${root}src/cart.ts:1:1)`), ...frames('a'));
    expect(render(error)).toBe(error.stack);
  });

  it('spells out terminal controls', () => {
    expect(render(withFrames(new Error('a\x1b[2J\rb'), 'f\x07 (/a.js:1:1)'))).toBe(
      'Error: a\\x1b[2J\\x0db\n    at f\\x07 (/a.js:1:1)',
    );
  });
});

describe('related errors', () => {
  it('folds shared frames, also where V8 cut the stacks at different depths', () => {
    const cause = withFrames(new Error('inner'), ...frames('x', 'y', 'b', 'c'));
    const member = withFrames(new RangeError('member', { cause: 'text' }), ...frames('z', 'd'));
    const error = withFrames(
      new AggregateError([member, 7], 'outer', { cause }),
      ...frames('a', 'b', 'c', 'd'),
    );
    expect(render(error).split('\n').slice(5).join('\n')).toBe(`  Error 1: RangeError: member
      at z (/z.js:1:1)
      ... 1 shared frame
  Caused by: text
  Error 2: 7
Caused by: Error: inner
    at x (/x.js:1:1)
    at y (/y.js:1:1)
    ... 2 shared frames`);
  });

  it('shows both errors of a SuppressedError', () => {
    const error = Object.assign(new Error('in disposal'), {
      name: 'SuppressedError',
      error: new Error('close failed'),
      suppressed: new Error('query failed'),
    });
    expect(render(error).match(/Error \d: .*/g)).toEqual([
      'Error 1: Error: close failed',
      'Error 2: Error: query failed',
    ]);
  });

  it("follows a VError's cause and a MultiError's members, and calls no other function", () => {
    const titles = (error: unknown) => render(error).match(/^ *(?:Caused by|Error \d).*/gm);
    expect(titles(new VError(new VError(new Error('disk full'), 'write'), 'save'))).toEqual([
      'Caused by: VError: write: disk full',
      'Caused by: Error: disk full',
    ]);
    expect(titles(new VError('alone'))).toBeNull();
    expect(titles(new VError.MultiError([errorAt(), new Error('b')]))).toContain(
      '  Error 2: Error: b',
    );
    expect(titles(new Error('a', { cause: () => 'called' }))).toEqual([
      expect.stringContaining('Function'),
    ]);
  });

  it('marks a cycle, and only a cycle', () => {
    const twice = errorAt();
    const error = withFrames(new AggregateError([twice, twice], 'all'));
    error.cause = error;
    expect(render(error)).toBe(
      'AggregateError: all\n  Error 1: Error: boom\n  Error 2: Error: boom\nCaused by: [Circular: AggregateError: all]',
    );
  });

  it('bounds depth, width, frames and message', () => {
    const endless = (): object => ({
      stack: 'Error\n    at /a.js:1:1',
      get cause() {
        return endless();
      },
    });
    expect(render(endless()).match(/Caused by/g)).toHaveLength(31);
    expect(render(endless())).toMatch(/\.\.\. 1 more error$/);
    expect(render(new AggregateError(Array(100_000).fill(1)))).toMatch(/\.\.\. 99901 more errors$/);
    expect(render(errorAt(...Array(1_000).fill('/a.js:1:1')))).toMatch(/\.\.\. 800 more frames$/);
    expect(render(withFrames(new Error('x'.repeat(1e6)), ...frames('a')))).toMatch(
      /^Error: x{32000,33000}\.\.\. \(\d+ more characters\)\n {4}at a /,
    );
  });
});

describe('whatever is thrown', () => {
  const fail = () => {
    throw new Error('trap');
  };
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const getters = Object.fromEntries(
    ['stack', 'message', 'name', 'cause', 'errors', 'code'].map((key) => [key, { get: fail }]),
  );

  it.each(
    [
      ['undefined', undefined, 'undefined'],
      ['a string', 'out of stock', 'out of stock'],
      ['a symbol', Symbol('s'), 'Symbol(s)'],
      ['a bigint', 1n, '1n'],
      ['an object', { status: 404 }, '{ status: 404 }'],
      ['a missing stack', Object.assign(new Error('bare'), { stack: undefined }), 'Error: bare'],
      ['a frozen error', Object.freeze(errorAt()), 'Error: boom'],
      ['throwing getters', Object.defineProperties(new Error(), getters), 'Error'],
      [
        'a throwing inspector',
        { [Symbol.for('nodejs.util.inspect.custom')]: fail },
        '[unreadable value]',
      ],
      [
        'an error of another realm',
        withFrames(runInNewContext('new TypeError("far")')),
        'TypeError: far',
      ],
    ].map(([name, value, text]) => ({ name, text, get: () => value })),
  )('renders $name', ({ get, text }) => {
    expect(render(get())).toBe(text);
  });

  it('renders a revoked proxy', () => {
    expect(
      render(Object.assign(errorAt(), { cause: revoked.proxy, errors: revoked.proxy })),
    ).toMatch(/^Error: boom\nCaused by: .*Revoked/);
  });

  it('renders any fields as valid JSON', async () => {
    const any = fc.anything({ withBigInt: true, withNullPrototype: true });
    const error = fc.record({
      name: any,
      message: any,
      stack: fc.oneof(
        any,
        fc.string().map((text) => `E\n at ${text}:1:1`),
      ),
      cause: any,
      errors: any,
      code: any,
    });
    const property = fc.property(error, (fields) => {
      expect(
        JSON.parse(render(Object.assign(new AggregateError([]), fields), { format: 'json' })).name,
      ).toBeTypeOf('string');
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('changes nothing, and runs where it may start no process', () => {
    const project = new Project().write({
      'main.mjs': `import assert from 'node:assert';
        import { moduleRevision, renderStack } from '@injectpoint/revision-trace';
        const value = Error.prepareStackTrace;
        let writes = 0;
        Object.defineProperty(Error, 'prepareStackTrace', { get: () => value, set: () => writes++ });
        moduleRevision('5');
        const error = new Error('boom', { cause: new Error('inner') });
        const before = Object.getOwnPropertyDescriptors(error);
        const { stack } = error;
        console.log(renderStack(error).split('\\n')[1], writes, error.stack === stack);
        assert.deepStrictEqual(Object.getOwnPropertyDescriptors(error), before);`,
    });
    expect(project.node(['--permission', '--allow-fs-read=*', 'main.mjs'])).toMatchObject({
      status: 0,
      stdout: '    at main.mjs:7:23 [Revision: 5] 0 true\n',
    });
  });

  it('runs where it may read only its own folders', () => {
    const project = new Project().write({
      'revisions.json': readFileSync(manifest),
      'main.mjs': `import { renderStack } from '${pathToFileURL(PACKAGE).href}dist/index.js';
        console.log(renderStack({ stack: 'Error\\n    at ' + process.cwd() + '/src/cart.ts:1:1' }));`,
    });
    const readable = [project.path, join(PACKAGE, '../..')].map(
      (path) => `--allow-fs-read=${path}`,
    );
    expect(project.node(['--permission', ...readable, 'main.mjs']).stdout).toBe(
      'Error\n    at src/cart.ts:1:1 [git: 1a2b3c4]\n',
    );
  });

  // This would take minutes, far past the test's limit, if every folder of each path were searched.
  it('gets through very deep paths', () => {
    for (const round of [1, 2, 3]) {
      const error = errorAt(
        ...Array.from({ length: 200 }, (_, index) => `/${round}-${index}${'/a'.repeat(2_000)}:1:1`),
      );
      expect(renderStack(error)).toBe(error.stack);
    }
  });

  it('holds on to neither old frames nor the stacks they came from', async () => {
    const renderer = createRenderer({ manifest: false });
    await collectGarbage();
    const before = process.memoryUsage().heapUsed;
    for (let index = 0; index < 60_000; index++)
      renderer.render(errorAt(`${'f'.repeat(500)} (node:a:${index}:1)`));
    for (let index = 0; index < 100; index++)
      renderer.render(withFrames(new Error('x'.repeat(1e6)), `function (node:large:${index}:1)`));
    await collectGarbage();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(30e6);
    expect(renderer.render(errorAt())).toBe('Error: boom');
  });
});

describe('options', () => {
  it.each([
    { format: 'colour' },
    { permalinks: 'gitub' },
    { permalinks: '{url}/{file}' },
    { root: 1 },
    { sources: [{}] },
  ])('refuses %j at set-up', (options) => {
    expect(() => createRenderer(options as never)).toThrow(
      expect.objectContaining({ code: 'REVISION_TRACE_BAD_OPTION' }),
    );
  });

  it('makes renderStack warn once, and render all the same', async () => {
    const twice = () =>
      [1, 2].forEach(() =>
        expect(render(errorAt(), { format: 'html' as never })).toBe('Error: boom'),
      );
    expect(await warningsOf(twice)).toEqual(['REVISION_TRACE_BAD_OPTION']);
  });
});
