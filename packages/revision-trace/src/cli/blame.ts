import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Annotator } from '../blame/annotator.ts';
import { Blamer } from '../blame/blamer.ts';
import { readLines } from '../blame/log-lines.ts';
import { RevisionTraceError } from '../errors.ts';
import { report, usageError } from './report.ts';

/** A live log may fall silent after a trace. Its suspects are then printed without waiting. */
const QUIET_MS = 1_000;

export async function blameCommand(path = '-', since?: string): Promise<void> {
  const isStdin = path === '-';
  if (isStdin && process.stdin.isTTY) throw usageError('Name a log file, or pipe a log in.');
  const name = isStdin ? 'standard input' : path;
  const annotator = new Annotator(await Blamer.open(process.cwd(), since), print);
  let timer: NodeJS.Timeout | undefined;
  let ending: Promise<void> | undefined;
  let number = 0;
  let hasWarned = false;

  for await (const line of readLines(isStdin ? process.stdin : createReadStream(path), name)) {
    clearTimeout(timer);
    await ending;
    number++;
    if (!hasWarned && line.includes('\ufffd')) {
      hasWarned = true;
      const message = `Line ${number} of ${name} is not valid UTF-8, so its paths may not be found. Convert the log to UTF-8.`;
      report('warning', new RevisionTraceError('REVISION_TRACE_LOG_ENCODING', message));
    }
    await annotator.add(line);
    if (annotator.isInTrace)
      timer = setTimeout(() => void (ending = annotator.endTrace()), QUIET_MS);
  }
  clearTimeout(timer);
  await ending;
  await annotator.endTrace();
  if (annotator.frames === 0)
    console.error(`revision-trace: no frame in ${name} has a revision tag.`);
}

async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}
