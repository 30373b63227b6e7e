import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The full path of a program on `PATH`. */
export function findProgram(name: string): string | undefined {
  return (process.env['PATH'] ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** For `describe.runIf`. A missing program skips with advice, and fails under CI. */
export function hasProgram(name: string, debianPackage: string = name): boolean {
  if (findProgram(name)) return true;
  const advice = `${name} is not on PATH. Install it (Debian: apt-get install ${debianPackage}).`;
  if (process.env['CI']) throw new Error(advice);
  process.stderr.write(`Skipping tests: ${advice}\n`);
  return false;
}
