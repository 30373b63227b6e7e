import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { compile, scratchFolder } from '@injectpoint/test-support';
import log4js from 'log4js';
import { pino, stdSerializers } from 'pino';
import { describe, expect, it } from 'vitest';
import VError from 'verror';
import winston from 'winston';
import { errorAt, PACKAGE, withFrames } from '../fixtures/project.ts';
import { revisionLayout, revisionToken } from './log4js.ts';
import { revisionSerializer } from './pino.ts';
import { type FormatOptions, revisionFormat } from './winston.ts';

const options = { sources: [{ revisionOf: () => 'r1' }] };
const STACK =
  'Error: 5%d off\n    at f (/a.js:1:2) [r1]\nCaused by: Error: boom\n    at /b.js:1:2 [r1]';
const failure = () =>
  Object.assign(
    withFrames(new Error('5%d off', { cause: errorAt('/b.js:1:2') }), 'f (/a.js:1:2)'),
    { code: 'E_STOCK' },
  );
const FIELDS = { type: 'Error', message: '5%d off', stack: STACK, code: 'E_STOCK' };
/** pino adds the messages of the causes. */
const PINO_FIELDS = { ...FIELDS, message: '5%d off: boom' };
const INSPECTED = `Error: 5%d off
    at f (/a.js:1:2) [r1] {
  code: 'E_STOCK',
  [cause]: Error: boom
      at /b.js:1:2 [r1]
}`;

describe('pino', () => {
  function logged(
    value: unknown,
    serializer: (value: unknown) => unknown = revisionSerializer(options),
  ) {
    let line = '';
    pino({ serializers: { err: serializer } }, { write: (text) => (line = text) }).error(value);
    return JSON.parse(line).err;
  }

  it('logs an error, frozen or not, with its own properties', () => {
    expect(logged(failure())).toEqual(PINO_FIELDS);
    expect(logged({ err: Object.freeze(failure()) })).toEqual(PINO_FIELDS);
  });

  it('expands an error held in a property, round a cycle too', () => {
    const error = errorAt();
    Object.assign(error, { original: Object.assign(failure(), { outer: error }) });
    expect(logged(error).original).toEqual(PINO_FIELDS);
  });

  it('works behind the standard serializer, as pino-http puts it', () => {
    const wrapped = stdSerializers.wrapErrorSerializer(revisionSerializer(options) as never);
    expect(logged(failure(), wrapped as never)).toEqual(PINO_FIELDS);
  });

  it('builds on another serializer, and leaves out what that one removed', () => {
    const withCause = revisionSerializer({ ...options, serializer: stdSerializers.errWithCause });
    expect(logged(failure(), withCause).cause.stack).toBe('Error: boom\n    at /b.js:1:2 [r1]');
    const serializer = ({ stack }: Error) => ({ stack: stack?.replace('5%d', '***') });
    expect(logged(failure(), revisionSerializer({ ...options, serializer }))).toEqual({
      stack: 'Error: *** off\n    at f (/a.js:1:2) [r1]',
    });
    const fields = stdSerializers.err(failure());
    delete fields['code'];
    expect(revisionSerializer(options)(fields)).not.toHaveProperty('code');
  });

  it('survives what makes pino throw, and cuts nothing short', () => {
    const error = withFrames(new AggregateError([], 'all'), '/a.js:1:2');
    error.errors.push(error, Object.freeze(failure()));
    expect(logged(error).aggregateErrors).toEqual([null, PINO_FIELDS]);
    const long = withFrames(new Error('x'.repeat(50_000)), ...Array(300).fill('/a.js:1:2'));
    expect(logged(long).stack.replaceAll(' [r1]', '')).toBe(long.stack);
  });

  it('follows the cause of a VError', () => {
    expect(logged(new VError(errorAt('/b.js:1:2'), 'save')).stack).toMatch(
      /\nCaused by: Error: boom\n {4}at \/b.js:1:2 \[r1\]$/,
    );
  });

  it("compiles as Fastify's serializer, and as pino's", () => {
    using folder = scratchFolder(PACKAGE, {
      'main.ts': `import { revisionSerializer } from '@injectpoint/revision-trace/pino';
        import Fastify from 'fastify';
        import { pino } from 'pino';
        Fastify({ logger: { serializers: { err: revisionSerializer({ permalinks: true }) } } });
        pino({ serializers: { err: revisionSerializer({ format: 'json' }) } });
        const released: (value: unknown) => unknown = revisionSerializer();`,
    });
    expect(compile(folder.path, { noEmit: true })).toBe('');
  });

  describe('in the json format', () => {
    const json = (redact: string[], wrap = (fields: object) => fields) => {
      let line = '';
      const serializer = revisionSerializer({ ...options, format: 'json' });
      const serializers = { err: (error: Error) => wrap(serializer(error)) };
      const error = withFrames(new AggregateError([failure(), 'late'], 'all'), '/c.js:1:2');
      pino({ serializers, redact }, { write: (text) => (line = text) }).error(
        Object.assign(error, { code: 'E_ALL' }),
      );
      return line;
    };

    it("has the code and the members in the stack, beside pino's own fields", () => {
      expect(JSON.parse(json([])).err).toMatchObject({
        code: 'E_ALL',
        aggregateErrors: [{ code: 'E_STOCK' }, 'late'],
        stack: {
          code: 'E_ALL',
          errors: [
            { message: '5%d off', code: 'E_STOCK', frames: [{ tag: 'r1' }] },
            { message: 'late', frames: [] },
          ],
        },
      });
    });

    it.each([
      ['err.code', 'E_ALL'],
      ['*.code', 'E_ALL'],
      ['err.aggregateErrors', 'off'],
      ['err.aggregateErrors[1]', 'late'],
      ['err.aggregateErrors[*].code', 'E_STOCK'],
    ])('repeats nothing that %s has redacted', (path, hidden) => {
      expect(json([])).toContain(hidden);
      expect(json([path])).not.toContain(hidden);
    });

    it('repeats nothing that a serializer around it has left out', () => {
      expect(json([], (fields) => ({ ...fields, code: undefined }))).not.toContain('E_ALL');
    });
  });

  it('gives frames as objects in the json format, and passes other values on', () => {
    expect(
      logged(failure(), revisionSerializer({ ...options, format: 'json' })).stack.frames[0].tag,
    ).toBe('r1');
    expect(logged({ err: { status: 404 } })).toEqual({ status: 404 });
  });
});

