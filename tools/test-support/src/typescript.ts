import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('../../../node_modules/.bin/tsc', import.meta.url));

/** A throwaway folder of files inside `parent`, where they can import what `parent` can. */
export function scratchFolder(
  parent: string,
  files: Record<string, string>,
): { path: string } & Disposable {
  const path = mkdtempSync(join(parent, '.scratch-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  }
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

/** Compiles a folder in place, as a user's strict project would, and returns the complaints. */
export function compile(folder: string, overrides: Record<string, unknown> = {}): string {
  const compilerOptions = {
    strict: true,
    target: 'es2023',
    lib: ['es2024', 'esnext.disposable'],
    module: 'nodenext',
    types: ['node'],
    experimentalDecorators: true,
    skipLibCheck: true,
    ...overrides,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout, stderr, error } = spawnSync(tsc, ['-p', folder], { encoding: 'utf8' });
  if (error) throw error;
  return status === 0 ? '' : `tsc failed:\n${stdout}${stderr}`;
}
