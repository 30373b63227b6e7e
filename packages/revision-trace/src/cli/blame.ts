import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Blamer } from '../blame/blamer.ts';
import { readTaggedFrame, tracesInJson } from '../blame/log-frames.ts';
import { readLines } from '../blame/log-lines.ts';
import { RevisionTraceError } from '../errors.ts';
import { report, usageError } from './report.ts';

export async function blameCommand(path = '-'): Promise<void> {
  const isStdin = path === '-';
  if (isStdin && process.stdin.isTTY) throw usageError('Name a log file, or pipe a log in.');
  const name = isStdin ? 'standard input' : path;
  const blamer = new Blamer(process.cwd());
  let frames = 0;
  let number = 0;
  let hasWarned = false;

  for await (const line of readLines(isStdin ? process.stdin : createReadStream(path), name)) {
    number++;
    if (!hasWarned && line.includes('\ufffd')) {
      hasWarned = true;
      const message = `Line ${number} of ${name} is not valid UTF-8, so its paths may not be found. Convert the log to UTF-8.`;
      report('warning', new RevisionTraceError('REVISION_TRACE_LOG_ENCODING', message));
    }
    const embedded = tracesInJson(line).flatMap((trace) => trace.split('\n'));
    if (embedded.length > 0) await print(line);
    for (const text of embedded.length > 0 ? embedded : [line]) {
      await print(text);
      const frame = readTaggedFrame(text);
      if (!frame) continue;
      frames++;
      for (const note of await blamer.explain(frame)) await print(`        ${note}`);
    }
  }
  if (frames === 0) console.error(`revision-trace: no frame in ${name} has a revision tag.`);
}

async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}
