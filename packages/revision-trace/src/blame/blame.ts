/** A line of source and its last change. */
export interface Blame {
  source: string;
  revision: string;
  author: string;
  /** `YYYY-MM-DD`, in UTC. */
  date: string;
  summary: string;
}
