import { readFileSync } from 'node:fs';
import { runSamples } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

const docs = (page: string) => new URL(`../../../docs/join-timeout/${page}`, import.meta.url);

test('the README example prints what it says', () => {
  expect(runSamples(new URL('../README.md', import.meta.url))).toEqual([
    'timed-out\ntrue T\nfinished 42\n',
  ]);
});

test.each([
  ['joins.md', ['timed-out terminated\n']],
  ['threads.md', ['finished 1024\n', 'till: 42\n']],
  ['monitors.md', ['12\n', 'false true\n', 'repairing\nin\n']],
  ['pools.md', ['AbortError\nOWNER_DIED\n']],
  ['diagnostics.md', ["[ 'stock' ] []\n"]],
])('the programs of %s print what they say', (page, output) => {
  expect(runSamples(docs(page))).toEqual(output);
});

test('errors.md lists exactly the codes that exist', () => {
  const find = (file: URL, pattern: RegExp) => readFileSync(file, 'utf8').match(pattern)?.sort();
  const codes = find(new URL('errors.ts', import.meta.url), /(?<=^ {2})[A-Z_]+(?=:)/gm);
  expect(codes).toContain('OWNER_DIED');
  expect(find(docs('errors.md'), /(?<=^\| `)[A-Z_]+/gm)).toEqual(codes);
});
