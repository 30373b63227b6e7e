import { declaredNames } from '../declare/declarations.ts';
import type { Source } from '../sources/source.ts';
import { skeleton } from '../sources/spellings.ts';

// Each key is compared with each name, so a large file that others read too is only sampled.
const MAX_KEYS_COMPARED = 500;
const MAX_SUGGESTIONS = 20;

/** Returns a function that finds the name which some text is a slip of the finger from. */
export function nameFinder(names: readonly string[]): (text: string) => string | undefined {
  const skeletons = names.map(skeleton);
  return (text) => {
    const typed = skeleton(text);
    const allowed = typed.length < 4 ? 0 : typed.length < 9 ? 1 : 2;
    let closest: string | undefined;
    for (let edits = allowed; edits >= 0; edits--) {
      const index = skeletons.findIndex((known) => isWithin(edits, typed, known, 0, 0));
      if (index === -1) break;
      closest = names[index];
    }
    return closest;
  };
}

/** A sentence for each key that nothing reads and that is close to a known name. */
export function misspeltKeys(sources: readonly Source[], names: readonly string[]): string[] {
  const closest = nameFinder(names);
  const known = new Set(names);
  const unbound = [...declaredNames].filter((name) => !known.has(name));
  const sentences: string[] = [];
  for (const source of sources) {
    // The key of a class that is imported but not bound is no mistake.
    for (const name of unbound) source.find(name);
    const prefix = source.options.variablePrefix;
    // The whole environment is full of short words, such as PATH and USER, that are not ours.
    const keys = source.unusedKeys().filter(({ key }) => prefix !== '' || key.length > 5);
    for (const { key, origin } of keys.slice(0, MAX_KEYS_COMPARED)) {
      const name = closest(key);
      if (name === undefined) continue;
      const meant = source.spell(name);
      sentences.push(`Nothing reads "${prefix ?? ''}${key}" (${origin}). Did you mean "${meant}"?`);
      if (sentences.length === MAX_SUGGESTIONS) return sentences;
    }
  }
  return sentences;
}

/** Whether so many insertions, deletions, changes or swaps turn the rest of `a` into that of `b`. */
function isWithin(edits: number, a: string, b: string, i: number, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return true;
  if (edits === 0) return false;
  return (
    isWithin(edits - 1, a, b, i + 1, j + 1) ||
    isWithin(edits - 1, a, b, i + 1, j) ||
    isWithin(edits - 1, a, b, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(edits - 1, a, b, i + 2, j + 2))
  );
}
