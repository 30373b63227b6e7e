import { readFileSync } from 'node:fs';
import { hasProgram, runSamples } from '@injectpoint/test-support';
import { expect, it } from 'vitest';
import { Project } from './fixtures/project.ts';
import { CI_VARIABLES } from './vcs/build-revision.ts';

const page = (name: string) => new URL(`../../../docs/revision-trace/${name}.md`, import.meta.url);
const matching = (...patterns: RegExp[]) =>
  patterns.map((pattern) => expect.stringMatching(pattern));

it('runs the README', () => {
  expect(runSamples(new URL('../README.md', import.meta.url))).toEqual(
    matching(/^Error: out of stock\n {4}at Example.order \(.*\) \[Revision: 42\]\n/),
  );
});

it.runIf(hasProgram('git'))("runs the README's JavaScript with a manifest", () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const project = Project.git({ 'package.json': '{ "type": "module" }' });
  const commit = project.commit({ 'main.js': /```js\n(.*?)```/s.exec(readme)![1]! });
  expect(project.bin(['manifest']).status).toBe(0);
  expect(project.node(['main.js']).stdout).toContain(`\n    at main.js:4:9 [git: ${commit}]\n`);
});

it.each([
  [
    'tags',
    [
      /Stock.take .* \[Revision: 42\]\n.* \[Revision: v1.4.0\]\n/,
      /sample-2.js:\d+:\d+ \[p4: 1234\]/,
    ],
  ],
  ['rendering', [/^Cart.add \/app\/my shop\/cart.js 12 5 true\n$/, /\[build 7\]/]],
  [
    'logging',
    [
      /"stack":"Error: out of stock\\n/,
      /"stack":"Error: out of stock\\n/,
      /\[ERROR\] default - Order failed: Error: out of stock\n/,
      /^$/,
      /^$/,
    ],
  ],
])('runs the page on %s', (name, patterns) => {
  expect(runSamples(page(name))).toEqual(matching(...patterns));
});

it('lists every error code, and no other', () => {
  const codes = (file: URL) => new Set(readFileSync(file, 'utf8').match(/REVISION_TRACE_\w+/g));
  expect(codes(page('errors'))).toEqual(codes(new URL('errors.ts', import.meta.url)));
});

it('lists the CI variables in the order in which they are tried', () => {
  const [table = ''] = /^\| Set by.*?\n\n/ms.exec(readFileSync(page('manifest'), 'utf8')) ?? [];
  expect(table.match(/(?<=`)[A-Z]\w+(?=`)/g)).toEqual(CI_VARIABLES);
});
