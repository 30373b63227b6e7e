import { availableParallelism, cpus, platform, totalmem } from 'node:os';
import type { Result, Summary } from './suite.ts';

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

const cells = ({ median, min, max }: Summary): string =>
  `${figure(median)} | ${figure(min)} to ${figure(max)}`;

export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Node ${process.versions.node} on ${platform()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory} GiB.`;
}

export function toMarkdown({ title, unit, contenders, targets }: Result): string {
  return [
    `### ${title}\n`,
    `| | Median (${unit}) | Range | Target |`,
    '|---|---:|---:|---|',
    ...Object.entries(contenders).map(([name, summary]) => `| ${name} | ${cells(summary)} | |`),
    ...targets.map(
      (t) => `| **${t.label}** | ${cells(t)} | ${t.goal}: ${t.met ? 'met' : 'MISSED'} |`,
    ),
    '',
  ].join('\n');
}
