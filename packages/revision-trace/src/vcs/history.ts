/** What one repository knows. Paths start at its top. */
export interface History {
  head: string;
  remote: string | undefined;
  /** The last revision of each committed file, or `null` where the clone lacks it. */
  files: Map<string, string | null>;
  /** Changed and new files. */
  dirty: string[];
  /** Why some files have no revision. */
  gap?: 'shallow' | 'partial' | undefined;
  /** For svn: see the manifest's field of this name. */
  bases?: Map<string, string | null>;
  /** Submodules or externals. */
  nested: string[];
}
