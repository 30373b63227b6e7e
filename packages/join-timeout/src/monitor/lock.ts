import { sleepOn } from '../time/sleep.ts';

/** The lock word is the first cell: 0 when free, or else the owner's id and perhaps this bit. */
export const WORD = 0;
export const CONTENDED: number = 1 << 30;
const OWNER = CONTENDED - 1;

/** Most holds are shorter than going to sleep is, so a contender first looks again a few times. */
const SPINS = 40;

/**
 * Mutual exclusion between threads, without reentrancy. The owner's id is in the lock word itself,
 * so there is no instant at which a thread could die holding the lock unnamed.
 */
export class Lock {
  readonly cells: Int32Array;

  constructor(cells: Int32Array) {
    this.cells = cells;
  }

  get owner(): number {
    return Atomics.load(this.cells, WORD) & OWNER;
  }

  tryAcquire(ownerId: number): boolean {
    return Atomics.compareExchange(this.cells, WORD, 0, ownerId) === 0;
  }

  spinToAcquire(ownerId: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) {
      if (this.owner === 0 && this.tryAcquire(ownerId)) return true;
    }
    return false;
  }

  /** Blocks until it has the lock or the deadline passes. `onHeld` hears of each owner in its way. */
  acquire(ownerId: number, deadline: number, onHeld?: (owner: number) => void): boolean {
    while (!this.tryAcquire(ownerId)) {
      if (performance.now() >= deadline) return false;
      const word = this.#askForWakeUp();
      if (word === 0) continue;
      onHeld?.(word & OWNER);
      sleepOn(this.cells, WORD, word, deadline);
    }
    return true;
  }

  /** Resolves when the lock may have become free. It does not keep the process alive. */
  async released(): Promise<void> {
    const word = this.#askForWakeUp();
    if (word !== 0) await Atomics.waitAsync(this.cells, WORD, word).value;
  }

  /** Tells whether it woke a contender. */
  release(): boolean {
    // No call between the two, as a stack overflow there would lose the wake-up.
    const word = Atomics.exchange(this.cells, WORD, 0);
    return (word & CONTENDED) !== 0 && Atomics.notify(this.cells, WORD) > 0;
  }

  /**
   * Wakes all of them. A single wake-up could go to a thread that is being terminated, or to an
   * async task whose event loop is blocked, and the rest would sleep on beside a free lock.
   */
  wakeContenders(): boolean {
    return Atomics.notify(this.cells, WORD) > 0;
  }

  /** Gives the word to sleep on, or 0 if the lock is free. */
  #askForWakeUp(): number {
    for (;;) {
      const word = Atomics.load(this.cells, WORD);
      if (word === 0) return 0;
      const marked = word | CONTENDED;
      if (Atomics.compareExchange(this.cells, WORD, word, marked) === word) return marked;
    }
  }
}
