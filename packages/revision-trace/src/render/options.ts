import { RevisionTraceError } from '../errors.ts';
import type { Manifest } from '../manifest/format.ts';
import { show } from '../stack/thrown.ts';

/** A source of tags of your own. It is asked before the built-in ones, once for each frame. */
export interface RevisionSource {
  /** The text for the square brackets, or `undefined` to leave the frame to the next source. */
  revisionOf(position: { file: string; line: number; column: number }): string | undefined;
}

/** Bind any number of sources to this identifier, before the renderer is first resolved. */
export const RevisionSource: unique symbol = Symbol.for('@injectpoint/RevisionSource');

export interface RenderOptions {
  /** `'plain'` by default. */
  format?: 'plain' | 'color' | 'json' | undefined;
  /** A path, the parsed file, or `false` for none. By default, `revisions.json` is searched for. */
  manifest?: string | URL | Manifest | false | undefined;
  /** The folder that paths are shown from: by default the manifest's project, or else the current. */
  root?: string | undefined;
  /**
   * Adds a link to each line at its revision. `true` tells the host from the repository's address.
   * A template may use `{url}`, `{revision}`, `{path}` and `{line}`.
   */
  permalinks?: boolean | 'github' | 'gitlab' | 'bitbucket' | (string & {}) | undefined;
  sources?: readonly RevisionSource[] | undefined;
}

export function checkOptions({ format, root, sources }: RenderOptions): void {
  if (![undefined, 'plain', 'color', 'json'].includes(format)) {
    throw badOption('format', format, "'plain', 'color' or 'json'");
  }
  if (root !== undefined && typeof root !== 'string') throw badOption('root', root, 'a path');
  const isSource = (source?: RevisionSource): boolean => typeof source?.revisionOf === 'function';
  if (sources !== undefined && !(Array.isArray(sources) && sources.every(isSource))) {
    throw badOption('sources', undefined, 'an array of objects with a revisionOf method');
  }
}

export function badOption(name: string, value: unknown, cure: string): RevisionTraceError {
  const fault = value === undefined ? 'is not valid' : `cannot be "${show(value)}"`;
  return new RevisionTraceError(
    'REVISION_TRACE_BAD_OPTION',
    `The "${name}" option ${fault}. Use ${cure}.`,
  );
}

export function isSameOptions(a: RenderOptions, b: RenderOptions): boolean {
  return (
    a.format === b.format &&
    a.root === b.root &&
    a.permalinks === b.permalinks &&
    (a.manifest === b.manifest ||
      (a.manifest instanceof URL &&
        b.manifest instanceof URL &&
        a.manifest.href === b.manifest.href)) &&
    a.sources?.length === b.sources?.length &&
    (a.sources?.every((source, index) => source === b.sources?.[index]) ?? true)
  );
}
