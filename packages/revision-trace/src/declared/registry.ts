import { isDeepStrictEqual } from 'node:util';
import { originalPosition } from '../locate/source-maps.ts';
import type { FileRevision } from '../render/tags.ts';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { classRange, compare, type DeclaredClass, type Range } from './class-range.ts';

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
  let innermost: { revision: FileRevision; start: Position } | undefined;
  for (const declaration of inFile) {
    const range = rangeOf(declaration);
    if (!range || compare(printed, range.start) < 0 || compare(printed, range.end) > 0) continue;
    if (innermost && compare(range.start, innermost.start) < 0) continue;
    innermost = { revision: declaration.revision, start: range.start };
  }
  if (innermost) return innermost.revision;
  const modules = inFile.filter(
    (each) => !each.class && originalPosition(each.site.printed).file === original.file,
  );
  // Several mean a bundle without a map, where nothing tells whose frame this is.
  return modules.length === 1 ? modules[0]?.revision : undefined;
}

function rangeOf(declaration: Declaration): Range | null {
  const { site, class: declared } = declaration;
  if (declared && declaration.range === undefined) {
    declaration.range = attempt(() => classRange(declared, site.running, site.printed)) ?? null;
  }
  return declaration.range ?? null;
}
