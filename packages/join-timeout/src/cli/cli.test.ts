import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

const bin = fileURLToPath(new URL('../../bin/join-timeout.js', import.meta.url));
const run = (args: string, cwd?: string) =>
  spawnSync(process.execPath, [bin, ...args.split(' ')], { cwd, encoding: 'utf8' });

test('demo draws both joins, in the terminal and as SVG', () => {
  using folder = scratchFolder(process.cwd(), {});
  const { stdout } = run('demo --sleep 100 --hold 1400 --timeout 600 --svg out.svg', folder.path);
  const [javaMs, safeMs] = [...stdout.matchAll(/returned after (\d+) ms/g)].map(([, ms]) =>
    Number(ms),
  );
  expect(javaMs).toBeGreaterThanOrEqual(1500);
  expect(safeMs).toBeGreaterThanOrEqual(600);
  expect(safeMs).toBeLessThan(1500);
  expect(stdout).toMatch(/^javaJoin\(600\) .* held by T\n {2}T +·+█+\n {2}main +░+▓+\n/);
  expect(stdout).toMatch(/^join\(600\) .* ms\n {2}T +·+█+\n {2}main +░+\n/m);
  const svg = readFileSync(join(folder.path, 'out.svg'), 'utf8');
  expect(svg).toContain(`<title>javaJoin(600) returned after ${javaMs} ms`);
});

test('--svg has a default file, and durations may be 0', () => {
  using folder = scratchFolder(process.cwd(), {});
  expect(run('demo --svg --sleep 0 --hold 0', folder.path).status).toBe(0);
  expect(readFileSync(join(folder.path, 'join-timeout.svg'), 'utf8')).not.toMatch(/NaN|"-\d/);
});

test.each([
  [
    'demo --hold soon',
    "--hold must be a whole number of milliseconds from 0 to 600000, but is 'soon'",
  ],
  ['demo --timeout 0', '--timeout must be a whole number of milliseconds from 1'],
  ['demo --fast', "Unknown option '--fast'"],
  ['show', "The command must be 'demo'"],
])('refuses %s', (args, message) => {
  expect(run(args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--help lists the options', () => {
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--hold <ms>'),
  });
});
