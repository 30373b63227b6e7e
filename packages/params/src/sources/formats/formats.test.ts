import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { folderWith, rejection, start } from '../../fixtures/setup.ts';
import { file, type FileOptions, type ParameterOptions } from '../../index.ts';

const load = (
  name: string,
  content: string | Uint8Array,
  declared: Record<string, ParameterOptions> = {},
  options?: FileOptions,
) => start(declared, { providers: [file(folderWith({ [name]: content })(name), options)] });

const declared = {
  'app.title': {},
  'app.zip': {},
  'app.version': {},
  'app.big': { type: 'bigint' },
  'app.flag': {},
  'app.pets': { list: true },
  'app.literal': {},
  '__proto__.x': {},
} as const;
const expected = {
  'app.title': 'Café;x',
  'app.zip': '0123',
  'app.version': '1.10',
  'app.big': 9007199254740993n,
  'app.flag': 'true',
  'app.pets': ['dog', 'a,b'],
  'app.literal': '${x}',
  '__proto__.x': '1',
};
const samples = {
  'app.jsonc':
    String.raw`{ // comment
    "app": { "title": "Café;x", "zip": "0123", "version": 1.10, "big": 9007199254740993,
      "flag": true, "pets": ["dog", "a,b"], "literal": "\\$` +
    String.raw`{x}", },
    "__proto__": { "x": 1 } }`,
  'app.yml':
    'base: &base\n  zip: 0123\n  flag: no\napp:\n  <<: *base\n  title: Café;x\n  version: 1.10\n  big: 9007199254740993\n  flag: true\n  pets: [dog, "a,b"]\n  literal: \\${x}\n__proto__: { x: 1 }\n',
  'app.toml':
    '[app]\ntitle = "Café;x"\nzip = "0123"\nversion = 1.10 # 2.0\nbig = 9_007_199_254_740_993\nflag = true\npets = ["dog", "a,b"]\nliteral = \'\\${x}\'\n[__proto__]\nx = 1\n',
  '.env.local':
    '# comment\nexport APP_TITLE="Café;x"\nAPP_ZIP=0123 # comment\n\nAPP_VERSION = 1.10\nAPP_BIG=9007199254740993\nAPP_FLAG=true\nAPP_PETS=dog,a\\,b\nAPP_LITERAL=\\${x}\n__proto__.x=1',
  'app.ini':
    '[app]\n; comment\ntitle = Café;x\nzip = 0123 ; comment\nversion = \'1.10\'\nbig = 9007199254740993\nflag = true\npets[] = dog\npets[] = "a,b"\nliteral = \\${x}\n[__proto__]\nx = 1\n',
  'app.properties':
    '! comment\napp.title = Caf\\\n  é;x\napp.zip: 0123\napp.version 1.10\napp.big=9007199254740993\napp.flag=tru\\u0065\napp.pets=dog,a\\,b\napp.literal=\\${x}\n__proto__.x=1\n',
};
const savings = {
  'UTF-8': (text: string) => text,
  'a BOM and CRLF': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text: string) => Buffer.from(text, 'utf16le'),
};

describe.each(Object.entries(samples))('%s', (name, text) => {
  test.each(Object.entries(savings))('saved with %s', async (_, save) => {
    expect((await load(name, save(text), declared)).all()).toEqual(expected);
    expect({}).not.toHaveProperty('x');
  });

  test('in a legacy code page', async () => {
    const bytes = Buffer.from(text, 'latin1');
    const unaided = await load(name, bytes, declared).then(({ all }) => all(), String);
    const advice = expect.stringContaining('encoding option');
    expect(unaided).toEqual(name.endsWith('.properties') ? expected : advice);
    expect((await load(name, bytes, declared, { encoding: 'windows-1252' })).all()).toEqual(
      expected,
    );
  });

  test('empty', async () => {
    expect((await load(name, '\n', { a: { default: 'x' } })).all()).toEqual({ a: 'x' });
  });
});

test.each([
  ['a.json', '{\n"password": "hunter2'],
  ['a.json', '{"a": 1,\n"a": "hunter2"}'],
  ['a.yaml', 'a: 1\npassword: "hunter2'],
  ['a.yaml', 'a: 1\npassword: *hunter2'],
  ['a.yaml', 'a: 1\npassword: !hunter2 x'],
  ['a.yaml', 'a: 1\npassword: {{ hunter2 }}'],
  ['a.yaml', 'a: 1\na: hunter2'],
  ['a.yaml', 'a: 1\n---\nb: hunter2'],
  ['a.yaml', 'a: 1\nb: &hunter2 [*hunter2]'],
  ['a.toml', 'a = 1\npassword = "hunter2'],
  ['.env', 'A=1\nPASSWORD="hunter2'],
  ['.env', 'A=1\nPASSWORD hunter2'],
  ['a.ini', 'a = 1\n[hunter2'],
  ['a.ini', 'a = 1\npassword = "hunter2'],
  ['a.properties', 'a=1\npassword=\\uhunter2'],
])('%s is refused at its line, unquoted: %j', async (name, text) => {
  const error = await rejection(load(name, text));
  expect(error).toMatchObject({
    code: 'SOURCE_MALFORMED',
    message: expect.stringContaining(`${name}:2 `),
  });
  expect(inspect(error)).not.toContain('hunt');
});

