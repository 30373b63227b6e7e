import { AsyncLocalStorage } from 'node:async_hooks';
import { failure } from '../errors.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import { race } from '../time/bell.ts';
import type { Lock } from './lock.ts';

/** One level of a monitor, taken by an async task. */
export interface Section {
  /** Taken by `enterAsync`. No callback marks its extent, so any code may be acting for it. */
  readonly bare: boolean;
  open: boolean;
}

/** A task that wants to come in, with the levels it will then hold. */
export interface Claim {
  readonly sections: readonly Section[];
  readonly depth: number;
}

interface QueuedClaim extends Claim {
  readonly enclosing: readonly Section[];
  readonly admit: () => void;
}

/** How long a busy queue of tasks may keep the lock from other threads before it lets them in. */
const QUEUE_TURN_MS = 10;

const enclosingSections = new AsyncLocalStorage<readonly Section[]>();
const enclosing = (): readonly Section[] => enclosingSections.getStore() ?? [];

/**
 * Who on this thread holds one monitor, and how deeply. The thread has the lock while it has any
 * level. A task may add a level only from inside the innermost section, so tasks exclude each
 * other, and so do two sections started side by side within a third.
 */
export class Holds {
  readonly #lock: Lock;
  readonly #name: string;
  readonly #serial: number;
  /** The levels taken by blocking calls. */
  #depth = 0;
  #sections: Section[] = [];
  readonly #queue = new Set<QueuedClaim>();
  /** The part of the queue that was made inside a section, and so may be let in while one is open. */
  readonly #nestedQueue = new Set<QueuedClaim>();
  #admissionScheduled = false;
  #turnEndsAt = 0;

  constructor(lock: Lock, name: string, serial: number) {
    this.#lock = lock;
    this.#name = name;
    this.#serial = serial;
  }

  /** Whether the thread holds it at all. */
  get any(): boolean {
    return this.#depth > 0 || this.#sections.length > 0;
  }

  /** Whether there is just one level, so that the thread did not hold it before the last entry. */
  get single(): boolean {
    return this.#depth + this.#sections.length === 1;
  }

  /** Whether the calling code holds it. */
  get byCaller(): boolean {
    return this.#sections.length === 0 ? this.#depth > 0 : this.#callerSections().length > 0;
  }

  enter(deadline: number, onHeld?: (owner: number) => void): boolean {
    if (!this.any) {
      if (!this.acquire(deadline, onHeld)) return false;
    } else if (this.#sections.length > 0 && !this.#isInnermost(enclosing())) {
      if (deadline !== Infinity) return false;
      throw failure('WOULD_DEADLOCK', [this.#name]);
    }
    this.#depth++;
    return true;
  }

  /** Takes the lock alone, leaving the levels as they are. */
  acquire(deadline: number, onHeld?: (owner: number) => void): boolean {
    // The rest is a method of its own because its closure would be allocated here too.
    return this.#lock.tryAcquire(currentOwnerId) || this.#contend(deadline, onHeld);
  }

  exit(): void {
    if (this.#depth > 0 && this.byCaller) {
      this.#depth--;
      if (!this.any) this.#lock.release();
      return;
    }
    const innermost = this.#sections.at(-1);
    if (!innermost?.bare) throw failure('NOT_OWNER', ['exit()', this.#name]);
    this.close(innermost);
  }

  /** Queues for the monitor, and tells whether it was granted before the deadline or an abort. */
  async claim(claim: Claim, deadline: number, signal?: AbortSignal): Promise<boolean> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const queued = { ...claim, enclosing: enclosing(), admit: resolve };
    const mayPass = this.any || this.#queue.size === 0;
    if (mayPass && this.#tryAdmit(queued)) return true;
    this.#queue.add(queued);
    if (queued.enclosing.some(({ open }) => open)) this.#nestedQueue.add(queued);
    if (this.#sections.length === 0) this.#admitAfter(() => this.#lock.released());
    await race(promise, deadline, signal);
    return !this.#dequeue(queued);
  }

  /** Runs `body` as the task that holds `section`. */
  runInside<T>(section: Section, body: () => T): T {
    return enclosingSections.run([...enclosing().filter(({ open }) => open), section], body);
  }

  close(section: Section): void {
    section.open = false;
    this.#drop([section], 0);
  }

  /** Gives up every level of the caller, and returns the claim that restores them. */
  suspend(): Claim {
    const claim = { sections: this.#callerSections(), depth: this.#depth };
    this.#drop(claim.sections, claim.depth);
    return claim;
  }

  #contend(deadline: number, onHeld?: (owner: number) => void): boolean {
    return (
      this.#lock.spinToAcquire(currentOwnerId) ||
      currentControl.park('BLOCKED', this.#serial, deadline, () =>
        this.#lock.acquire(currentOwnerId, deadline, onHeld),
      )
    );
  }

  #callerSections(): Section[] {
    return this.#sections.filter((section) => section.bare || enclosing().includes(section));
  }

  #isInnermost(sections: readonly Section[]): boolean {
    return sections.includes(this.#sections.at(-1)!);
  }

  #drop(sections: readonly Section[], depth: number): void {
    // A section can end while a task that it started has suspended it.
    if (!this.any) return;
    this.#sections = this.#sections.filter((section) => !sections.includes(section));
    this.#depth -= depth;
    const wokeAnother = !this.any && this.#lock.release();
    if (wokeAnother && this.#queue.size > 0 && performance.now() > this.#turnEndsAt) {
      this.#turnEndsAt = performance.now() + QUEUE_TURN_MS;
      this.#admitAfter(() => new Promise((resolve) => setTimeout(resolve, 1)));
    } else {
      this.#admitNext();
    }
  }

  #tryAdmit(claim: QueuedClaim): boolean {
    const admitted =
      this.#sections.length > 0
        ? this.#isInnermost(claim.enclosing)
        : this.#lock.tryAcquire(currentOwnerId);
    if (!admitted) return false;
    const missing = claim.sections.filter((each) => each.open && !this.#sections.includes(each));
    this.#sections.push(...missing);
    this.#depth += claim.depth;
    // Nothing is left to restore if the section ended without awaiting its waitAsync().
    if (!this.any) this.#lock.release();
    return true;
  }

  #admitNext(): void {
    for (const claim of this.#sections.length > 0 ? this.#nestedQueue : this.#queue) {
      if (this.#tryAdmit(claim)) {
        this.#dequeue(claim);
        claim.admit();
        if (this.any) return;
      } else if (this.#sections.length === 0) {
        return this.#admitAfter(() => this.#lock.released());
      }
    }
  }

  #dequeue(claim: QueuedClaim): boolean {
    this.#nestedQueue.delete(claim);
    return this.#queue.delete(claim);
  }

  /** One wait serves the whole queue, so a release costs the same however long the queue is. */
  #admitAfter(event: () => Promise<unknown>): void {
    if (this.#admissionScheduled) return;
    this.#admissionScheduled = true;
    void event().then(() => {
      this.#admissionScheduled = false;
      this.#admitNext();
    });
  }
}
