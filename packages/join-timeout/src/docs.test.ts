import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, extractSamples, scratchFolder } from '@injectpoint/test-support';
import { beforeAll, expect, test } from 'vitest';

const docs = (page: string) => new URL(`../../../docs/join-timeout/${page}`, import.meta.url);

const pages: [string, URL, string[]][] = [
  ['README', new URL('../README.md', import.meta.url), ['timed-out\ntrue T\nfinished 42\n']],
  ['joins', docs('joins.md'), ['timed-out terminated\n']],
  ['threads', docs('threads.md'), ['finished 1024\n', 'till: 42\n']],
  ['monitors', docs('monitors.md'), ['12\n', 'false true\n', 'repairing\nin\n']],
  ['pools', docs('pools.md'), ['AbortError\nOWNER_DIED\n']],
  ['diagnostics', docs('diagnostics.md'), ["[ 'stock' ] []\n"]],
];

let root: string;

// A folder for each page, and one run of the compiler for all.
beforeAll(() => {
  const files = pages.flatMap(([name, page]) =>
    Object.entries(extractSamples(page).files).map(([file, text]) => [join(name, file), text]),
  );
  const folder = scratchFolder(process.cwd(), Object.fromEntries(files));
  root = folder.path;
  return () => folder[Symbol.dispose]();
});

beforeAll(() => {
  const complaints = compile(root);
  if (complaints) throw new Error(complaints);
});

test.each(pages)('the programs of %s print what they say', (name, page, output) => {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const options = { cwd: join(root, name), env, encoding: 'utf8', timeout: 30_000 } as const;
  const run = (program: string) => execFileSync(process.execPath, [program], options);
  expect(extractSamples(page).programs.map(run)).toEqual(output);
});

test('errors.md lists exactly the codes that exist', () => {
  const find = (file: URL, pattern: RegExp) => readFileSync(file, 'utf8').match(pattern)?.sort();
  const codes = find(new URL('errors.ts', import.meta.url), /(?<=^ {2})[A-Z_]+(?=:)/gm);
  expect(codes).toContain('OWNER_DIED');
  expect(find(docs('errors.md'), /(?<=^\| `)[A-Z_]+/gm)).toEqual(codes);
});
