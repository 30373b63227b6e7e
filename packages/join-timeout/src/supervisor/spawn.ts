import { existsSync } from 'node:fs';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { failure } from '../errors.ts';

/** Starts one of this package's worker files, which are built beside the file this code ends up in. */
export function spawn(file: 'supervisor.js' | 'runner.js', options: WorkerOptions): Worker {
  const url = new URL(file, import.meta.url);
  if (!existsSync(url)) throw failure('SUPERVISOR_FAILED', [`cannot find ${url.href}`]);
  // A worker inherits --input-type from `node --eval`, and then refuses to start from a file.
  const source = `import ${JSON.stringify(url.href)};`;
  return new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), options);
}
