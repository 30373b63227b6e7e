import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { RenderOptions } from './render/options.ts';
import { createRenderer } from './render/renderer.ts';
import { formatProperties } from './render/text.ts';
import { isError } from './stack/thrown.ts';

/**
 * Writes uncaught errors and unhandled rejections to standard error with their revisions, in place
 * of Node's own report. Whether the process ends, and with which code, stays as it was. Returns a
 * function that undoes this.
 */
export function reportUncaught(options: RenderOptions = {}): () => void {
  const renderer = createRenderer(options);
  const monitor = (thrown: unknown): void => {
    const properties = isError(thrown) && options.format !== 'json' ? formatProperties(thrown) : '';
    try {
      // `process.stderr` may still be holding text back when the process ends.
      writeFileSync(2, `${renderer.render(thrown)}${properties}\n`);
    } catch {
      // Throwing here would change the exit code. Node's own report follows instead.
      return;
    }
    if (isFatal()) process.once('uncaughtException', () => process.exit(1));
  };
  process.on('uncaughtExceptionMonitor', monitor);
  return () => void process.off('uncaughtExceptionMonitor', monitor);
}

/** A worker's error goes on to its parent, and a handler decides for itself. */
function isFatal(): boolean {
  return (
    isMainThread &&
    process.listenerCount('uncaughtException') === 0 &&
    !process.hasUncaughtExceptionCaptureCallback()
  );
}
