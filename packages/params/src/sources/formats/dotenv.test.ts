import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { hasProgram } from '@injectpoint/test-support';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { beanOf, folderWith, rejection, start, startWith } from '../../fixtures/setup.ts';
import { env, file, readParams } from '../../index.ts';

const outer = { FULL: 'full', VOID: '', PAGE_SIZE: '7' };
const read = (text: string) => startWith({ it: {} }, { '.env': text }, outer);

test.each([
  ['IT=${NONE:-5432}|${VOID:-a}|${FULL:-a}', '5432|a|full'],
  ['IT=${NONE-a}|${VOID-a}|${FULL-a}|${NONE-host:80}', 'a||full|host:80'],
  ['IT=${NONE:+a}|${VOID:+a}|${FULL:+a}|${NONE+a}|${VOID+a}', '||a||a'],
  ['IT=${FULL:?no}|${VOID?no}|${FULL:-${NONE:?no}}', 'full||full'],
  ['IT=${NONE:own}|${VOID:own}|${a.b:-c}|${NONE::-1}', 'own||c|-1'],
  ['IT=${page-size}|${max-age:60}|${none-x}', '7|60|x'],
  ['A=db\nIT=//$A/$A.$AB\\$A', '//db/db.$AB$A'],
  ['IT=$A${A}${A:-x}\nA=later', 'laterlaterx'],
  ['A=1\nIT=$A\nA=2', '1'],
  ['IT=a\nIT=${IT}b\nIT=$IT-c', 'ab-c'],
  ['IT=$2b$10$N9qo8uLO$ickgx$', '$2b$10$N9qo8uLO$ickgx$'],
  ['IT=$${FULL} \\${FULL}', '${FULL} ${FULL}'],
  ["IT='${FULL} $$ \\n \\\\'", '${FULL} $$ \\n \\\\'],
  ["IT='Let\\'s go' # c", "Let's go"],
  ["IT='C:\\dir\\'\nB='x'", 'C:\\dir\\'],
  ['IT="C:\\\\new \\"q\\" \\${FULL} \\\\${FULL}"', 'C:\\new "q" ${FULL} \\full'],
  ['IT="a\\nb\\tc\\rd\\e"', 'a\nb\tc\rd\\e'],
  ['IT=a\\nb#c # d', 'a\\nb#c'],
  ['IT=#fff', '#fff'],
  ['IT= # nothing', ''],
  ['IT=`a "b" ${FULL}`', 'a "b" full'],
  ['  export IT: a b  ', 'a b'],
])('%j gives %j', async (text, it) => {
  const { all, said } = await read(text);
  expect([all(), said()]).toEqual([{ it }, []]);
});

test.each([
  ['IT=pa$$word', 'pa$word', 'doubled dollar sign'],
  ['IT=$FULL/x', '$FULL/x', 'stays as text'],
  ['IT="C:\\temp"', 'C:\temp', 'Windows path'],
  ['IT=${NONE:=a}', '=a', 'that sign is part of it'],
])('%j gives %j, with a warning', async (text, it, cause) => {
  const { all, said } = await read(text);
  expect([all(), said()]).toEqual([{ it }, [expect.stringContaining(cause)]]);
  expect(said()[0]).toMatch(/^VALUE_AMBIGUOUS \.env:1 /);
});

test.each([
  ['KEY=${REAL_KEY:?set me}', 'REAL_KEY is not set: set me'],
  ['KEY=${VOID:?}', 'VOID is empty'],
  ['KEY=${NONE?not ${FULL}}', 'NONE is not set: not ${FULL}'],
  ['KEY=x${hunter?2}', 'a ${...} in it cannot be expanded (the details might quote the secret)'],
])('%s is refused', async (text, reason) => {
  const error = await rejection(startWith({ key: { secret: true } }, { '.env': text }, outer));
  expect(error.problems).toMatchObject([{ code: 'EXPANSION_FAILED', reason }]);
  expect(inspect(error)).not.toContain('hunter');
});

test('a name with no value and no default is an error, as under `set -u`', async () => {
  await expect(read('IT=${NONE}')).rejects.toThrow('${NONE:-text}');
});

