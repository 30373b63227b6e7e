/** What a primary said after one WAIT. */
export interface Report {
  /** How many replicas have the writes. */
  readonly reached: number;
  /** How many are connected and answering. */
  readonly live: number;
  /** Its replication id, and that of the primary that it replaced. */
  readonly id: string | undefined;
  readonly formerId: string | undefined;
}

/** After this long with no write, what was learnt about the replicas is out of date. */
const MEMORY = 60_000;

/**
 * Decides how many of a primary's replicas are enough: all of them, or those that are left, but
 * never none.
 *
 * `SENTINEL FAILOVER` promotes a replica and tells the old primary nothing. For about a second, that
 * one takes writes and copies them to the other replicas, and they are all thrown away. It looks
 * the same as a replica that died, so fewer replicas are enough only once `hold` has passed.
 */
export class Quorum {
  readonly #all: number;
  readonly #hold: number;
  #enough: number;
  #latest: (Report & { readonly at: number }) | undefined;
  #shortage: { readonly reached: number; readonly since: number } | undefined;

  constructor(all: number, hold: number) {
    this.#all = this.#enough = all;
    this.#hold = hold;
  }

  /** How many to wait for. Waiting for one that is gone would only hold up the connection. */
  get expected(): number {
    return Math.min(this.#all, this.#latest?.live ?? this.#all);
  }

  isMetBy(report: Report): boolean {
    const { reached, live, formerId } = report;
    const now = performance.now();
    if (!this.#latest || now - this.#latest.at > MEMORY) {
      this.#enough = this.#all;
      this.#shortage = undefined;
    } else if (formerId && formerId === this.#latest.id) {
      // The failover is over, and the old primary is the replica that is missing.
      this.#enough = 1;
    }
    this.#latest = { ...report, at: now };
    this.#enough = Math.min(this.#all, Math.max(this.#enough, live));

    if (reached < this.#enough) {
      if (reached === 0) return false;
      // Each replica that goes starts the hold anew: a Sentinel takes them away one at a time.
      if (!this.#shortage || reached < this.#shortage.reached)
        this.#shortage = { reached, since: now };
      if (reached < live || now - this.#shortage.since < this.#hold) return false;
      this.#enough = reached;
    }
    this.#shortage = undefined;
    return true;
  }
}
