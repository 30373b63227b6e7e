import { readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { toSvg } from './harness/chart.ts';
import { compare } from './harness/compare.ts';
import { describeMachine, toMarkdown } from './harness/report.ts';
import type { Result, Suite } from './harness/suite.ts';

// Usage: bench [part of a suite's name ...] [--quick] [--chart <SVG file, from this package's folder>]
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean', default: false }, chart: { type: 'string' } },
});

const folder = new URL('suites/', import.meta.url);
const all = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const chosen = all.filter(
  (name) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (chosen.length === 0) throw new Error(`No such suite. Choose from ${all.join(', ')}.`);

console.log(`${describeMachine()}\n`);
const charted: Result[] = [];
const missed: string[] = [];
for (const name of chosen) {
  const { default: suite } = (await import(new URL(name, folder).href)) as { default: Suite };
  await suite(async (comparison) => {
    const result = await compare(comparison, values.quick);
    if (comparison.charted) charted.push(result);
    if (result.targets.some(({ met }) => !met)) missed.push(result.title);
    console.log(toMarkdown(result));
  });
}
if (values.chart) writeFileSync(values.chart, toSvg(charted));
console.log(
  missed.length > 0 ? `Targets missed:\n- ${missed.join('\n- ')}` : 'Every target was met.',
);
