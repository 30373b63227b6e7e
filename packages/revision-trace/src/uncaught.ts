import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { inspectedAsJson, tagInspected } from './loggers/inspected.ts';
import { Tagger } from './loggers/tagger.ts';
import type { RenderOptions } from './render/options.ts';
import { parseStack } from './stack/split.ts';
import { isError, read, readString } from './stack/thrown.ts';
import { attempt } from './support/attempt.ts';
import { escapeControls } from './support/text.ts';

/**
 * Writes uncaught errors and unhandled rejections to standard error as Node would, with tags.
 * Whether the process ends, and with which code, stays as it was. Returns a function that undoes
 * this.
 */
export function reportUncaught(options: RenderOptions = {}): () => void {
  const tagger = new Tagger(options);
  const monitor = (thrown: unknown): void => {
    if (isFatal() && !tagger.isJson && isPlacedByNodeAlone(thrown)) return;
    try {
      // `process.stderr` may still be holding text back when the process ends.
      writeFileSync(2, `${report(thrown, tagger)}\n`);
    } catch {
      // Throwing here would change the exit code. Node's own report follows instead.
      return;
    }
    if (isFatal()) process.once('uncaughtException', () => process.exit(1));
  };
  process.on('uncaughtExceptionMonitor', monitor);
  return () => void process.off('uncaughtExceptionMonitor', monitor);
}

function report(thrown: unknown, tagger: Tagger): string {
  // The options of Node's own report.
  const depth = Math.max(inspect.defaultOptions.depth ?? 0, 5);
  const text =
    typeof thrown === 'string'
      ? escapeControls(thrown)
      : inspect(thrown, { customInspect: false, depth });
  if (tagger.isJson) return inspectedAsJson(text, thrown, tagger);
  const emitted = whereEmitted(thrown);
  const tagged = tagInspected(text + emitted, [thrown, { stack: emitted }], tagger);
  return isError(thrown) ? tagged.replace(/^.*/, tagger.theme.title) : tagged;
}

/** What Node adds for an `error` event that nobody listened to: the stack of the `emit`. */
function whereEmitted(thrown: unknown): string {
  const symbols = attempt(() => Object.getOwnPropertySymbols(thrown)) ?? [];
  const key = symbols.find(({ description }) => description === 'kEnhanceStackBeforeInspector');
  const enhanced = key && attempt(() => (read(thrown, key) as () => unknown)());
  const stack = readString(thrown, 'stack');
  const isLonger = typeof enhanced === 'string' && stack && enhanced.startsWith(stack);
  return isLonger ? enhanced.slice(stack.length) : '';
}

/** A module that does not parse has no frame in its file. Only Node's report names the place. */
function isPlacedByNodeAlone(thrown: unknown): boolean {
  return (
    read(thrown, 'name') === 'SyntaxError' &&
    parseStack(thrown)[0]?.file?.startsWith('node:internal/') === true
  );
}

/** A worker's error goes on to its parent, and a handler decides for itself. */
function isFatal(): boolean {
  return (
    isMainThread &&
    process.listenerCount('uncaughtException') === 0 &&
    !process.hasUncaughtExceptionCaptureCallback()
  );
}
