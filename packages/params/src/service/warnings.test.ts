import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { beanOf, folderWith, rejection, start, startWith } from '../fixtures/setup.ts';
import { env, file, fileOverrides, values } from '../index.ts';

test.each([
  ['a.yaml', 'n: ${X:-1}\nm: ${X::-1}\nk: ${m:-1}'],
  ['a.json', '{"n": "${X:-1}", "m": "${X::-1}", "k": "${m:-1}"}'],
  ['a.toml', 'n = "${X:-1}"\nm = "${X::-1}"\nk = "${m:-1}"'],
  ['a.ini', 'n=${X:-1}\nm=${X::-1}\nk=${m:-1}'],
  ['a.properties', 'n=${X:-1}\nm=${X::-1}\nk=${m:-1}'],
])(
  'in %s a fallback keeps its sign, and warns only where it is used unmarked',
  async (name, text) => {
    const int = { type: 'int' } as const;
    const { all, said } = await startWith({ n: int, m: int, k: int }, { [name]: text });
    expect(all()).toEqual({ n: -1, m: -1, k: -1 });
    expect(said()).toEqual([
      expect.stringMatching(/^VALUE_AMBIGUOUS a\.\w+(:1)? .*\$\{NAME::-1\}/),
    ]);
  },
);

test('a blank variable takes the fallback only where blank would count as absent', async () => {
  const declared = {
    port: { type: 'int', default: 80 },
    title: {},
    url: { type: 'url' },
    via: { type: 'int' },
  } as const;
  const text =
    'port: ${V:8080}\ntitle: ${V:x}\nurl: pg://u:${V:dev}@h\nvia: ${title2}\ntitle2: ${V:9}';
  const { all } = await startWith(declared, { 'a.yaml': text }, { V: '' });
  expect(all()).toEqual({ port: 8080, title: '', url: new URL('pg://u@h'), via: 9 });
});

test.each(['localhost:6379', 'db.example.com:5432/shop', 'user:pw@db:5432/shop'])(
  '%s is no URL',
  async (u) => {
    await expect(startWith({ u: { type: 'url' } }, {}, { u })).rejects.toThrow('has no scheme');
    await expect(
      startWith({ u: { type: 'url', list: true } }, {}, { u: `a://b, ${u}` }),
    ).rejects.toThrow('has no scheme');
  },
);

test.each([
  'mailto:a@b.c',
  'tel:112',
  'urn:isbn:123',
  'file:///a',
  'sqlite::memory:',
  'redis://h:1',
])('%s is a URL', async (u) => {
  expect((await startWith({ u: { type: 'url' } }, {}, { u })).all()).toEqual({ u: new URL(u) });
});

test('a blank secret gets a warning if it is required', async () => {
  const declared = { a: { secret: true }, b: { secret: true, required: false }, c: {} };
  const { said } = await startWith(declared, { '.env': 'A=\nB=\nC=' });
  expect(said()).toEqual([expect.stringMatching(/^SECRET_BLANK The secret "a" .* \.env:1 /)]);
});

test.each([
  ['s3: { endpoint: null }', 1],
  ['s3:\n  endpoint:', 1],
  ['S3.END_POINT: ~', 1],
  ['s3: null', 1],
  ['s3:\n  # endpoint: x', 0],
  ['other: null', 0],
])('%j over a value gives %i warning', async (text, count) => {
  const declared = { 's3.endpoint': {}, other: { default: 'd' } };
  const { all, said } = await startWith(declared, {
    'a.json': '{"s3":{"endpoint":"dev"}}',
    'b.yaml': text,
  });
  expect(all()).toEqual({ 's3.endpoint': 'dev', other: 'd' });
  expect(said()).toEqual(
    Array(count).fill(expect.stringMatching(/^NULL_IGNORED b.yaml:\d .* a.json:1 stays/)),
  );
});

test('undefined in values() is no null', async () => {
  const { warnings } = await start(
    { a: {} },
    { providers: [values({ a: 1 }), values({ a: undefined })] },
  );
  expect(warnings).toEqual([]);
});