describe('winston', () => {
  type Entry = ReturnType<typeof JSON.parse>;

  function logged(
    log: (logger: winston.Logger) => void,
    given: FormatOptions = options,
    later: (info: Entry) => unknown = () => {},
  ) {
    let line = '';
    const stream = new Writable({ write: (chunk, _, done) => ((line = String(chunk)), done()) });
    log(
      winston.createLogger({
        format: winston.format.combine(
          revisionFormat(given),
          winston.format((info) => (later(info), info))(),
          winston.format.json(),
        ),
        transports: [new winston.transports.Stream({ stream })],
      }),
    );
    return JSON.parse(line);
  }

  it.each<[string, (logger: winston.Logger, error: Error) => void, string]>([
    ['alone', (logger, error) => logger.error(error), '5%d off'],
    ['after a message', (logger, error) => logger.error('failed:', error), 'failed: 5%d off'],
    [
      'as the message',
      (logger, error) => logger.log({ level: 'error', message: error as never }),
      '5%d off',
    ],
    ['through a child', (logger, error) => logger.child({ id: 1 }).error(error), '5%d off'],
  ])('logs an error %s', (_, log, message) => {
    const error = failure();
    const { stack } = error;
    const entry = logged((logger) => log(logger, error));
    expect(entry).toMatchObject({ level: 'error', message, stack: STACK });
    expect(entry).not.toHaveProperty('cause');
    expect(error.stack).toBe(stack);
  });

  it.each(['error', 'cause'])('expands the metadata field %s', (key) => {
    expect(logged((logger) => logger.error('failed', { [key]: failure() }))).toEqual({
      level: 'error',
      message: 'failed',
      [key]: FIELDS,
    });
  });

  it('follows the cause of a VError, and no cause with cause: false', () => {
    const error = new VError(errorAt('/b.js:1:2'), 'save');
    expect(logged((logger) => logger.error(error)).stack).toMatch(
      /Caused by: Error: boom\n.*r1\]$/,
    );
    const entry = logged((logger) => logger.error(failure()), { ...options, cause: false });
    expect(JSON.stringify(entry)).not.toContain('boom');
  });

  it('tags the stack that toJSON gives, and adds nothing to it', () => {
    const error = Object.assign(failure(), {
      toJSON: () => ({ stack: errorAt('/b.js:1:2').stack }),
    });
    expect(logged((logger) => logger.error('failed', { error })).error).toEqual({
      stack: 'Error: boom\n    at /b.js:1:2 [r1]',
    });
  });

  const nested = (error: Error) => ({ message: 'failed', error });
  const batch = () => new AggregateError([errorAt('/b.js:1:2')], 'all');
  const verror = () => new VError(errorAt('/b.js:1:2'), 'save');
  it.each<[string, () => object, (info: Entry) => unknown, string]>([
    ['deletes the cause', failure, (info) => delete info.cause, 'boom'],
    ['replaces the cause', failure, (info) => (info.cause = '***'), 'boom'],
    ["deletes the cause's stack", failure, (info) => delete info.cause.stack, 'boom'],
    ['deletes the code', failure, (info) => delete info.code, 'E_STOCK'],
    ["deletes a VError's cause", verror, (info) => delete info.jse_cause, '/b.js'],
    ['deletes a nested cause', () => nested(failure()), (info) => delete info.error.cause, 'boom'],
    ['deletes nested members', () => nested(batch()), (info) => delete info.error.errors, 'boom'],
    ['deletes a nested code', () => nested(failure()), (info) => delete info.error.code, 'E_STOCK'],
    [
      'deletes a nested message',
      () => nested(failure()),
      (info) => delete info.error.message,
      'off',
    ],
    [
      'rewrites a nested message',
      () => nested(failure()),
      (info) => (info.error.message = '***'),
      'off',
    ],
  ])('keeps it out of the trace when a later format %s', (_, value, hide, hidden) => {
    for (const format of ['plain', 'json'] as const) {
      const text = (later?: typeof hide) =>
        JSON.stringify(logged((logger) => logger.error(value()), { ...options, format }, later));
      expect(text()).toContain(hidden);
      expect(text(hide)).not.toContain(hidden);
    }
  });

  it('lets a later format rewrite the trace, or inspect the entry', () => {
    const rewrite = (info: Entry) => (info.stack = info.stack.replace('boom', '***'));
    expect(logged((logger) => logger.error(failure()), options, rewrite).stack).toBe(
      STACK.replace('boom', '***'),
    );
    let text = '';
    logged(
      (logger) => logger.error('failed', Object.assign(failure(), { inner: failure() })),
      options,
      (info) => (text = inspect(info)),
    );
    expect(text).toMatch(/^ {2}stack: 'Error: 5%d off/m);
    expect(text).toMatch(/^ {2}inner: Error: 5%d off\n +at f \(\/a.js:1:2\) \[r1\]/m);
    expect(text).not.toContain('Getter');
  });

  it('adds no code that toJSON has left out', () => {
    const error = Object.assign(failure(), {
      toJSON: () => ({ stack: errorAt('/b.js:1:2').stack }),
    });
    const entry = logged((logger) => logger.error('failed', { error }), {
      ...options,
      format: 'json',
    });
    expect(entry.error.stack).toEqual({
      name: 'Error',
      message: 'boom',
      frames: [expect.anything()],
    });
  });

  it('leaves other entries as they are', () => {
    expect(logged((logger) => logger.info('ok', { stack: 'blue', cause: 'sale' }))).toEqual({
      level: 'info',
      message: 'ok',
      stack: 'blue',
      cause: 'sale',
    });
  });
});

