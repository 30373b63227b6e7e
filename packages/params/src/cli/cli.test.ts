import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile, scratchFolder } from '@injectpoint/test-support';
import { Ajv } from 'ajv';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { start } from '../fixtures/setup.ts';
import { file } from '../index.ts';

const MOTTO = 'It\'s "${5}" # \\ |\n<b>';
const folder = scratchFolder(process.cwd(), {
  'settings.ts': `
    import { env, file, IntParameter, Parameter, ParameterGroup, StringParameter } from '@injectpoint/params';
    import { z } from 'zod';
    @ParameterGroup('db')
    export class Db {
      @Parameter({ type: 'url', aliases: ['DATABASE_URL'], description: 'Where | the\\ndata is' }) url!: URL;
      @StringParameter({ secret: true, default: 'hunter1' }) password!: string;
      @IntParameter({ default: 5, schema: z.number().max(9) }) poolSize!: number;
      @IntParameter({ secret: true, required: false }) pin?: number;
      constructor() { throw new Error('built'); }
    }
    export default class Shop {
      @StringParameter(${JSON.stringify(MOTTO)}) motto!: string;
      @Parameter({ type: ['a', 'b'], list: true, default: ['a', 'b'] }) modes!: string[];
      @Parameter({ type: 'duration', default: '5s' }) wait!: number;
      @Parameter({ name: 'auth', type: 'json', merge: true, default: { key: 'hunter2' },
        schema: z.object({ key: z.string(), ttl: z.number().optional() }) }) auth!: object;
      @StringParameter({ name: 'auth.key', secret: true, required: false }) key?: string;
    }
    export const providers = [file('app.yaml', { watch: true }), env()];
    setInterval(() => {}, 1000);`,
  'app.yaml': 'db:\n  pool-size: 7\nstray: 1\n',
  'app.bad.yaml': 'db:\n  poolSize: 70\n  pin: hunter3\n',
  'common.cts': `
    import params = require('@injectpoint/params');
    class Old { @params.IntParameter(1) size!: number }
    export = { Old };`,
  'none.js': 'export class Plain {}',
  'broken.js': 'throw new Error("no luck")',
});
afterAll(() => folder[Symbol.dispose]());
const complaints = compile(folder.path);

function run(args: string, variables: Record<string, string> = {}) {
  const command = [resolve('bin/injectpoint-params.js'), ...args.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder.path,
    env: variables,
    encoding: 'utf8',
  });
  expect(stdout + stderr).not.toContain('hunter');
  return { status, stdout, stderr };
}

test('check passes a valid set-up, from TypeScript too, and builds no class', () => {
  expect(complaints).toBe('');
  expect(run('check settings.ts', { DATABASE_URL: 'pg://h' })).toEqual({
    status: 0,
    stdout: '9 parameters are valid.\n',
    stderr: '',
  });
});

test.each(['common.cts', 'common.cjs'])('check takes CommonJS: %s', (name) => {
  expect(run(`check ${name}`)).toMatchObject({ status: 0, stdout: '1 parameter is valid.\n' });
});

test('check prints every problem and exits 1', () => {
  const { status, stderr } = run('check settings.js --profile bad --profile lost --strict');
  expect(status).toBe(1);
  for (const part of ['db.url', 'app.bad.yaml:2', 'db.pin', '"lost"', '"stray"'])
    expect(stderr).toContain(part);
});

test('env writes a file that gives the defaults once its lines are uncommented', async () => {
  expect(run('env settings.js --out out/.env.example').status).toBe(0);
  const text = readFileSync(join(folder.path, 'out/.env.example'), 'utf8');
  expect(text).not.toContain('hunter');
  expect(text).toContain(
    '# Where | the\n# data is\n# db.url (url, required). Also read as DATABASE_URL.\nDB_URL=\n',
  );
  const path = join(folder.path, '.env');
  writeFileSync(path, text.replace(/^# (?=[A-Z_]+=)/gm, ''));
  const { all } = await start(
    { 'Shop.motto': {}, 'Shop.modes': { list: true }, 'db.poolSize': {} },
    { providers: [file(path)] },
  );
  expect(all()).toEqual({ 'Shop.motto': MOTTO, 'Shop.modes': ['a', 'b'], 'db.poolSize': '5' });
});

test('markdown writes one row of five cells for each parameter', () => {
  const rows = run('markdown settings.js').stdout.trimEnd().split('\n');
  expect(rows.map((row) => row.split(/(?<!\\)\|/).length - 2)).toEqual(Array(11).fill(5));
  expect(rows).toContain(
    '| `db.url` | `DB_URL`, `DATABASE_URL` | url | **required** | Where \\| the data is |',
  );
  expect(rows).toContain('| `db.password` | `DB_PASSWORD` | string, secret | not shown |  |');
});

test('schema accepts what a file may hold, and refuses slips', () => {
  const schema = JSON.parse(run('schema settings.js').stdout);
  expect(schema.properties.db.properties.poolSize.default).toBe(5);
  const ajv = new Ajv({ allowUnionTypes: true, allowMatchingProperties: true });
  const isValid = (text: string) => ajv.validate(schema, parse(text));
  const good = [
    'db: { poolSize: 9, url: "pg://h", password: 123 }',
    'DB: { pool-size: "${N:3}" }',
    'db.pool_size: "7"',
    'db:',
    'Shop: { modes: [a], wait: 1h30m }',
    'Shop: { "modes[0]": a, wait: 250 }',
    'auth: { ttl: "${TTL}" }',
    'helper: 1',
  ];
  const bad = [
    'db: { poolSize: many }',
    'db: { poolSize: 10 }',
    'db: { poolSze: 1 }',
    'db.pool-size: 1.5',
    'Shop: { modes: [c] }',
    'Shop: { wait: soon }',
    'Shop: { motto: [a] }',
    'auth: { ttl: long }',
  ];
  expect([good.filter((text) => !isValid(text)), bad.filter(isValid)]).toEqual([[], []]);
  expect(ajv.validate(JSON.parse(run('schema settings.js --strict').stdout), { helper: 1 })).toBe(
    false,
  );
});

test.each([
  ['nonsense settings.js', 'Usage'],
  ['check settings.js --nope', '--nope'],
  ['check absent.js', 'does not exist'],
  ['check none.js', 'exports no class'],
  ['env broken.js', 'no luck'],
])('%s exits 2', (args, advice) => {
  expect(run(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});
