import { skeleton } from '../names/spellings.ts';

/** What a key says after the name of the section that it is for. */
export interface KeyPath {
  /** An index is kept as `[0]`. Among words, an empty step stands for `__`, which nests. */
  readonly steps: readonly string[];
  /** The steps are the words of a variable, so several may make up one key. */
  readonly isWords: boolean;
}

/** `.pool.hosts[0]` gives `pool`, `hosts` and `[0]`. */
export function dottedPath(rest: string): KeyPath {
  return { steps: rest.match(/\[\d+\]|(?:(?!\[\d+\])[^.])+/g) ?? [], isWords: false };
}

/** The path of a dotted name below the first `depth` of its steps, and where that starts. */
export function pathBelow(name: string, depth: number): { path: KeyPath; start: number } {
  const steps = name.split('.', depth);
  const last = steps.pop() ?? '';
  const bracket = last.search(/\[\d+\]/);
  const start = [...steps, bracket === -1 ? last : last.slice(0, bracket)].join('.').length;
  return { path: dottedPath(name.slice(start)), start };
}

/** The path of `DB_POOL_SIZE` or `db.pool.size` within the section whose skeleton is `db`. */
export function variablePath(key: string, section: string): KeyPath | undefined {
  let seen = '';
  for (const { 0: word, index } of key.matchAll(/[\p{L}\p{N}]+/gu)) {
    seen += skeleton(word);
    if (seen.length < section.length) continue;
    const rest = key.slice(index + word.length);
    if (seen !== section || skeleton(rest) === '') return undefined;
    if (/^[.[]/.test(rest)) return dottedPath(rest);
    return { steps: rest.replace(/^[-_]+|[-_]$/g, '').split(/[-_.]/), isWords: true };
  }
  return undefined;
}

/** The position in a list that a step stands for. */
export function indexOf(step: string | undefined, isWord: boolean): number | undefined {
  const digits = (isWord ? /^(\d+)$/ : /^\[(\d+)\]$/).exec(step ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
