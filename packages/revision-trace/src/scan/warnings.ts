import { RevisionTraceError } from '../errors.ts';
import { listOf } from '../support/text.ts';

/** Each item of `stale` and `newer` names a compiled file and its source. */
export function buildWarnings(
  stale: Set<string>,
  newer: Set<string>,
  unmapped: string[],
): RevisionTraceError[] {
  return [
    stale.size > 0 &&
      new RevisionTraceError(
        'REVISION_TRACE_STALE_BUILD',
        `Sources have changed since these were built: ${listOf(stale)}. Their frames will get no ` +
          'tag. Build again, or delete what is left of an old build, then write the manifest. If the ' +
          'build is fresh, a loader in it writes no maps (ts-loader needs sourceMap in tsconfig.json).',
      ),
    newer.size > 0 &&
      new RevisionTraceError(
        'REVISION_TRACE_STALE_BUILD',
        `Sources were saved after these were built: ${listOf(newer)}. If they changed, the tags ` +
          'will be wrong. Build again, or put the sources into the maps (tsc: inlineSources) so ' +
          'that they can be compared.',
      ),
    unmapped.length > 0 &&
      new RevisionTraceError(
        'REVISION_TRACE_NO_MAPS',
        `There is no source map for ${listOf(unmapped)}, ` +
          "so those frames will get no tag. Turn maps on (tsc: sourceMap; webpack: devtool 'source-map'; others: sourcemap).",
      ),
  ].filter((warning) => warning !== false);
}
