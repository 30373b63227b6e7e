import { SourceFile } from '../locate/source-file.ts';
import { originalPositions } from '../locate/source-maps.ts';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { scanClasses } from './scan-classes.ts';

export interface DeclaredClass {
  name: string;
  /**
   * The text of the class in the code that V8 runs, and of its bases: another decorator may have
   * swapped the class for a subclass that was written elsewhere.
   */
  texts: string[];
  /** Compilers call standard decorators' factories before the class, and older ones after it. */
  followsSite: boolean;
}

/** From the first character to the last. */
export interface Range {
  start: Position;
  end: Position;
}

export function compare(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** Where a class lies, in the same terms as the frames that will be printed for it. */
export function classRange(
  declared: DeclaredClass,
  running: Position,
  printed: Position,
): Range | undefined {
  const isSameFile = running.file === printed.file;
  // A loader such as tsx compiles in memory: the file of that name holds the source.
  const isCompiledInMemory = isSameFile && compare(running, printed) !== 0;
  const compiled = isCompiledInMemory ? undefined : attempt(() => findCode(declared, running));
  const range = compiled && !isSameFile ? mapRange(compiled, printed.file) : compiled;
  return range ?? findInSource(declared, printed);
}

/** The class nearest to the site, on the side where compilers put it. */
function findCode({ texts, followsSite }: DeclaredClass, site: Position): Range | undefined {
  const file = open(site.file);
  const offset = file.offsetOf(site);
  const [nearest] = texts
    .map((text) => ({
      start: followsSite ? file.text.indexOf(text, offset) : file.text.lastIndexOf(text, offset),
      length: text.length,
    }))
    .filter(({ start }) => start !== -1)
    .sort((a, b) => Math.abs(a.start - offset) - Math.abs(b.start - offset));
  return nearest && file.range(nearest.start, nearest.start + nearest.length - 1);
}

export function mapRange({ start, end }: Range, source: string): Range | undefined {
  const positions = originalPositions(start, end).filter(({ file }) => file === source);
  const [first, last] = [positions.sort(compare)[0], positions.at(-1)];
  return first && last && { start: first, end: last };
}

function findInSource({ name }: DeclaredClass, site: Position): Range | undefined {
  const file = open(site.file);
  const offset = file.offsetOf(site);
  const classes = scanClasses(file.text, site.file.endsWith('x'));
  const isDecorator = /@[\w$.]*$/.test(file.text.slice(Math.max(0, offset - 200), offset + 1));
  const found = isDecorator
    ? classes.find(({ start }) => start > offset)
    : classes.findLast((each) => each.start < offset && each.name === name);
  return found && file.range(isDecorator ? offset : found.start, found.end);
}

/** The classes of one bundle are looked up together, so its text is kept for a moment. */
const openFiles = new BoundedCache<string, SourceFile>(1);

function open(path: string): SourceFile {
  return openFiles.get(path, () => {
    queueMicrotask(() => openFiles.clear());
    return new SourceFile(path);
  });
}
