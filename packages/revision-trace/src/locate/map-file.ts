import { dirname, isAbsolute, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import { AnyMap, decodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { attempt } from '../support/attempt.ts';
import { hasScheme, plainPath, relativePath } from '../support/paths.ts';
import { readText } from '../support/text.ts';

const COMMENT = '//# sourceMappingURL=';
export const LINE_END: RegExp = /\r\n|[\n\r\u2028\u2029]/g;

export interface SourceMap {
  trace: TraceMap;
  /** Where the map lies. */
  folder: string;
  sourceRoot: string;
  sources: (MapSource | undefined)[];
}

export interface MapSource {
  /** As the map lists it. */
  name: string;
  /** What Node makes of it: `sourceRoot` and name, from the compiled file's folder. */
  reference: string;
  /** The path from the compiled file's folder, unless the map gives an address or a whole path. */
  route: string | undefined;
  /** A path on this machine, or an address such as `webpack://shop/src/a.ts`. */
  file: string;
  /** The checksum of the text that was compiled, if the map holds it. */
  sum: number | undefined;
}

/** The map that a file's comment points to, or else the one beside it. */
export function readMap(file: string): SourceMap | undefined {
  const code = attempt(() => readText(file));
  if (code === undefined) return undefined;
  const reference = findReference(code);
  const named = reference ? attempt(() => readNamedMap(file, reference)) : undefined;
  if (named) return named;
  const beside = attempt(() => parseMap(readText(`${file}.map`), file, dirname(file)));
  // With no comment to vouch for it, it may be left over from an earlier build.
  return beside && fitsCode(beside.trace, code) ? beside : undefined;
}

/** The path or address that a stack shows for a source, once Node has applied the map. */
export function printedName(reference: string, compiledFile: string): string {
  if (isAbsolute(reference)) return resolve(reference);
  return plainPath(URL.parse(reference, pathToFileURL(compiledFile).href)?.href ?? reference);
}

/** A checksum that overlooks what tools change on their way to `sourcesContent`. */
export function sumOf(text: string): number {
  return crc32(
    text
      .replace(/^\ufeff/, '')
      .replace(/^(?:#!|\/\/).*/, '')
      .replace(/\/\/[#@] sourceMappingURL=.*/g, '')
      .replaceAll('\r\n', '\n')
      .replace(/\ufffd+/g, '?')
      .trimEnd(),
  );
}

function readNamedMap(file: string, reference: string): SourceMap | undefined {
  if (reference.startsWith('data:')) return parseMap(decodeDataUrl(reference), file, dirname(file));
  const fileUrl = pathToFileURL(file);
  const url = new URL(reference, fileUrl);
  if (url.protocol !== 'file:' || url.host !== fileUrl.host) return undefined;
  const path = plainPath(url.href);
  return parseMap(readText(path), file, dirname(path));
}

function parseMap(json: string, file: string, folder: string): SourceMap {
  const trace = AnyMap(json);
  // Decoding now makes a broken map fail here, once.
  decodedMappings(trace);
  const sourceRoot = trace.sourceRoot ?? '';
  const toMap = relativePath(dirname(file), folder);
  const isRelative = (path: string): boolean => !hasScheme(path) && !isAbsolute(path);
  const fromCode = (path: string): string =>
    toMap && isRelative(path) ? `${toMap}/${path}` : path;
  const sources = trace.sources.map((name, index): MapSource | undefined => {
    if (!name) return undefined;
    const root = sourceRoot && isRelative(name) ? sourceRoot.replace(/\/?$/, '/') : '';
    const path = fromCode(root + name);
    const content = trace.sourcesContent?.[index];
    return {
      name,
      reference: fromCode(sourceRoot + name),
      route: isRelative(path) ? posix.normalize(decodePath(path)) : undefined,
      file: isRelative(path) ? resolve(dirname(file), decodePath(path)) : printedName(path, file),
      sum: typeof content === 'string' ? sumOf(content) : undefined,
    };
  });
  trace.sourcesContent = undefined;
  return { trace, folder, sourceRoot, sources };
}

/** Some tools write a source as a URL, and others as a path. */
export function decodePath(path: string): string {
  return attempt(() => decodeURIComponent(path)) ?? path;
}

function fitsCode(trace: TraceMap, code: string): boolean {
  const lines = code.split(LINE_END);
  return decodedMappings(trace).every(
    (segments, index) => (segments.at(-1)?.[0] ?? -1) <= (lines[index]?.length ?? -1) + 1,
  );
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
