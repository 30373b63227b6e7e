// A plug-in adds tags, and changes nothing else. The stock logger is the oracle.
import { Writable } from 'node:stream';
import * as fc from 'fast-check';
import log4js from 'log4js';
import { pino } from 'pino';
import { expect, it } from 'vitest';
import winston from 'winston';
import { Project } from '../fixtures/project.ts';
// @ts-expect-error -- plain JavaScript
import { buildValue } from '../fixtures/random-errors.mjs';
import { revisionLayout } from './log4js.ts';
import { revisionSerializer } from './pino.ts';
import { revisionFormat } from './winston.ts';

const options = { sources: [{ revisionOf: () => 'r1' }], manifest: false } as const;
const TRAITS =
  'lines,changed,own message,code,not enumerable,symbol,getter,inherited,toJSON,inspect,cycle,method,assigned';

const { error: recipes } = fc.letrec((tie) => {
  const maybe = <T>(value: fc.Arbitrary<T>) =>
    fc.option(value, { nil: undefined, freq: 2, maxDepth: 4, depthIdentifier: 'error' });
  return {
    error: fc.record({
      traits: fc.subarray(TRAITS.split(','), { maxLength: 5 }),
      cause: maybe(tie('value')),
      field: maybe(tie('value')),
      members: maybe(fc.array(tie('value'), { maxLength: 2 })),
    }),
    value: fc.oneof(
      tie('error'),
      fc.record({ kind: fc.constantFrom('string', 'object', 'lookalike') }),
    ),
  };
});

const markers = (text: string, kinds = 'DT') =>
  [...new Set(text.match(new RegExp(`[${kinds}]\\d+_`, 'g')))].sort();
const untagged = (text: string) => text.replaceAll(' [r1]', '');

it('pino shows the same, whatever is redacted', () => {
  const paths = fc.subarray(
    [
      'message',
      'stack',
      'code',
      'password',
      'cause',
      'cause.password',
      'cause.message',
      'inner',
      'inner.stack',
      '*.password',
      'aggregateErrors',
      'aggregateErrors[*].stack',
      'aggregateErrors[*].message',
      'aggregateErrors[*].code',
      'inner.code',
      'inherited',
    ].map((path) => `err.${path}`),
    { maxLength: 4 },
  );
  const property = fc.property(recipes, paths, fc.boolean(), (recipe, paths, remove) => {
    const logged = (extra: object) => {
      let line = '';
      const settings = { redact: { paths, remove }, timestamp: false, ...extra };
      pino(settings, { write: (text) => (line = text) }).error(
        { err: buildValue(recipe) },
        'failed',
      );
      return line;
    };
    const [stock, ours] = [
      logged({}),
      logged({ serializers: { err: revisionSerializer(options) } }),
    ];
    expect(markers(ours)).toEqual(markers(stock));
    const json = revisionSerializer({ ...options, format: 'json' });
    expect(markers(logged({ serializers: { err: json } }))).toEqual(markers(stock));
    const fields = (line: string) =>
      JSON.parse(line, (key, value) => (key === 'stack' ? 0 : value));
    expect(fields(ours)).toEqual(fields(stock));
    const { stack = '' } = JSON.parse(ours).err ?? {};
    expect(stack).not.toMatch(/\/main.js:1:2\)(?! \[r1\])/);
  });
  return fc.assert(property, { seed: 16, numRuns: 300 });
});

