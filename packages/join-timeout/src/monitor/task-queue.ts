import type { Claim, Section } from './sections.ts';

export interface QueuedClaim {
  readonly claim: Claim;
  readonly enclosing: readonly Section[];
  readonly admit: () => void;
}

/** How long a busy queue of tasks may keep the lock from other threads before it lets them in. */
const TURN_MS = 10;

/** The async tasks of one thread that want one monitor, in the order they asked. */
export class TaskQueue {
  readonly all: Set<QueuedClaim> = new Set();
  /** Those that were made inside a section, and so may be let in while one is open. */
  readonly nested: Set<QueuedClaim> = new Set();
  readonly #admitNext: () => void;
  #admissionScheduled = false;
  #turnEndsAt = 0;

  constructor(admitNext: () => void) {
    this.#admitNext = admitNext;
  }

  add(queued: QueuedClaim): void {
    this.all.add(queued);
    if (queued.enclosing.some(({ open }) => open)) this.nested.add(queued);
  }

  delete(queued: QueuedClaim): boolean {
    this.nested.delete(queued);
    return this.all.delete(queued);
  }

  /** Stands back for a moment if the queue has had its turn, and tells whether it did. */
  yieldToThreads(): boolean {
    if (this.all.size === 0 || performance.now() <= this.#turnEndsAt) return false;
    this.#turnEndsAt = performance.now() + TURN_MS;
    this.admitAfter(() => new Promise((resolve) => setTimeout(resolve, 1)));
    return true;
  }

  /** One wait serves the whole queue, so a release costs the same however long the queue is. */
  admitAfter(event: () => Promise<unknown>): void {
    if (this.#admissionScheduled) return;
    const happened = event();
    this.#admissionScheduled = true;
    void happened.then(() => {
      this.#admissionScheduled = false;
      this.#admitNext();
    });
  }
}
