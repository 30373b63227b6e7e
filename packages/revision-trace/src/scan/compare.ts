import { statSync } from 'node:fs';
import { decodedMappings } from '@jridgewell/trace-mapping';
import { LINE_END, type SourceMap, sumOf } from '../locate/map-file.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { readText } from '../support/text.ts';
import { CODE_FILE } from './walk.ts';

/** How a file in the checkout compares with the source that a map was made from. */
export type Verdict = 'same' | 'different' | 'newer' | 'unknown';

const sums = new BoundedCache<string, number | undefined>(100_000);
const extents = new WeakMap<SourceMap, Map<number, number>[]>();

/** Only code is compared: what a bundler makes of JSON or a template is not the file's text. */
export function sumOfFile(file: string): number | undefined {
  if (!CODE_FILE.test(file)) return undefined;
  return sums.get(file, () => attempt(() => sumOf(readText(file))));
}

export function compareSource(
  file: string,
  output: string,
  map: SourceMap,
  index: number,
): Verdict {
  const [built, present] = [map.sources[index]?.sum, sumOfFile(file)];
  if (present === undefined || file === output) return 'unknown';
  if (built !== undefined) return built === present ? 'same' : 'different';
  // By default tsc leaves the text out of its maps. Positions and times are all there is.
  if (!fitsText(map, index, readText(file))) return 'different';
  return statSync(file).mtimeMs > statSync(output).mtimeMs ? 'newer' : 'unknown';
}

/** Whether every place that a map names in a source exists in this text. */
function fitsText(map: SourceMap, index: number, text: string): boolean {
  const lines = text.split(LINE_END);
  const lastColumns = [...(extentsOf(map)[index] ?? [])];
  // Some compilers count a wide character as several columns.
  return lastColumns.every(
    ([line, column]) => column <= Buffer.byteLength(lines[line] ?? '') + 1 && line <= lines.length,
  );
}

/** For each source, the last column that is named on each line. */
function extentsOf(map: SourceMap): Map<number, number>[] {
  let found = extents.get(map);
  if (found) return found;
  extents.set(map, (found = []));
  for (const segments of decodedMappings(map.trace)) {
    for (const segment of segments) {
      if (segment.length === 1) continue;
      const columns = (found[segment[1]] ??= new Map());
      columns.set(segment[2], Math.max(columns.get(segment[2]) ?? 0, segment[3]));
    }
  }
  return found;
}
