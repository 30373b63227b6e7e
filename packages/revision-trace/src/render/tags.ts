const KINDS = ['Revision', 'git', 'git blob', 'git build', 'svn', 'svn build'] as const;
const DIRTY = '+dirty';

export interface FileRevision {
  kind: (typeof KINDS)[number];
  /** A hash, a number, or whatever text was declared. */
  id: string;
  /** Whether the file had changes that were not committed. */
  dirty: boolean;
}

export function revisionOf(kind: FileRevision['kind'], id: string, dirty = false): FileRevision {
  return { kind, id, dirty };
}

/** What stands between the square brackets. */
export function formatTag({ kind, id, dirty }: FileRevision): string {
  return `${kind}: ${kind.startsWith('git') && /^[0-9a-f]+$/.test(id) ? id.slice(0, 7) : id}${dirty ? DIRTY : ''}`;
}

export function parseTag(tag: string): FileRevision | undefined {
  const kind = KINDS.find((kind) => tag.startsWith(`${kind}: `));
  if (!kind) return undefined;
  const dirty = tag.endsWith(DIRTY);
  return revisionOf(kind, tag.slice(kind.length + 2, dirty ? -DIRTY.length : undefined), dirty);
}
