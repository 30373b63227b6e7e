import {
  readdirSync,
  lstatSync,
  readFileSync,
  symlinkSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Container } from 'inversify';
import { expect, test } from 'vitest';
import { startInstance } from '../fixtures/instance.ts';
import { beanOf, folderWith, start } from '../fixtures/setup.ts';
import { fileOverrides, ParameterProvider, StringParameter, values } from '../index.ts';

const declared = {
  size: { type: 'int', default: 20 },
  tags: { list: true, required: false },
} as const;
const fixture = readFileSync(new URL('../fixtures/data/overrides-1.json', import.meta.url), 'utf8');
const open = (path: string) =>
  start(declared, { overrides: fileOverrides(path, { historyLimit: 3 }) });

test('overrides and a bounded history survive a restart', async () => {
  const path = folderWith()('state/overrides.json');
  const { parameters } = await open(path);
  await Promise.all([1, 2, 3, 4].map((size) => parameters.set('size', size)));
  await parameters.close();
  const again = await open(path);
  expect(again.parameters.get('size')).toBe(4);
  expect((await again.parameters.history()).map(({ from, to }) => `${from}>${to}`)).toEqual([
    '3>4',
    '2>3',
    '1>2',
  ]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test.each(['', '\uFEFF'])('format 1 opens (%#)', async (mark) => {
  const { all, parameters } = await open(folderWith({ o: mark + fixture })('o'));
  expect(all()).toEqual({ size: 8, tags: ['a,b', 'c'] });
  expect(await parameters.history()).toMatchObject([{ by: 'token', from: '20', to: '8' }]);
});

test.each([fixture.replace('"format": 1', '"format": 2'), fixture.slice(0, 90), 'null'])(
  'a newer or damaged file is reported and never changed (%#)',
  async (text) => {
    const path = folderWith({ o: text })('o');
    const { parameters, errors } = await open(path);
    expect([parameters.get('size'), errors]).toMatchObject([
      20,
      [{ code: 'OVERRIDES_UNREADABLE' }],
    ]);
    await expect(parameters.set('size', 1)).rejects.toMatchObject({ code: 'OVERRIDES_UNREADABLE' });
    expect(readFileSync(path, 'utf8')).toBe(text);
  },
);

test('what this release cannot use is reported once, passed over and kept', async () => {
  const foreign = {
    size: { id: 'a', value: 'large' },
    odd: { id: 'b', value: { v: 2 } },
    late: { id: 'c', value: 'x' },
  };
  const path = folderWith({ o: JSON.stringify({ format: 1, overrides: foreign, history: [] }) })(
    'o',
  );
  const { container, parameters, warnings } = await open(path);
  const Late = beanOf({ late: { type: 'int', default: 3 } });
  container.bind(Late).toSelf();
  expect(container.get(Late)['_late']).toBe(3);
  await parameters.set('tags', 'a');
  expect(parameters.describe('size')).toMatchObject({
    value: 20,
    origin: 'default',
    overridden: true,
  });
  expect(warnings.map(({ code, message }) => `${code} ${/"(\w+)"/.exec(message)?.[1]}`)).toEqual(
    ['odd', 'size', 'late', 'late'].map((name) => `OVERRIDE_IGNORED ${name}`),
  );
  expect(JSON.parse(readFileSync(path, 'utf8')).overrides).toMatchObject(foreign);
  await parameters.reset('size');

  expect(Object.keys(JSON.parse(readFileSync(path, 'utf8')).overrides)).toEqual([
    'odd',
    'late',
    'tags',
  ]);
});

test('a write that fails changes nothing', async () => {
  const path = folderWith({ 'state/o': fixture });
  const { parameters, changes } = await open(path('state/o'));
  rmSync(path('state'), { recursive: true });
  writeFileSync(path('state'), '');
  await expect(parameters.set('size', 1)).rejects.toMatchObject({ code: 'OVERRIDES_UNAVAILABLE' });
  expect([parameters.get('size'), changes()]).toEqual([8, []]);
});

test('a file that is deleted meanwhile does not take the other overrides with it', async () => {
  const path = folderWith({ o: fixture })('o');
  const { parameters } = await open(path);
  rmSync(path);
  await parameters.set('size', 1);
  expect((await open(path)).all()).toEqual({ size: 1, tags: ['a,b', 'c'] });
});

test('kill -9 in mid-write loses nothing that was acknowledged', async () => {
  const path = folderWith();
  for (const delay of [3, 11, 23, 37]) {
    const instance = await startInstance(path('o'));
    const acknowledged = (await instance.call('churn')) as number;
    await setTimeout(delay);
    await instance.kill();
    const { parameters, errors } = await open(path('o'));
    expect(parameters.get('size')).toBeGreaterThanOrEqual(acknowledged);
    expect([errors, readdirSync(path())]).toEqual([[], ['o']]);
  }
});

test('the override of an autobound class applies after a restart, with no warning', async () => {
  const path = folderWith()('overrides.json');
  const Auto = beanOf({ auto: { type: 'int', default: 1 } });
  const run = () =>
    start([], { overrides: fileOverrides(path) }, new Container({ autobind: true }));
  const first = await run();
  first.container.get(Auto);
  await first.parameters.set('auto', 2);
  const { container, warnings } = await run();
  expect([container.get(Auto)['_auto'], warnings]).toEqual([2, []]);
});

test("at a restart, a converter's own parameters see the overrides and the bound providers", async () => {
  class Framed {
    @StringParameter({ name: 'opening', default: '(' }) opening!: string;
    @StringParameter({ name: 'closing', default: ')' }) closing!: string;
    convert(text: string) {
      return this.opening + text + this.closing;
    }
  }
  const path = folderWith()('overrides.json');
  const run = () => {
    const container = new Container();
    container.bind(ParameterProvider).toConstantValue(values({ closing: ']' }));
    return start(
      { framed: { type: Framed, default: 'a' } },
      { overrides: fileOverrides(path) },
      container,
    );
  };
  await (await run()).parameters.set('opening', '[');
  expect((await run()).parameters.get('framed')).toBe('[a]');
});

test.each([true, false])(
  'writes through symbolic links, to a file that exists: %s',
  async (exists) => {
    const path = folderWith({ 'releases/1/x': '', ...(exists && { 'shared/o.json': '' }) });
    symlinkSync('../../shared/o.json', path('releases/1/o.json'));
    symlinkSync('releases/1', path('current'));
    const open = (name: string) =>
      start({ a: { default: '1' } }, { overrides: fileOverrides(path(name)) });
    await (await open('current/o.json')).parameters.set('a', '2');
    expect(lstatSync(path('current/o.json')).isSymbolicLink()).toBe(true);
    expect((await open('shared/o.json')).all()).toEqual({ a: '2' });
  },
);
