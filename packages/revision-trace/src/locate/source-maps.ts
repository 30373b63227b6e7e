import { findSourceMap } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AnyMap, decodedMappings, traceSegment } from '@jridgewell/trace-mapping';
import type { SourceMapSegment, TraceMap } from '@jridgewell/trace-mapping';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { plainPath } from '../support/paths.ts';
import { readText } from '../support/text.ts';

const MAX_CACHED_SEGMENTS = 2_000_000;
const SEGMENTS_PER_ENTRY = 500;
const COMMENT = '//# sourceMappingURL=';

const maps = new BoundedCache<string, TraceMap | undefined>(MAX_CACHED_SEGMENTS, (map) =>
  (map ? decodedMappings(map) : []).reduce((sum, line) => sum + line.length, SEGMENTS_PER_ENTRY),
);

/** The place in the original source, or the same place where no usable map says otherwise. */
export function originalPosition(position: Position): Position {
  const map = mapOf(position.file);
  const segment = map && attempt(() => traceSegment(map, position.line - 1, position.column - 1));
  const original = segment && positionOfSegment(map, segment);
  if (!original) return position;
  // A file compiled in place has the same name either way, so ask whether Node has mapped it.
  const isMapped =
    original.file === position.file && process.sourceMapsEnabled && findSourceMap(position.file);
  return isMapped ? position : original;
}

/** Every original place that the generated code from `start` to `end` comes from. */
export function originalPositions(start: Position, end: Position): Position[] {
  const map = mapOf(start.file);
  if (!map) return [];
  const lines = decodedMappings(map).slice(start.line - 1, end.line);
  return lines.flatMap((segments, index) => {
    const from = index === 0 ? start.column : 1;
    const to = start.line + index === end.line ? end.column : Infinity;
    return segments
      .filter(([column]) => column + 1 >= from && column + 1 <= to)
      .flatMap((segment) => positionOfSegment(map, segment) ?? []);
  });
}

function positionOfSegment(
  map: TraceMap,
  segment: Readonly<SourceMapSegment>,
): Position | undefined {
  if (segment.length === 1) return undefined;
  const file = map.resolvedSources[segment[1]];
  return file ? { file, line: segment[2] + 1, column: segment[3] + 1 } : undefined;
}

function mapOf(file: string): TraceMap | undefined {
  return isAbsolute(file) ? maps.get(file, () => attempt(() => loadMap(file))) : undefined;
}

function loadMap(file: string): TraceMap | undefined {
  const reference = findReference(readText(file));
  if (!reference) return undefined;
  const fileUrl = pathToFileURL(file);
  const isInline = reference.startsWith('data:');
  const mapUrl = isInline ? fileUrl : new URL(reference, fileUrl);
  if (mapUrl.protocol !== 'file:' || mapUrl.host !== fileUrl.host) return undefined;
  const json = isInline ? decodeDataUrl(reference) : readText(plainPath(mapUrl.href));
  const map = AnyMap(json, mapUrl.href);
  // Decoding now makes a broken map fail here, once.
  decodedMappings(map);
  map.sourcesContent = undefined;
  map.resolvedSources = map.resolvedSources.map(plainPath);
  return map;
}

/** Only a comment after all the code counts: a source may mention one in a string. */
function findReference(code: string): string | undefined {
  const start = code.lastIndexOf(COMMENT);
  if (start === -1) return undefined;
  const [reference = '', ...rest] = code.slice(start + COMMENT.length).split('\n');
  const isLast = rest.every((line) => /^\s*(?:\/\/|$)/.test(line));
  return isLast ? reference.trim() : undefined;
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  const isBase64 = url.slice(0, comma).endsWith(';base64');
  return isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
}
