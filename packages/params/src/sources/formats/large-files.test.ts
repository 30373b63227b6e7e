import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { folderWith, rejection, startWith } from '../../fixtures/setup.ts';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

test('a file of up to 4 MiB is read or refused under a heap of 256 MB', () => {
  const [large, malformed] = ['SOURCE_TOO_LARGE', 'SOURCE_MALFORMED'];
  const cases = {
    'most.yaml': ['read', lines(250_000, (n) => `k${n}: v\n`)],
    'list.yaml': [large, `l: [${'1,'.repeat(2e6)}1]`],
    'deep.yaml': [large, `s: ${'['.repeat(2e6)}`],
    'blank.yaml': [large, '\n'.repeat(4e6)],
    'anchors.yaml': [malformed, `a: ${'&a '.repeat(1e6)}`],
    'closers.yaml': [malformed, ']'.repeat(4e6)],
    'escapes.yaml': [malformed, `a: "${'\\q'.repeat(2e6)}"`],
    'names.json': [large, `{"${'k'.repeat(1000)}":{${lines(200_000, (n) => `"${n}":1,`)}}}`],
    'list.json': [large, `{"l":[${'1,'.repeat(2e6)}1]}`],
    'dots.toml': [large, `${'a.'.repeat(1e6)}a=1`],
    'tables.toml': [large, lines(30_000, (n) => `k${n}.${'a.'.repeat(58)}a=1\n`)],
    'keys.env': [large, 'A=1\n'.repeat(400_000)],
    'keys.ini': [large, 'a[]=1\n'.repeat(400_000)],
    'keys.properties': [large, 'a=\\,\n'.repeat(400_000)],
  };
  const entries = Object.entries(cases);
  const path = folderWith(Object.fromEntries(entries.map(([name, [, text]]) => [name, text!])));
  const program = `
    import { file, readParams } from '@injectpoint/params';
    for (const path of process.argv.slice(1)) {
      console.log(await readParams(class {}, { providers: [file(path)] }).then(() => 'read', (e) => e.code));
    }`;
  const args = ['--max-old-space-size=256', '--input-type=module', '-e', program];
  const output = execFileSync(process.execPath, [...args, ...entries.map(([name]) => path(name))]);
  expect(String(output).trimEnd().split('\n')).toEqual(entries.map(([, [outcome]]) => outcome));
}, 180_000);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.string({ unit: fc.constantFrom('a', ' ', '\n', 'a: a', '#', '1') }),
    ),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c d', 'e'), tie('value'), { noNullPrototype: true }),
  ),
}));
const items = await fc.sample(value, { seed: 15, numRuns: 2500 });
// The same objects twice, which the writer turns into anchors and aliases.
const data = {
  all: { list: items, again: Object.fromEntries(items.map((item, n) => [`k${n}`, item])) },
};

test.each(['block', 'flow'] as const)(
  'large YAML in %s style gives what the library gives',
  async (collectionStyle) => {
    const text = `%YAML 1.2\n---\n${stringify(data, { collectionStyle, blockQuote: collectionStyle === 'block' })}`;
    const expected = parse(text, { maxAliasCount: -1 });
    expect(text.length).toBeGreaterThan(100_000);
    const { all } = await startWith({ all: { type: 'json' } }, { 'a.yaml': text });
    expect(all()).toEqual(expected);
  },
);

test.each([
  ['a.yaml', `${lines(12_000, (n) => `k${n}: v\n`)}k0: again\n`],
  ['a.yaml', `l: [\n${lines(11_999, () => ' 1,\n')} *none,\n${lines(9000, () => ' 1,\n')} ]`],
  ['a.properties', `${lines(6000, (n) => `k${n}=a\\\nb\n`)}z=\\u12`],
])('an error far into %s names its line (%#)', async (name, text) => {
  expect((await rejection(startWith({}, { [name]: text }))).message).toContain(`${name}:12001 `);
});

test('TOML counts a table once, however many keys name it', async () => {
  const text = lines(30_000, (n) => `a.b.c.d.e.f.g.h.i.k${n}=1\n`);
  const { parameters } = await startWith({ 'a.b.c.d.e.f.g.h.i.k9': {} }, { 'a.toml': text });
  expect(parameters.list()).toMatchObject([{ value: '1' }]);
});

test('a section cannot multiply a long value without end', async () => {
  const text = `long: ${'x'.repeat(1e6)}\ns:\n${lines(1000, (n) => `  k${n}: a\${long}\n`)}`;
  await expect(startWith({ s: { type: 'json' } }, { 'a.yaml': text })).rejects.toThrow(
    'characters in all',
  );
});

test('a merged section has a limit of its own', async () => {
  const files = { '.env': lines(50_001, (n) => `S_K${n}=1\n`) };
  await expect(startWith({ s: { type: 'json', merge: true } }, files)).rejects.toThrow(
    'over 50000 values',
  );
});
