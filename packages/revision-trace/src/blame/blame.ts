/** A commit. */
export interface Change {
  revision: string;
  author: string;
  summary: string;
}

/** The last good revision. */
export interface Since {
  /** As the user wrote it. */
  name: string;
  /** A whole hash, or an svn number. */
  id: string;
  /** The checkout that it is a revision of. */
  top: string;
}

/** What has happened to a frame's code since the last good revision. */
export type Verdict =
  /** The likeliest change comes first. For a `line`, that is the line's own. */
  | { changed: 'line' | 'file'; changes: Change[] }
  | { changed: 'nothing' }
  | { changed: 'unknown'; reason: string };

/** A line of source and its last change. */
export interface Blame extends Change {
  source: string;
  /** `YYYY-MM-DD`, in UTC. */
  date: string;
  verdict?: Verdict | undefined;
}

/**
 * Orders a file's changes by how near to a line they came. `lines` has the revision of each line.
 * A change that has left no line comes last.
 */
export function nearestFirst(
  changes: Change[],
  lines: (string | undefined)[],
  line: number,
): Change[] {
  const distances = new Map<string | undefined, number>();
  lines.forEach((revision, index) => {
    const distance = Math.abs(index + 1 - line);
    if (distance < (distances.get(revision) ?? Infinity)) distances.set(revision, distance);
  });
  const distanceOf = ({ revision }: Change): number =>
    distances.get(revision) ?? lines.length + line;
  return changes.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}
