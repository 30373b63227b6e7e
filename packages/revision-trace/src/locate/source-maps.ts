import { findSourceMap } from 'node:module';
import { isAbsolute } from 'node:path';
import { decodedMappings, traceSegment, type TraceMap } from '@jridgewell/trace-mapping';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { type MapSource, readMap, type SourceMap } from './map-file.ts';

const MAX_CACHED_SEGMENTS = 2_000_000;
const SEGMENTS_PER_ENTRY = 500;

/** Both count from 1. */
export type Place = Pick<Position, 'line' | 'column'>;

/** Where a map says that a place comes from. */
export interface Mapped extends Place {
  sourceIndex: number;
  /** How far the place lies past the start of its mapping. */
  offset: number;
  /** The original name of the identifier that starts there. */
  name: string | undefined;
}

const maps = new BoundedCache<string, SourceMap | undefined>(MAX_CACHED_SEGMENTS, (map) =>
  (map ? decodedMappings(map.trace) : []).reduce(
    (sum, line) => sum + line.length,
    SEGMENTS_PER_ENTRY,
  ),
);

export function mapOf(file: string): SourceMap | undefined {
  return isAbsolute(file) ? maps.get(file, readMap) : undefined;
}

/** A place that another map gave may be the start of a line, before its first mapping: `orFirst`. */
export function lookUp(
  trace: TraceMap,
  { line, column }: Place,
  orFirst = false,
): Mapped | undefined {
  const segment = attempt(
    () =>
      traceSegment(trace, line - 1, column - 1) ??
      (orFirst ? decodedMappings(trace)[line - 1]?.[0] : undefined),
  );
  if (!segment || segment.length === 1) return undefined;
  const offset = column - 1 - segment[0];
  const name = segment.length === 5 && offset === 0 ? trace.names[segment[4]] : undefined;
  return { sourceIndex: segment[1], line: segment[2] + 1, column: segment[3] + 1, offset, name };
}

/** One step from a compiled file towards its source. */
export function followMap(
  position: Position,
  orFirst = false,
): (Position & { source: MapSource }) | undefined {
  const map = mapOf(position.file);
  const mapped = map && lookUp(map.trace, position, orFirst);
  const source = mapped && map.sources[mapped.sourceIndex];
  if (!source) return undefined;
  // A file compiled in place has the same name either way, so ask whether Node has mapped it.
  if (source.file === position.file && process.sourceMapsEnabled && findSourceMap(position.file)) {
    return undefined;
  }
  return { file: source.file, line: mapped.line, column: mapped.column, source };
}

/** The place in the original source, or the same place where no usable map says otherwise. */
export function originalPosition(position: Position): Position {
  const { file, line, column } = followMap(position) ?? position;
  return { file, line, column };
}

/** Every original place that the generated code from `start` to `end` comes from. */
export function originalPositions(start: Position, end: Position): Position[] {
  const map = mapOf(start.file);
  if (!map) return [];
  const lines = decodedMappings(map.trace).slice(start.line - 1, end.line);
  return lines.flatMap((segments, index) => {
    const from = index === 0 ? start.column : 1;
    const to = start.line + index === end.line ? end.column : Infinity;
    return segments.flatMap((segment) => {
      if (segment.length === 1 || segment[0] + 1 < from || segment[0] + 1 > to) return [];
      const file = map.sources[segment[1]]?.file;
      return file ? { file, line: segment[2] + 1, column: segment[3] + 1 } : [];
    });
  });
}

/** The compiled place that a map turns into exactly this one, if there is any. */
export function compiledPlace(map: SourceMap, reference: string, place: Place): Place | undefined {
  for (const [index, segments] of decodedMappings(map.trace).entries()) {
    const found = segments.find(
      (segment) =>
        segment.length !== 1 &&
        segment[2] === place.line - 1 &&
        segment[3] === place.column - 1 &&
        map.sources[segment[1]]?.reference === reference,
    );
    if (found) return { line: index + 1, column: found[0] + 1 };
  }
  return undefined;
}
