import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { invalidArgument } from '../errors.ts';
import { record } from './demo.ts';
import { drawSvg } from './draw-svg.ts';
import { drawText } from './draw-text.ts';

const LONGEST_MS = 600_000;
const DEFAULT_SVG = 'join-timeout.svg';

const USAGE = `Usage: join-timeout demo [options]

Starts a thread that sleeps and then holds its own monitor. Joins it as Java
does, then again with a join whose timeout holds, and draws what happened.

  --sleep <ms>    how long the thread sleeps first (default 200)
  --hold <ms>     how long it then holds its monitor (default 1500)
  --timeout <ms>  the timeout of both joins (default 500)
  --svg [file]    also write the picture as SVG (default ${DEFAULT_SVG})
  -h, --help      show this text`;

async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    // parseArgs has no options whose value may be left out.
    args: args.map((arg, index) =>
      arg === '--svg' && (args[index + 1] ?? '-').startsWith('-') ? `--svg=${DEFAULT_SVG}` : arg,
    ),
    allowPositionals: true,
    options: {
      sleep: { type: 'string', default: '200' },
      hold: { type: 'string', default: '1500' },
      timeout: { type: 'string', default: '500' },
      svg: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help || args.length === 0) return console.log(USAGE);
  const command = positionals.join(' ');
  if (command !== 'demo') throw invalidArgument('The command', "'demo'", command);

  const durations = {
    sleepMs: milliseconds('--sleep', values.sleep, 0),
    holdMs: milliseconds('--hold', values.hold, 0),
    // 0 means no limit to one join and no wait to the other, so there would be nothing to compare.
    timeoutMs: milliseconds('--timeout', values.timeout, 1),
  };
  const timelines = [await record('javaJoin', durations), await record('join', durations)];
  console.log(drawText(timelines, process.stdout.isTTY && process.stdout.hasColors()));
  if (values.svg === undefined) return;
  writeFileSync(values.svg, drawSvg(timelines));
  console.log(`\nWrote ${values.svg}`);
}

function milliseconds(flag: string, text: string, least: number): number {
  const ms = /^\d+$/.test(text) ? Number(text) : NaN;
  if (ms >= least && ms <= LONGEST_MS) return ms;
  throw invalidArgument(
    flag,
    `a whole number of milliseconds from ${least} to ${LONGEST_MS}`,
    text,
  );
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`join-timeout: ${error.message}\nRun join-timeout --help for the options.`);
  process.exitCode = 1;
});
