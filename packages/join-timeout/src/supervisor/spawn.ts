import { fs } from '../builtins.ts';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { failure } from '../errors.ts';

let folder: string | undefined;

/** Where the worker files are built: beside this code, unless a bundler has moved it. */
function findFolder(): string {
  try {
    // Through a variable, as webpack takes `new URL(..., import.meta.url)` for a file to bundle.
    const here = import.meta.url;
    const manifest = JSON.parse(
      fs.readFileSync(new URL('../package.json', here), 'utf8'),
    ) as object;
    if ('name' in manifest && manifest.name === '@injectpoint/join-timeout') return here;
  } catch {
    // A CommonJS bundle has no import.meta at all.
  }
  throw failure('SUPERVISOR_FAILED', [
    "cannot find its files, as this code is not running from the package's folder",
  ]);
}

/** Starts one of this package's worker files. */
export function spawn(file: 'supervisor.js' | 'runner.js', options: WorkerOptions): Worker {
  const url = new URL(file, (folder ??= findFolder()));
  // A worker inherits --input-type from `node --eval`, and then refuses to start from a file.
  const source = `import ${JSON.stringify(url.href)};`;
  const entry = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
  return new Worker(entry, options);
}