describe('log4js', () => {
  function logged(layout: log4js.Layout, ...data: [unknown, ...unknown[]]) {
    let line = '';
    const type: log4js.AppenderModule = {
      configure: (_, layouts) => (event) =>
        (line = String(layouts?.layout(layout.type, layout as never)?.(event))),
    };
    log4js.configure({
      appenders: { out: { type } },
      categories: { default: { appenders: ['out'], level: 'info' } },
    });
    log4js.getLogger('shop').error(...data);
    return line;
  }
  log4js.addLayout('revision', revisionLayout(options));

  it('writes what the basic layout does, with tags', () => {
    const line = logged({ type: 'revision' }, 'order %d:', 7, failure());
    expect(line).toMatch(/^\[\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}\] /);
    expect(line.slice(26)).toBe(`[ERROR] shop - order 7: ${INSPECTED}`);
  });

  it('tags an error inside an object, but no frame that a message or string quotes', () => {
    const quoted = 'remote\n    at /remote.js:1:2';
    const error = withFrames(new Error(`\x1b[2J${quoted}`), '/a.js:1:2');
    const line = logged({ type: 'revision' }, quoted, { errors: new Map([[1, error]]) });
    expect(line.match(/\S+ \[r1\]/g)).toEqual(['/a.js:1:2 [r1]']);
    expect(line).toContain('\\x1b[2Jremote');
  });

  it('gives the JSON form, with the properties as text', () => {
    const message = revisionToken({ ...options, format: 'json' });
    const layout = { type: 'pattern', pattern: '%x{message}', tokens: { message } };
    expect(JSON.parse(logged(layout, failure()))).toMatchObject({
      code: 'E_STOCK',
      cause: { message: 'boom', frames: [{ tag: 'r1' }] },
      inspected: INSPECTED,
    });
  });

  it('works in a pattern, and takes no % of an error for a placeholder', () => {
    const layout = {
      type: 'pattern',
      pattern: '%p %x{message}',
      tokens: { message: revisionToken(options) },
    };
    expect(logged(layout, failure(), 7)).toBe(`ERROR ${INSPECTED} 7`);
  });
});
