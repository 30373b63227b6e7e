import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorAt, withFrames } from '../fixtures/project.ts';
import { parseStack } from '../index.ts';

const parse = (frame: string) => parseStack(errorAt(frame))[0];
const at = (file: string, functionName?: string, async = false) => ({
  functionName,
  file,
  line: 1,
  column: 2,
  async,
});

describe('one frame', () => {
  it.each([
    ['f (/a (b)/c.js:1:2)', at('/a (b)/c.js', 'f')],
    ['/a (b)/c.js:1:2', at('/a (b)/c.js')],
    ['f (/a (b/c.js:1:2)', at('/a (b/c.js', 'f')],
    ['f (/a b)/c.js:1:2)', at('/a b)/c.js', 'f')],
    ['f (src/a (b)/c.js:1:2)', at('src/a (b)/c.js', 'f')],
    ['GET (/users) (/a.js:1:2)', at('/a.js', 'GET (/users)')],
    ['async file:///a/b.mjs:1:2', at('/a/b.mjs', undefined, true)],
    ['async A.m [as n] (/a.js:1:2)', at('/a.js', 'A.m [as n]', true)],
    ['async (/a.js:1:2)', at('/a.js', 'async')],
    ['new A (/a.js:1:2)', at('/a.js', 'new A')],
    ['file:///a/b.mjs?v=3:1:2', at('/a/b.mjs')],
    ['file:///C:/a%20b/c.js:1:2', at('C:\\a b\\c.js')],
    ['f (C:\\Program Files (x86)\\c.js:1:2)', at('C:\\Program Files (x86)\\c.js', 'f')],
    ['f (\\\\server\\share\\c.js:1:2)', at('\\\\server\\share\\c.js', 'f')],
    ['file://server/share/c.js:1:2', at('\\\\server\\share\\c.js')],
    ['f (/a%20b.js:1:2)', at('/a%20b.js', 'f')],
    ['f (node:internal/timers:1:2)', at('node:internal/timers', 'f')],
    ['async Promise.all (index 0)', { functionName: 'Promise.all', async: true }],
    ['Array.map (<anonymous>)', { functionName: 'Array.map', async: false }],
    [
      'eval (eval at f (/a (b)/c.js:1:2), <anonymous>:3:4)',
      { ...at('/a (b)/c.js', 'eval'), eval: { line: 3, column: 4 } },
    ],
    [
      'h (eval at g (eval at f (/a.js:1:2)), <anonymous>:3:4)',
      { ...at('/a.js', 'h'), eval: { line: 3, column: 4 } },
    ],
  ])('reads %s', (frame, expected) => {
    expect(parse(frame)).toEqual(expected);
  });

  const segment = fc.stringMatching(/^[a-zé本][a-zé本 ()[\]%#@.,-]{0,8}[a-z)]$/u);
  const segments = fc.array(segment, { minLength: 1, maxLength: 4 });
  const location = segments.chain((parts) => {
    const [posix, windows] = [`/${parts.join('/')}.js`, `${parts.join('\\')}.js`];
    return fc.constantFrom(
      [posix, posix],
      [pathToFileURL(posix).href, posix],
      [`C:\\${windows}`, `C:\\${windows}`],
      [pathToFileURL(`C:\\${windows}`, { windows: true }).href, `C:\\${windows}`],
      [`\\\\host\\${windows}`, `\\\\host\\${windows}`],
    );
  });
  const name = fc.constantFrom(
    undefined,
    'f',
    'new A',
    'A.m [as n]',
    'Object.<anonymous>',
    'get x',
    'a (b)',
  );
  const number = fc.integer({ min: 1, max: 9_999_999 });

  it('reads back whatever V8 would print', async () => {
    const property = fc.property(
      name,
      location,
      number,
      number,
      fc.boolean(),
      (functionName, [printed, file], line, column, async) => {
        const place = `${printed}:${line}:${column}`;
        const frame = `${async ? 'async ' : ''}${functionName ? `${functionName} (${place})` : place}`;
        expect(parse(frame)).toEqual({ functionName, file, line, column, async });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 2_000 });
  });

  it('agrees with V8 itself, for plain and evaluated code', async () => {
    const property = fc.property(location, ([filename, file]) => {
      const [plain, evaluated] = runInThisContext(
        `(function f() { return [new Error(), eval('eval("\\\\n new Error()")')] })()`,
        { filename },
      );
      expect(parseStack(plain)[0]).toMatchObject({ functionName: 'f', file, line: 1, column: 25 });
      expect(parseStack(evaluated)[0]).toMatchObject({
        file,
        line: 1,
        eval: { line: 2, column: 2 },
      });
    });
    // Vitest's own formatter rewrites some locations.
    const { prepareStackTrace } = Error as { prepareStackTrace?: unknown };
    Object.assign(Error, { prepareStackTrace: undefined });
    try {
      await fc.assert(property, { seed: 2, numRuns: 200 });
    } finally {
      Object.assign(Error, { prepareStackTrace });
    }
  });
});

describe('a whole stack', () => {
  const fake = '    at fake (/f.js:1:1)';

  it('takes no line of the message for a frame', async () => {
    const line = fc.oneof(
      fc.constantFrom(fake, '', 'Error: x', '    at real (/r.js:1:2)', '\r'),
      fc.string(),
    );
    const property = fc.property(fc.array(line), (lines) => {
      const error = withFrames(new Error(lines.join('\n')), 'real (/r.js:1:2)');
      expect(parseStack(error)).toEqual([at('/r.js', 'real')]);
    });
    await fc.assert(property, { seed: 3, numRuns: 1_000 });
  });

  it('does so after the message was changed', () => {
    const error = withFrames(new Error(`first\n${fake}`), 'real (/r.js:1:2)');
    error.message = `while ordering: ${error.message}`;
    expect(parseStack(error)).toEqual([at('/r.js', 'real')]);
  });

  it('reads a stack given as text, with either line ending', () => {
    const text = `Error: a\r\n${fake}\r\nb\r\n    at real (/r.js:1:2)\r\n`;
    expect(parseStack(text)).toEqual([at('/r.js', 'real')]);
  });

  it.each([undefined, null, 7, {}, { stack: 7 }])('finds no frames in %o', (value) => {
    expect(parseStack(value)).toEqual([]);
  });

  // Each would take minutes, far past the test's limit, if the time were quadratic.
  it.each([' (', ')', ':1', ' ', 'a', 'eval at f (', '\n    at x'])(
    'gets through a long run of %j',
    (piece) => {
      const run = piece.repeat(300_000);
      expect(parseStack(`Error\n    at f (${run}), x)`).length).toBeGreaterThan(0);
    },
  );
});
