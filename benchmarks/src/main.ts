import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compare } from './harness/compare.ts';
import { describeMachine, toMarkdown } from './harness/report.ts';
import type { Result, Suite } from './harness/suite.ts';

// Usage: bench [part of a suite's name ...] [--quick]
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean', default: false } },
});

const folder = new URL('suites/', import.meta.url);
const all = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const chosen = all.filter(
  (name) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (chosen.length === 0) throw new Error(`No such suite. Choose from ${all.join(', ')}.`);

console.log(`${describeMachine()}\n`);
const results: Result[] = [];
for (const name of chosen) {
  const { default: suite } = (await import(new URL(name, folder).href)) as { default: Suite };
  await suite(async (comparison) => {
    const result = await compare(comparison, values.quick);
    results.push(result);
    console.log(toMarkdown(result));
  });
}
if (results.some(({ targets }) => targets.some(({ met }) => !met))) process.exitCode = 1;
