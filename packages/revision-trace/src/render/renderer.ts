import { RevisionTraceError, warnOnce } from '../errors.ts';
import { attempt } from '../support/attempt.ts';
import { workingFolder } from '../support/paths.ts';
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
  const trace = (thrown: unknown, isKept: boolean): ErrorTrace =>
    attempt(() => describe(thrown, resolver, isKept)) ?? {
      message: '[unreadable error]',
      frames: [],
    };
  return {
    describe: (thrown) => trace(thrown, true),
    render: (thrown) =>
      format === 'json'
        ? JSON.stringify(trace(thrown, false))
        : formatTrace(trace(thrown, false), theme),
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
  // Only running out of stack or memory throws here.
  return attempt(() => forgivingRenderer(options).render(thrown)) ?? '[unreadable error]';
}

/** The JSON form, as forgiving of bad options as `renderStack`. */
export function describeSafely(thrown: unknown, options?: RenderOptions): ErrorTrace {
  return forgivingRenderer(options).describe(thrown);
}

function forgivingRenderer(options: RenderOptions | undefined): ThrowableRenderer {
  try {
    return rendererFor(options ?? {});
  } catch (error) {
    if (error instanceof RevisionTraceError) warnOnce(error);
    return rendererFor({});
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
