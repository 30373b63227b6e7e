import { Writable } from 'node:stream';
import log4js from 'log4js';
import { pino, stdSerializers } from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { errorAt, withFrames } from '../fixtures/project.ts';
import type { RenderOptions } from '../index.ts';
import { revisionLayout, revisionToken } from './log4js.ts';
import { revisionSerializer } from './pino.ts';
import { revisionFormat } from './winston.ts';

const options = { sources: [{ revisionOf: () => 'r1' }] };
const STACK =
  'Error: 5%d off\n    at f (/a.js:1:2) [r1]\nCaused by: Error: boom\n    at /b.js:1:2 [r1]';
const failure = () =>
  Object.assign(
    withFrames(new Error('5%d off', { cause: errorAt('/b.js:1:2') }), 'f (/a.js:1:2)'),
    { code: 'E_STOCK' },
  );
const FIELDS = { type: 'Error', message: '5%d off', stack: STACK, code: 'E_STOCK' };

describe('pino', () => {
  function logged(value: unknown, serializer = revisionSerializer(options)) {
    let line = '';
    pino({ serializers: { err: serializer } }, { write: (text) => (line = text) }).error(value);
    return JSON.parse(line).err;
  }

  it('logs an error, frozen or not, with its own properties', () => {
    expect(logged(failure())).toEqual(FIELDS);
    expect(logged({ err: Object.freeze(failure()) })).toEqual(FIELDS);
  });

  it('expands an error held in a property, round a cycle too', () => {
    const error = errorAt();
    Object.assign(error, { original: Object.assign(failure(), { outer: error }) });
    expect(logged(error).original).toEqual({ ...FIELDS, outer: 'boom' });
  });

  it('works behind the standard serializer, as pino-http puts it', () => {
    const wrapped = stdSerializers.wrapErrorSerializer(revisionSerializer(options) as never);
    expect(logged(failure(), wrapped as never)).toEqual(FIELDS);
  });

  it('gives frames as objects in the json format, and passes other values on', () => {
    expect(
      logged(failure(), revisionSerializer({ ...options, format: 'json' })).stack.frames[0].tag,
    ).toBe('r1');
    expect(logged({ err: { status: 404 } })).toEqual({ status: 404 });
  });
});

describe('winston', () => {
  function logged(log: (logger: winston.Logger) => void, given: RenderOptions = options) {
    let line = '';
    const stream = new Writable({ write: (chunk, _, done) => ((line = String(chunk)), done()) });
    log(
      winston.createLogger({
        format: winston.format.combine(revisionFormat(given), winston.format.json()),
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
    expect(line.slice(26)).toBe(`[ERROR] shop - order 7: ${STACK}\n{ code: 'E_STOCK' }`);
  });

  it('works in a pattern, and takes no % of an error for a placeholder', () => {
    const layout = {
      type: 'pattern',
      pattern: '%p %x{message}',
      tokens: { message: revisionToken(options) },
    };
    expect(logged(layout, failure(), 7)).toBe(`ERROR ${STACK}\n{ code: 'E_STOCK' } 7`);
  });
});