test.each([
  ['a.yaml', 'a:\n  n: 1.10\n  s: "1"\n  l: [true, ~, 0x10]'],
  ['a.toml', '[a]\nn = 1.10\ns = "1"\nl = [true, 16]'],
])('a section of %s is read as JSON', async (name, text) => {
  const { all } = await load(name, text, { a: { type: 'json' } });
  expect(all()).toEqual({
    a: { n: 1.1, s: '1', l: name === 'a.yaml' ? [true, null, 16] : [true, 16] },
  });
});

test('TOML keeps the text of floats and dates, and leaves strings alone', async () => {
  const text =
    'a = [\n 1.50, # "\n 2e3\n]\nb = """x = 1.0\n"""\nc = 2024-02-29 10:00:00+01:00\nd = 2023-02-30\ne = [\n[1.5]\n]';
  const { all } = await load('a.toml', text, {
    a: { list: true },
    b: {},
    c: { type: 'date' },
    d: {},
    e: { type: 'json' },
  });
  expect(all()).toEqual({
    a: ['1.50', '2e3'],
    b: 'x = 1.0\n',
    c: new Date('2024-02-29T09:00Z'),
    d: '2023-02-30',
    e: [[1.5]],
  });
});

test('.env takes values of several lines, and gives lines', async () => {
  const { all, parameters } = await load('.env', 'A="x\nB=no"\nC=\nD=\'a # b\'\n', {
    a: {},
    b: { required: false },
    c: {},
    d: {},
  });
  expect(all()).toEqual({ a: 'x\nB=no', b: undefined, c: '', d: 'a # b' });
  expect(parameters.describe('d').origin).toMatch(/\.env:4$/);
});

test('windows-1252 is not taken for Latin-1, and UTF-32 is refused', async () => {
  expect(
    (
      await load('a.ini', Buffer.from('a=\x80', 'latin1'), { a: {} }, { encoding: 'windows-1252' })
    ).all(),
  ).toEqual({ a: '€' });
  await expect(load('a.ini', Buffer.from('\xff\xfe\0\0a\0\0\0', 'latin1'))).rejects.toMatchObject({
    code: 'SOURCE_ENCODING',
  });
});

test('an unknown format or encoding is refused', () => {
  expect(() => file('app.conf')).toThrow('format option');
  expect(() => file('app.conf', { format: 'ini', encoding: 'klingon' })).toThrow('klingon');
});

const laughs = Array.from(
  { length: 30 },
  (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
);

test.each([
  ['size', 'a.json', ' '.repeat(5 * 2 ** 20)],
  ['nesting', 'a.json', `{"a":${'['.repeat(70)}${']'.repeat(70)}}`],
  ['nesting past the stack', 'a.json', '['.repeat(100_000)],
  ['nesting past the stack', 'a.yaml', `a: ${'['.repeat(10_000)}${']'.repeat(10_000)}`],
  ['nesting', 'a.toml', `${'a.'.repeat(100)}a = 1`],
  ['aliases', 'a.yaml', `a0: &a0 x\n${laughs.join('\n')}`],
  ['name length', 'a.ini', `${'a'.repeat(2000)}=1`],
])('the limit of %s holds for %s', async (_, name, text) => {
  await expect(load(name, text)).rejects.toMatchObject({ code: 'SOURCE_TOO_LARGE' });
});

test.each([
  ['a.ini', 'log=on\n[log]\nlevel=info\n[log.level]\nhttp=debug'],
  ['b.ini', 'log=on\n[log.level]\nhttp=debug\n[log]\nlevel=info'],
])('a value keeps its name beside a section of that name: %s', async (name, content) => {
  const { all } = await load(name, content, { log: {}, 'log.level': {}, 'log.level.http': {} });
  expect(all()).toEqual({ log: 'on', 'log.level': 'info', 'log.level.http': 'debug' });
});

test.each([
  ['a.ini', '[log]\nlevel=info\n[log.level]\nhttp=debug'],
  ['a.yaml', 'log.level: info\nlog:\n  level:\n    http: debug'],
])('a later section does not replace a nested or dotted value: %s', async (name, content) => {
  const { all } = await load(name, content, { 'log.level': {}, 'log.level.http': {} });
  expect(all()).toEqual({ 'log.level': 'info', 'log.level.http': 'debug' });
});

test('an INI name alone on its line is a flag', async () => {
  const text = '[server]\nskip-lookup ; fast\nport = 1';
  const { all } = await load('a.ini', text, {
    'server.skipLookup': { type: 'boolean' },
    'server.port': {},
  });
  expect(all()).toEqual({ 'server.skipLookup': true, 'server.port': '1' });
  await expect(load('a.ini', '!includedir /etc/x')).rejects.toMatchObject({
    code: 'SOURCE_MALFORMED',
  });
});