test('a reload, and a class that is bound later, warn too, and once', async () => {
  const { parameters, container, path, said } = await startWith(
    { a: {} },
    { 'a.yaml': 'a: 1\nlate: ${X:+1}' },
  );
  writeFileSync(path('a.yaml'), 'a: ${X:-1}\nlate: ${X:+1}');
  await parameters.reload();
  await parameters.reload();
  container.get(beanOf({ late: {} }), { autobind: true });
  expect(said().map((each) => each.split(' ')[1])).toEqual(['a.yaml:1', 'a.yaml:2']);
});

describe('a .properties file that is not UTF-8', () => {
  const read = (...pieces: (string | number[])[]) =>
    startWith(
      { a: {} },
      { 'a.properties': Buffer.concat(pieces.map((piece) => Buffer.from(piece as string))) },
    );

  test('keeps its UTF-8 lines, and names the other', async () => {
    const { all, said } = await read('a=Café €\n# ', [0xe9], '\n');
    expect([all(), said()]).toEqual([
      { a: 'Café €' },
      [expect.stringMatching(/^SOURCE_ENCODING a.properties:2 /)],
    ]);
  });

  test.each([
    ['windows-1252', [0x35, 0x80]],
    ['windows-1251', [0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]],
    ['iso-8859-2', [0x6d, 0x61, 0xb3, 0x79]],
    ['shift_jis', [0x93, 0xfa, 0x96, 0x7b]],
    ['both on one line', [0xc3, 0xa9, 0x20, 0xe9]],
  ])('gets a warning in %s', async (_, bytes) => {
    expect((await read('a=', bytes)).said()).toEqual([expect.stringContaining('encoding option')]);
  });

  test('gets none in Latin-1', async () => {
    const a = '¿Größe? créée à 5 m³ «São»';
    const { all, said } = await read([...Buffer.from(`a=${a}`, 'latin1')]);
    expect([all(), said()]).toEqual([{ a }, []]);
  });
});

describe('strict', () => {
  test('refuses every warning and every unread key, with the invalid parameters', async () => {
    const overrides = fileOverrides(folderWith()('o.json'));
    const old = await start({ size: { default: 'x' } }, { overrides });
    await old.parameters.set('size', 'big');
    const declared = {
      key: { secret: true },
      size: { type: 'int', default: 1 },
      absent: {},
    } as const;
    const files = { 'a.yaml': 'key: ""\nunheard: { of: 1 }' };
    const options = { strict: true, profile: 'prod', overrides };
    const error = await rejection(startWith(declared, files, { UNRELATED: '1' }, options));
    expect(error.code).toBe('PARAMETERS_INVALID');
    expect(error.problems).toMatchObject([{ name: 'absent' }]);
    expect(error.warnings.map(({ code }) => code)).toEqual([
      'OVERRIDE_IGNORED',
      'PROFILE_NOT_FOUND',
      'SECRET_BLANK',
      'KEY_UNUSED',
    ]);
    expect(error.message).toMatch(/absent[^]*4 warnings are errors[^]*"unheard.of" \(.*a.yaml:2\)/);
  });

  test('lets keys be that are referred to, anchored, shadowed, or for a class that is not bound', async () => {
    beanOf({ 'later.list': { list: true } });
    const yaml = [
      '$schema: x',
      'defaults: &d { a: 1 }',
      'section: { <<: *d }',
      'link: ${helper}${region}',
      'helper: h',
      'region: eu',
      'target: ${zone.${region}}',
      'zone: { eu: 1, us: 2 }',
      'later.list[0]: x',
    ];
    const files = { 'a.yaml': yaml.join('\n'), '.env': 'BOX=b\nLINK=$BOX' };
    const declared = { link: {}, target: {}, 'section.a': {} };
    const { all } = await startWith(declared, files, { LINK: 'set' }, { strict: true });
    expect(all()).toEqual({ link: 'set', target: '1', 'section.a': '1' });
  });

  test('only warns once the service runs', async () => {
    const path = folderWith({ 'a.yaml': 'a: 1' })('a.yaml');
    const { parameters, warnings } = await start(
      { a: {} },
      { providers: [file(path), env({ variables: {} })], strict: true },
    );
    writeFileSync(path, 'a: 2\nnovel: 1');
    await parameters.reload();
    expect([parameters.get('a'), warnings]).toMatchObject(['2', [{ code: 'KEY_UNUSED' }]]);
    expect(() => parameters.check()).toThrow('novel');
  });
});
