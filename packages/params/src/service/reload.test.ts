import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, PATIENTLY, start } from '../fixtures/setup.ts';
import { directory, file } from '../index.ts';

const declared = {
  a: { type: 'int', default: 0 },
  b: { type: 'int', default: 0 },
  tags: { list: true, required: false },
} as const;
const watched = (path: string, profile?: string) =>
  start(declared, { providers: [file(path, { watch: true, optional: true })], profile });

test('saves in place and by rename, with a busy neighbour in the folder', async () => {
  const path = folderWith({ 'app.yaml': 'a: 1' });
  const { changes } = await watched(path('app.yaml'));
  const noise = setInterval(() => appendFileSync(path('log'), '.'), 10);
  onTestFinished(() => clearInterval(noise));
  for (const value of [2, 3, 4]) {
    writeFileSync(path(value === 2 ? 'app.yaml' : 'draft'), `a: ${value}`);
    if (value > 2) renameSync(path('draft'), path('app.yaml'));
    await expect.poll(changes, PATIENTLY).toHaveLength(value - 1);
  }
  expect(changes()).toEqual([
    ['a', 1, 2],
    ['a', 2, 3],
    ['a', 3, 4],
  ]);
});

test('a Kubernetes swap of ..data, for a file and a directory together', async () => {
  const path = folderWith({
    '..1/app.yaml': 'a: 1',
    '..1/b': '1',
    '..2/app.yaml': 'a: 2',
    '..2/b': '2',
    '..3/app.yaml': 'a: 3',
    '..3/b': '3',
  });
  symlinkSync('..1', path('..data'));
  for (const name of ['app.yaml', 'b']) symlinkSync(`..data/${name}`, path(name));
  const providers = [file(path('app.yaml'), { watch: true }), directory(path(), { watch: true })];
  const { all, changes } = await start(declared, { providers });
  for (const version of [2, 3]) {
    symlinkSync(`..${version}`, path('..data_tmp'));
    renameSync(path('..data_tmp'), path('..data'));
    rmSync(path(`..${version - 1}`), { recursive: true });
    await expect.poll(all, PATIENTLY).toMatchObject({ a: version, b: version });
  }
  expect(changes()).toHaveLength(4);
});

test("a profile's file that appears later, in a folder that did not exist", async () => {
  const path = folderWith();
  const { all } = await watched(path('config/app.yaml'), 'prod');
  mkdirSync(path('config'));
  writeFileSync(path('config/app.prod.yaml'), 'a: 1');
  await expect.poll(all, PATIENTLY).toMatchObject({ a: 1 });
});

test('a broken, invalid or emptied file keeps all the last good values, and is reported', async () => {
  const path = folderWith({ 'app.yaml': 'a: 1\nb: 1' })('app.yaml');
  const { all, errors, changes } = await watched(path);
  for (const [index, text] of ['a: 2\nb: [', 'a: 2\nb: x', ''].entries()) {
    writeFileSync(path, text);
    await expect.poll(() => errors, PATIENTLY).toHaveLength(index + 1);
  }
  expect(errors.map(({ code }) => code)).toEqual([
    'SOURCE_MALFORMED',
    'PARAMETERS_INVALID',
    'SOURCE_MALFORMED',
  ]);
  expect([all(), changes()]).toEqual([{ a: 1, b: 1, tags: [] }, []]);
  writeFileSync(path, 'a: 2\nb: 1');
  await expect.poll(changes, PATIENTLY).toEqual([['a', 1, 2]]);
});

test('a removed key falls back, a list shrinks, overrides survive, and events see the whole change', async () => {
  const path = folderWith({ 'app.yaml': 'a: 1\nb: 1\ntags: [x, y]' })('app.yaml');
  const { parameters, all } = await start(declared, { providers: [file(path)] });
  await parameters.set('b', 9);
  const seen: unknown[] = [];
  parameters.onChange(() => seen.push(all()));
  writeFileSync(path, 'b: 2\ntags: [x]');
  await parameters.reload();
  expect(seen).toEqual(Array(2).fill({ a: 0, b: 9, tags: ['x'] }));
});

test('a slow load never replaces a newer one', async () => {
  let loads = 0;
  const load = async () => {
    const a = ++loads;
    if (a === 2) await new Promise((resolve) => setTimeout(resolve, 50));
    return { a };
  };
  const { parameters, changes } = await start(declared, { providers: [{ load }] });
  await Promise.all([parameters.reload(), parameters.reload()]);
  expect(changes()).toEqual([
    ['a', 1, 2],
    ['a', 2, 3],
  ]);
});

test("a user's provider can watch, and is stopped by close", async () => {
  const settings = { a: 1 };
  let notify: (() => void) | undefined;
  const watch = (changed: () => void) => {
    notify = changed;
    return () => (notify = undefined);
  };
  const { parameters, all } = await start(declared, {
    providers: [{ load: () => settings, watch }],
  });
  settings.a = 2;
  notify?.();
  await expect.poll(all).toMatchObject({ a: 2 });
  await parameters.close();
  expect(notify).toBeUndefined();
});

test('watchers do not keep the process alive, and the package loads by require', () => {
  const path = JSON.stringify(folderWith({ 'app.yaml': 'a: 1' })());
  const program = `
    const { bindParams, directory, file } = require('@injectpoint/params');
    require('@injectpoint/params/admin');
    require('@injectpoint/params/redis');
    const providers = [file(${path} + '/app.yaml', { watch: true }), directory(${path}, { watch: true })];
    bindParams(new (require('inversify').Container)(), { providers }).then(() => console.log('started'));`;
  const args = ['--input-type=commonjs', '--eval', program];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 30_000 })).toBe(
    'started\n',
  );
});
