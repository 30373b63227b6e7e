import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';

const SETTLE_MS = 100;
const POLL_MS = 1000;

/**
 * Calls `changed` once the files have changed and then stayed still for a moment.
 *
 * A save by rename and a Kubernetes `..data` swap raise no event under the file's own name, so
 * any event in the folder prompts a look. A slow poll covers what raises no event at all: network
 * mounts, links into other folders, and a folder that is replaced or does not exist yet.
 */
export function watchFiles(folder: string, files: () => string[], changed: () => void): () => void {
  const fingerprint = (): string => files().map(stamp).join('\n');
  let announced = fingerprint();
  let seen = announced;
  let timer: NodeJS.Timeout | undefined;

  function lookSoon(): void {
    timer ??= setTimeout(look, SETTLE_MS).unref();
  }

  function look(): void {
    timer = undefined;
    const before = seen;
    seen = fingerprint();
    if (seen !== before) return lookSoon();
    if (seen === announced) return;
    announced = seen;
    changed();
  }

  const poll = setInterval(lookSoon, POLL_MS).unref();
  let watcher: FSWatcher | undefined;
  try {
    watcher = watch(folder, { persistent: false }, lookSoon).on('error', lookSoon);
  } catch {
    // The poll goes on alone.
  }
  return () => {
    watcher?.close();
    clearInterval(poll);
    clearTimeout(timer);
  };
}

export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function stamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${path} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}
