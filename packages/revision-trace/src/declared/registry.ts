import { isDeepStrictEqual } from 'node:util';
import { originalPosition } from '../locate/source-maps.ts';
import type { FileRevision } from '../render/tags.ts';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { classRange, compare, type DeclaredClass, mapRange, type Range } from './class-range.ts';

/** Where a revision was declared. The two differ if Node or a loader applies source maps. */
export interface Site {
  /** In the code that V8 runs. */
  running: Position;
  /** As stacks print it. */
  printed: Position;
}

interface Declaration {
  revision: FileRevision;
  site: Site;
  /** Absent for a whole module. */
  class?: DeclaredClass;
  /** Worked out on first use, so that defining a class reads no file. `null` if not found. */
  range?: Range | null;
  /** The same in the original source, where stacks print the compiled file. */
  sourceRange?: Range | null;
}

/** By printed file, then by position, so that a class defined many times is held once. */
const declarations = new Map<string, Map<string, Declaration>>();
let changes = 0;

export function declare(declaration: Declaration): void {
  const { file, line, column } = declaration.site.printed;
  const inFile = declarations.get(file) ?? new Map<string, Declaration>();
  const key = `${line}:${column}`;
  const known = inFile.get(key);
  if (
    known &&
    isDeepStrictEqual([known.revision, known.class], [declaration.revision, declaration.class])
  )
    return;
  declarations.set(file, inFile.set(key, declaration));
  changes++;
}

/** Grows with each new declaration, which tells caches of frames that they are out of date. */
export function declarationCount(): number {
  return changes;
}

/** The revision of the innermost class around a frame, or else of the frame's module. */
export function declaredRevision(printed: Position, original: Position): FileRevision | undefined {
  const inFile = [...(declarations.get(printed.file)?.values() ?? [])];
  const inCode = innermostAround(printed, inFile, rangeOf);
  if (inCode) return inCode;
  const inSource = inFile.filter(
    (each) => originalPosition(each.site.printed).file === original.file,
  );
  // A compiler may move private methods and static fields out of their class. The map leads back.
  const moved =
    original.file !== printed.file &&
    innermostAround(original, inSource, (each) => sourceRangeOf(each, original.file));
  if (moved) return moved;
  const modules = inSource.filter((each) => !each.class);
  // Several mean a bundle without a map, where nothing tells whose frame this is.
  return modules.length === 1 ? modules[0]?.revision : undefined;
}

function innermostAround(
  position: Position,
  candidates: Declaration[],
  locate: (declaration: Declaration) => Range | null,
): FileRevision | undefined {
  let innermost: { revision: FileRevision; start: Position } | undefined;
  for (const declaration of candidates) {
    const range = locate(declaration);
    if (!range || compare(position, range.start) < 0 || compare(position, range.end) > 0) continue;
    if (innermost && compare(range.start, innermost.start) < 0) continue;
    innermost = { revision: declaration.revision, start: range.start };
  }
  return innermost?.revision;
}

function rangeOf(declaration: Declaration): Range | null {
  const { site, class: declared } = declaration;
  if (declared && declaration.range === undefined) {
    declaration.range = attempt(() => classRange(declared, site.running, site.printed)) ?? null;
  }
  return declaration.range ?? null;
}

function sourceRangeOf(declaration: Declaration, source: string): Range | null {
  const range = rangeOf(declaration);
  if (range && declaration.sourceRange === undefined) {
    declaration.sourceRange = mapRange(range, source) ?? null;
  }
  return declaration.sourceRange ?? null;
}