test("a line can refer to the environment's value of its own name", async () => {
  const path = folderWith({ '.env': 'OWN=${OWN:-3}0', '.env.prod': 'OWN=${OWN}1' });
  const own = async (providers: object[], profile?: string) =>
    (await start({ own: {} }, { providers: providers as never, profile })).parameters.get('own');
  const dotenv = file(path('.env'));
  expect(await own([env({ variables: { OWN: '8' } }), dotenv])).toBe('80');
  expect(await own([dotenv, env({ variables: {} })], 'prod')).toBe('301');
  vi.stubEnv('OWN', '5');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await own([dotenv])).toBe('50');
  expect(await own([dotenv, env({ variables: {} })])).toBe('30');
});

test.each([
  ['.env', 'IT="${A:-b} $$ $IT"', '${A:-b} $$ $IT'],
  ['a.yaml', 'it: ${a} \\${b}', '${a} \\${b}'],
  ['a.properties', 'it=${a} \\${b}', '${a} ${b}'],
])('expand: false leaves %s as it is', async (name, text, it) => {
  const providers = [file(folderWith({ [name]: text })(name), { expand: false })];
  expect((await start({ it: {} }, { providers })).all()).toEqual({ it });
});

test.runIf(hasProgram('bash'))('random files give what bash gives', async () => {
  const keys = ['K0', 'K1', 'K2', 'K3'];
  const name = fc.constantFrom(...keys, 'FULL', 'VOID', 'NONE');
  const operator = fc.constantFrom(':-', '-', ':+', '+', ':-', '-', ':+', '+', ':?', '?');
  const letters = fc.constantFrom('a', 'Z9', '-1', ':', '/', '.', '=', '+', '%', 'é', 'x#y');
  const join = (pieces: fc.Arbitrary<string>) =>
    fc.array(pieces, { maxLength: 3 }).map((all) => all.join(''));
  const word = (extra: string[], depth: number): fc.Arbitrary<string> =>
    join(
      fc.oneof(
        letters,
        fc.constantFrom('${FULL}', '${VOID}', '${FIRST}', '$FIRST/', ...extra),
        depth === 0
          ? letters
          : fc.tuple(name, operator, word([], depth - 1)).map((parts) => `\${${parts.join('')}}`),
      ),
    );
  const value = fc.oneof(
    word(['\\${FULL}'], 2),
    word([' ', ' # ', '\\"', '\\\\', '\\$', "'", '\n', '\\q'], 2).map((text) => `"${text}"`),
    word([' ', '"', '\\n', '$$', '\\\\', '\n'], 1).map((text) => `'${text}'`),
  );
  const line = fc
    .tuple(
      fc.constantFrom('', 'export '),
      fc.constantFrom(...keys),
      value,
      fc.constantFrom('', ' # c'),
    )
    .map(([start, key, text, comment]) => `${start}${key}=${text}${comment}\n`);
  const texts = Array.from(
    await fc.sample(fc.array(line, { minLength: 1, maxLength: 6 }), { seed: 15, numRuns: 400 }),
    (lines) => `FIRST=one\n${lines.join('')}`,
  );

  const path = folderWith(Object.fromEntries(texts.map((text, index) => [`${index}.env`, text])));
  const print = keys.map((key) => `"\${${key}-unset}"`).join(' ');
  const script = `for n in {0..${texts.length - 1}}; do (. ./$n.env; printf '%s\\2' ${print}) 2>/dev/null; printf '\\1'; done`;
  const variables = { FULL: 'full', VOID: '' };
  const options = {
    cwd: path(),
    env: { ...variables, PATH: process.env['PATH'] },
    encoding: 'utf8',
  } as const;
  const answers = execFileSync('bash', ['--norc', '-c', script], options).split('\u0001');

  const Bean = beanOf(Object.fromEntries(keys.map((key) => [key, { default: 'unset' }])));
  let compared = 0;
  for (const [index, text] of texts.entries()) {
    // bash stops at a failed `?` even on a line that a later one replaces, and that is never read here.
    if (answers[index] === '') continue;
    const providers = [file(path(`${index}.env`)), env({ variables })];
    const bean = await readParams(Bean, { providers, onWarning() {} });
    expect([text, keys.map((key) => bean[`_${key}`])]).toEqual([
      text,
      answers[index]!.split('\u0002').slice(0, -1),
    ]);
    compared++;
  }
  expect(compared).toBeGreaterThan(300);
});