it('winston shows the same data, and loses no trace, whatever hides a field', () => {
  const calls = fc.constantFrom<(logger: winston.Logger, error: Error) => unknown>(
    (logger, error) => logger.error(error),
    (logger, error) => logger.error('failed', error),
    (logger, error) => logger.error('failed', { error, list: [error] }),
    (logger, error) => logger.log({ level: 'error', message: error as never }),
    (logger, error) => logger.child({ id: 1 }).error(error),
  );
  const keys = fc.subarray(['password', 'code', 'cause', 'inner', 'stack', 'error'], {
    maxLength: 3,
  });
  const means = fc.constantFrom('replacer', 'later format', 'earlier format', 'instanceof');
  const property = fc.property(recipes, calls, keys, means, (recipe, call, keys, means) => {
    const drop = winston.format((info) => {
      for (const key of keys) delete info[key];
      return info;
    });
    const replacer = (key: string, value: unknown) => {
      if (means === 'instanceof' && value instanceof Error) return value.name;
      return means === 'replacer' && keys.includes(key) ? undefined : value;
    };
    const logged = (errors: winston.Logform.Format) => {
      let line = '';
      const stream = new Writable({ write: (chunk, _, done) => ((line = String(chunk)), done()) });
      const format = winston.format.combine(
        ...(means === 'earlier format' ? [drop()] : []),
        errors,
        ...(means === 'later format' ? [drop()] : []),
        winston.format.json({ replacer }),
      );
      const transports = [new winston.transports.Stream({ stream })];
      call(winston.createLogger({ format, transports }), buildValue(recipe));
      return line;
    };
    const stock = logged(winston.format.errors({ stack: true, cause: true }));
    const ours = logged(revisionFormat(options));
    expect(markers(ours, 'D')).toEqual(markers(stock, 'D'));
    const json = logged(revisionFormat({ ...options, format: 'json' }));
    expect(markers(json, 'D')).toEqual(markers(stock, 'D'));
    // It adds the traces of nested errors, of which winston alone writes `{}`.
    expect(markers(ours, 'T')).toEqual(expect.arrayContaining(markers(stock, 'T')));
    expect('stack' in JSON.parse(ours)).toBe('stack' in JSON.parse(stock));
  });
  return fc.assert(property, { seed: 16, numRuns: 400 });
});

it('log4js writes the same text, apart from the tags', () => {
  const lines: Record<string, string> = {};
  const appender = (name: string) => ({
    type: {
      configure: (_, layouts) => {
        const layout = layouts?.layout(name, {} as never);
        return (event) => void (lines[name] = String(layout?.(event)));
      },
    } satisfies log4js.AppenderModule,
  });
  log4js.addLayout('text', revisionLayout(options));
  log4js.addLayout('json', revisionLayout({ ...options, format: 'json' }));
  log4js.configure({
    appenders: { basic: appender('basic'), text: appender('text'), json: appender('json') },
    categories: { default: { appenders: ['basic', 'text', 'json'], level: 'info' } },
  });
  const first = fc.constantFrom('failed:', '%s', '%o', '%O', '%j');
  const property = fc.property(recipes, first, fc.boolean(), (recipe, first, isNested) => {
    const error = buildValue(recipe);
    log4js.getLogger().error(first, isNested ? { error } : error);
    expect(untagged(lines['text']!)).toBe(lines['basic']);
    if (first !== 'failed:') return;
    expect(lines['text']).not.toMatch(/^ +at f \(\/T\d+_.js:1:2\)(?! \[r1\])/m);
    expect(markers(lines['json']!)).toEqual(markers(lines['basic']!));
  });
  return fc.assert(property, { seed: 16, numRuns: 400 });
});

it("reportUncaught writes Node's report, apart from the tags", async () => {
  const project = new Project().write({
    'main.mjs': `import { reportUncaught } from '@injectpoint/revision-trace';
      import { buildValue } from '${new URL('../fixtures/random-errors.mjs', import.meta.url).href}';
      if (process.argv[3]) reportUncaught({ sources: [{ revisionOf: () => 'r1' }] });
      throw buildValue(JSON.parse(process.argv[2]));`,
  });
  // A process for each error is slow, so each holds several.
  const samples = await fc.sample(recipes, { seed: 16, numRuns: 40 });
  for (let start = 0; start < 40; start += 10) {
    const [outer, ...members] = samples.slice(start, start + 10);
    const args = ['main.mjs', JSON.stringify({ ...(outer as object), members })];
    const [stock, ours] = [project.node(args).stderr, project.node([...args, 'on']).stderr];
    expect(ours).toContain('[r1]');
    expect(stock).toContain(`\n${untagged(ours)}\nNode.js v`);
  }
});
