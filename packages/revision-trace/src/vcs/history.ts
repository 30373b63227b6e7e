/** What one repository knows. Paths start at its top. */
export interface History {
  head: string;
  remote: string | undefined;
  /** The last revision of each committed file, or `null` where the clone lacks it. */
  files: Map<string, string | null>;
  /** Changed and new files. */
  dirty: string[];
  /** Submodules or externals. */
  nested: string[];
}
