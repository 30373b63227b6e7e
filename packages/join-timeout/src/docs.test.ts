import { readFileSync } from 'node:fs';
import { compilePages } from '@injectpoint/test-support';
import { afterAll, expect, test } from 'vitest';

const docs = (page: string) => new URL(`../../../docs/join-timeout/${page}`, import.meta.url);

const pages: [string, URL, string[]][] = [
  ['README', new URL('../README.md', import.meta.url), ['timed-out\ntrue T\nfinished 42\n']],
  ['joins', docs('joins.md'), ['timed-out terminated\n']],
  ['threads', docs('threads.md'), ['finished 1024\n', 'till: 42\n']],
  ['monitors', docs('monitors.md'), ['12\n', 'false true\n', 'repairing\nin\n']],
  ['pools', docs('pools.md'), ['AbortError\nOWNER_DIED\n']],
  ['diagnostics', docs('diagnostics.md'), ["[ 'stock' ] []\n"]],
];

const compiled = compilePages(pages.map(([, page]) => page));
afterAll(() => compiled[Symbol.dispose]());

test('every sample compiles', () => {
  expect(compiled.complaints).toBe('');
});

test.each(pages)('the programs of %s print what they say', (_name, page, output) => {
  expect(compiled.run(page)).toEqual(output);
});

test('errors.md lists exactly the codes that exist', () => {
  const find = (file: URL, pattern: RegExp) => readFileSync(file, 'utf8').match(pattern)?.sort();
  const codes = find(new URL('errors.ts', import.meta.url), /(?<=^ {2})[A-Z_]+(?=:)/gm);
  expect(codes).toContain('OWNER_DIED');
  expect(find(docs('errors.md'), /(?<=^\| `)[A-Z_]+/gm)).toEqual(codes);
});
