import { skeleton } from './spellings.ts';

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
