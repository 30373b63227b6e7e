import { failure, type ThreadError } from '../errors.ts';
import { requireStack } from '../memory/stack.ts';
import { currentControl, currentOwnerId } from '../thread/current.ts';
import { race } from '../time/bell.ts';
import { CONTENDED, type Lock, WORD } from './lock.ts';
import {
  type Claim,
  enclosing,
  markCaller,
  type Section,
  type Suspension,
  unscopedWaitOfCaller,
  waitOfCaller,
} from './sections.ts';
import type { SharedMonitor } from './shared-monitor.ts';
import { type QueuedClaim, TaskQueue } from './task-queue.ts';

const NO_SECTIONS: readonly Section[] = [];

/**
 * Who on this thread holds one monitor, and how deeply. The thread has the lock while it has any
 * level. A task may add a level only from inside the innermost section, so tasks exclude each
 * other, and so do two sections started side by side within a third.
 */
export class Holds {
  readonly #shared: SharedMonitor;
  readonly #lock: Lock;
  readonly #serial: number;
  /** The levels taken by blocking calls. */
  #depth = 0;
  #sections = NO_SECTIONS;
  /** Made when a task first has to queue, as it would double the size of an idle monitor. */
  #queue: TaskQueue | undefined;

  constructor(shared: SharedMonitor, serial: number) {
    this.#shared = shared;
    this.#lock = shared.lock;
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
    if (this.#sections.length === 0) {
      if (this.#depth === 0 && !this.acquire(deadline, onHeld)) return false;
    } else if (!this.#isInnermost(enclosing())) {
      if (deadline !== Infinity) return false;
      throw failure('WOULD_DEADLOCK', [this.#shared.name]);
    }
    this.#depth++;
    return true;
  }

  /** Takes the lock alone, leaving the levels as they are. */
  acquire(deadline: number, onHeld?: (owner: number) => void): boolean {
    // The rest is a method of its own because its closure would be allocated here too.
    return this.#lock.tryAcquire(currentOwnerId) || this.#contend(deadline, onHeld);
  }

  /** Runs `body` with one more level. Only a repair gets in after the owner has died. */
  during<T>(body: () => T, isRepair: boolean): T {
    const { cells } = this.#lock;
    this.enter(Infinity);
    try {
      if (this.#shared.ownerDied && !isRepair && this.single) throw this.#shared.ownerDiedError();
      return body();
    } finally {
      // `exit` and `Lock.release`, written out: after a stack overflow a call would overflow too.
      if (this.#depth === 0) this.exit();
      else if (--this.#depth === 0 && this.#sections.length === 0) {
        if (Atomics.exchange(cells, WORD, 0) & CONTENDED) Atomics.notify(cells, WORD);
      }
    }
  }

  exit(): void {
    if (this.#depth > 0 && this.#sections.length === 0) {
      if (this.#depth === 1) this.#lock.release();
      this.#depth--;
    } else {
      this.#exitAmongTasks();
    }
  }

  /** Why the calling code may not make `call`, given that it does not hold the monitor. */
  refusal(call: string): ThreadError {
    return failure(waitOfCaller(this) ? 'WAIT_ABANDONED' : 'NOT_OWNER', [call, this.#shared.name]);
  }

  /** Queues for the monitor, and tells whether it was granted before the deadline or an abort. */
  async claim(claim: Claim, deadline: number, signal?: AbortSignal): Promise<boolean> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const queued = { claim, enclosing: enclosing(), admit: resolve };
    const mayPass = this.any || !this.#queue?.all.size;
    if (mayPass && this.#tryAdmit(queued)) return true;
    requireStack();
    const queue = (this.#queue ??= new TaskQueue(() => this.#admitNext()));
    queue.add(queued);
    if (this.#sections.length === 0) queue.admitAfter(() => this.#lock.released());
    await race(promise, deadline, signal);
    return !queue.delete(queued);
  }

  close(section: Section): void {
    section.open = false;
    // It is not there if it was never let in, or if a wait has given it up.
    if (this.#sections.includes(section)) this.#drop([section], 0);
  }

  /** Gives up every level of the caller. Claiming the result restores them. */
  suspend(): Suspension {
    const sections = this.#callerSections();
    const abandoned = new AbortController();
    const suspension = { sections, depth: this.#depth, of: this, abandoned, pending: true };
    for (const section of sections) section.suspendedBy = suspension;
    if (this.#depth > 0 || sections.some(({ bare }) => bare)) markCaller(suspension);
    this.#drop(sections, this.#depth);
    return suspension;
  }

  #exitAmongTasks(): void {
    if (this.#depth > 0 && this.byCaller) {
      this.#depth--;
      return;
    }
    const innermost = this.#sections.at(-1);
    const wait = unscopedWaitOfCaller(this);
    // With a wait pending, the caller's own level is given up, and this one is another task's.
    if (innermost?.bare && (!wait || innermost.askedDuring === wait)) return this.close(innermost);
    const error = this.refusal('exit()');
    if (wait) {
      // Nobody would be left to give these levels up if the wait took them back.
      wait.depth = 0;
      for (const section of wait.sections) if (section.bare) section.open = false;
      wait.abandoned.abort();
    }
    throw error;
  }

  #contend(deadline: number, onHeld?: (owner: number) => void): boolean {
    if (this.#lock.spinToAcquire(currentOwnerId)) return true;
    if (deadline === 0) return false;
    requireStack();
    return currentControl.park('BLOCKED', this.#serial, deadline, () =>
      this.#lock.acquire(currentOwnerId, deadline, onHeld),
    );
  }

  #callerSections(): Section[] {
    return this.#sections.filter((section) => section.bare || enclosing().includes(section));
  }

  #isInnermost(sections: readonly Section[]): boolean {
    return sections.includes(this.#sections.at(-1)!);
  }

  #drop(sections: readonly Section[], depth: number): void {
    this.#sections = this.#sections.filter((section) => !sections.includes(section));
    this.#depth -= depth;
    const wokeAnother = !this.any && this.#lock.release();
    if (!(wokeAnother && this.#queue?.yieldToThreads())) this.#admitNext();
  }

  #tryAdmit({ claim, enclosing }: QueuedClaim): boolean {
    const missing = claim.sections.filter((each) => each.open && !this.#sections.includes(each));
    // An abandoned wait may have nothing left to restore.
    if (missing.length === 0 && claim.depth === 0) return true;
    const sections = [...this.#sections, ...missing];
    const admitted =
      this.#sections.length > 0
        ? this.#isInnermost(enclosing)
        : this.#lock.tryAcquire(currentOwnerId);
    if (!admitted) return false;
    this.#sections = sections;
    this.#depth += claim.depth;
    return true;
  }

  #admitNext(): void {
    const queue = this.#queue;
    if (!queue) return;
    for (const queued of this.#sections.length > 0 ? queue.nested : queue.all) {
      const before = this.#depth + this.#sections.length;
      if (this.#tryAdmit(queued)) {
        queue.delete(queued);
        queued.admit();
        if (this.#depth + this.#sections.length > before) return;
      } else if (this.#sections.length === 0) {
        return queue.admitAfter(() => this.#lock.released());
      }
    }
  }
}
