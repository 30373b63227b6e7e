import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, ratio, type Suite } from '../harness/suite.ts';
import { fileName, git, makeRepository } from './revision-trace/history.ts';

const PACKAGE = import.meta.resolve('@injectpoint/revision-trace');
const CLI = fileURLToPath(new URL('../bin/revision-trace.js', PACKAGE));
const RENDER = fileURLToPath(new URL('revision-trace/render.mjs', import.meta.url));
const SIZES = [20_000, 2_000];

/** Ten different frames, which is as many as V8 keeps, and a new message each time. */
const APP = [
  'function step0(id) { return new Error(`order ${id} is out of stock`); }',
  ...Array.from(
    { length: 9 },
    (_, index) => `function step${index + 1}(id) { return step${index}(id); }`,
  ),
  'export const makeError = step9;',
].join('\n');

function node(cwd: string, ...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

function render(contender: string, checkout: string): { microseconds: number; answer: unknown } {
  return JSON.parse(node(checkout, RENDER, contender, checkout));
}

/** In a new process: reads the manifest, and renders one frame in `file`. */
function firstRender(checkout: string, file: string): { milliseconds: number; text: string } {
  const program = `import { renderStack } from ${JSON.stringify(PACKAGE)};
    const error = Object.assign(new Error(), { stack: 'Error\\n    at ' + process.argv[1] + ':1:1' });
    const start = performance.now();
    const text = renderStack(error);
    console.log(JSON.stringify({ milliseconds: performance.now() - start, text }));`;
  return JSON.parse(node(checkout, '--input-type=module', '--eval', program, join(checkout, file)));
}

function writeManifest(checkout: string): number {
  const start = performance.now();
  node(checkout, CLI, 'manifest');
  return performance.now() - start;
}

function checkAnswers(checkout: string): void {
  const positions = (text: unknown): string[] => String(text).match(/(?<=app\.mjs:)\d+:\d+/g) ?? [];
  const ours = String(render('renderStack', checkout).answer);
  const parsed = render('error-stack-parser-es', checkout).answer as {
    lineNumber: number;
    columnNumber: number;
  }[];
  assert.equal(ours.match(/ \[git: \w{7}\+dirty\]$/gm)?.length, 10);
  assert.deepEqual(positions(ours), positions(render('.stack', checkout).answer));
  assert.deepEqual(
    positions(ours),
    parsed.map((frame) => `${frame.lineNumber}:${frame.columnNumber}`),
  );
  for (const file of [fileName(0), fileName(1_234)]) {
    const commit = git(checkout, ['log', '-1', '--format=%H', '--', file]).slice(0, 7);
    assert.equal(firstRender(checkout, file).text, `Error\n    at ${file}:1:1 [git: ${commit}]`);
  }
}

const suite: Suite = async (compare) => {
  const checkouts = SIZES.map(makeRepository);
  const [, usual = ''] = checkouts;
  const [larger = '', smaller = ''] = SIZES.map((size) => `${size.toLocaleString('en')} files`);
  const bySize = (sample: (checkout: string) => number): Record<string, Contender> => ({
    [larger]: () => sample(checkouts[0] ?? ''),
    [smaller]: () => sample(usual),
  });
  try {
    for (const checkout of checkouts) {
      writeFileSync(join(checkout, 'app.mjs'), APP);
      writeManifest(checkout);
      checkAnswers(checkout);
    }
    const names = ['renderStack', '.stack', 'error-stack-parser-es'];
    await compare({
      title: 'Make an error of ten frames and render it, warm',
      charted: true,
      unit: 'µs',
      contenders: Object.fromEntries(
        names.map((name) => [name, () => render(name, usual).microseconds]),
      ),
      targets: [ratio('renderStack', '.stack', { atMost: 1.3 })],
    });
    await compare({
      title: 'Write the manifest, with one commit for every ten files',
      unit: 'ms',
      contenders: bySize(writeManifest),
      targets: [ratio(larger, smaller, { atMost: 10 })],
    });
    await compare({
      title: 'The first render of a process, which reads the manifest',
      unit: 'ms',
      contenders: bySize((checkout) => firstRender(checkout, fileName(0)).milliseconds),
      targets: [ratio(larger, smaller, { atMost: 10 })],
    });
    await compare({
      title: 'Make an error and render it, warm, by the size of the manifest',
      unit: 'µs',
      contenders: bySize((checkout) => render('renderStack', checkout).microseconds),
      targets: [ratio(larger, smaller, { atMost: 1.2 })],
    });
  } finally {
    for (const checkout of checkouts) rmSync(checkout, { recursive: true, force: true });
  }
};

export default suite;
