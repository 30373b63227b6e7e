import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { projectWithOnlyThisPackage } from '../fixtures/project.ts';

const NAME = '@injectpoint/join-timeout';

const PROGRAM = `
  import { Monitor, Thread } from '${NAME}';
  console.log(new Monitor().synchronized(() => 'in'));
  try {
    console.log(new Thread('data:text/javascript,export default () => {}').start().join().outcome);
  } catch (error) {
    console.log(error.code, error.message);
  }`;

type Format = 'esm' | 'cjs';

const bundlers = {
  async esbuild(folder: string, file: string, format: Format, external: string[]) {
    const entryPoints = [join(folder, 'main.mjs')];
    const outfile = join(folder, 'dist', file);
    await build({
      entryPoints,
      outfile,
      format,
      external,
      bundle: true,
      platform: 'node',
      logLevel: 'error',
    });
  },
  async webpack(folder: string, filename: string, format: Format, externals: string[]) {
    const module = format === 'esm';
    const compiler = webpack({
      mode: 'none',
      target: 'node22',
      entry: join(folder, 'main.mjs'),
      output: { path: join(folder, 'dist'), filename, module },
      experiments: { outputModule: module },
      externals,
      externalsType: module ? 'module' : 'commonjs',
    });
    const stats = await promisify(compiler.run.bind(compiler))();
    expect(stats?.compilation.errors).toEqual([]);
  },
};

async function run(bundler: keyof typeof bundlers, format: Format, isExternal: boolean) {
  const folder = projectWithOnlyThisPackage();
  writeFileSync(join(folder, 'main.mjs'), PROGRAM);
  const file = format === 'esm' ? 'main.mjs' : 'main.cjs';
  await bundlers[bundler](folder, file, format, isExternal ? [NAME] : []);
  // A bundle is deployed without what it holds, and may have files of the same names beside it.
  if (!isExternal) rmSync(join(folder, 'node_modules'), { recursive: true });
  writeFileSync(join(folder, 'dist', 'supervisor.js'), 'console.log("not ours")');
  return spawnSync(process.execPath, [join(folder, 'dist', file)], { encoding: 'utf8' }).stdout;
}

test.each([
  ['esbuild', 'esm'],
  ['esbuild', 'cjs'],
  ['webpack', 'esm'],
  ['webpack', 'cjs'],
] as const)(
  'bundled by %s as %s, it says to mark it external, which works',
  async (bundler, format) => {
    expect(await run(bundler, format, false)).toMatch(
      /^in\nSUPERVISOR_FAILED .*mark @injectpoint\/join-timeout as external/,
    );
    expect(await run(bundler, format, true)).toBe('in\nfinished\n');
  },
);
