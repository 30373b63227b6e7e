import { RevisionTraceError, warnOnce } from '../errors.ts';
import { attempt } from '../support/attempt.ts';
import { describe } from './describe.ts';
import { checkOptions, isSameOptions, type RenderOptions } from './options.ts';
import { FrameResolver } from './resolve-frame.ts';
import { COLOR, formatTrace, PLAIN } from './text.ts';
import type { ErrorTrace } from './trace.ts';

/** Renders anything that was thrown. Neither method throws, or changes the error. */
export interface ThrowableRenderer {
  /** The trace, in the renderer's format. */
  render(thrown: unknown): string;
  /** The JSON form, as an object. */
  describe(thrown: unknown): ErrorTrace;
}

/** The identifier that `bindRevisionTrace` binds the renderer to. */
export const ThrowableRenderer: unique symbol = Symbol.for('@injectpoint/ThrowableRenderer');

/** A renderer with its own cache. It checks the options and reads the manifest at once. */
export function createRenderer(options: RenderOptions = {}): ThrowableRenderer {
  checkOptions(options);
  const { format } = options;
  const resolver = new FrameResolver(options, workingFolder());
  const theme = format === 'color' ? COLOR : PLAIN;
  // Reading an error is guarded step by step. What remains is running out of stack or memory.
  const trace = (thrown: unknown): ErrorTrace =>
    attempt(() => describe(thrown, resolver)) ?? { message: '[unreadable error]', frames: [] };
  return {
    describe: trace,
    render: (thrown) =>
      format === 'json' ? JSON.stringify(trace(thrown)) : formatTrace(trace(thrown), theme),
  };
}

const MAX_RECENT = 16;
const recent: { options: RenderOptions; cwd: string; renderer: ThrowableRenderer }[] = [];

/**
 * An error's stack, with the revision of each frame. Never throws.
 *
 * @example
 * console.error(renderStack(error, { permalinks: true }));
 */
export function renderStack(thrown: unknown, options?: RenderOptions): string {
  try {
    return rendererFor(options ?? {}).render(thrown);
  } catch (error) {
    if (error instanceof RevisionTraceError) warnOnce(error);
    return rendererFor({}).render(thrown);
  }
}

/** Options are compared by content, so that an object literal at the call finds a warm cache. */
function rendererFor(options: RenderOptions): ThrowableRenderer {
  const cwd = workingFolder();
  const known = recent.find((each) => each.cwd === cwd && isSameOptions(each.options, options));
  if (known) return known.renderer;
  const renderer = createRenderer(options);
  recent.unshift({ options: { ...options, sources: options.sources?.slice() }, cwd, renderer });
  recent.splice(MAX_RECENT);
  return renderer;
}

/** `process.cwd` throws once a deployment has deleted the folder. */
function workingFolder(): string {
  return attempt(() => process.cwd()) ?? '/';
}
