import { sleepOn } from './sleep.ts';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * A shared cell to sleep on until a condition holds. Whoever changes the condition rings afterwards.
 * A sleeper reads the cell before it tests the condition, so a ring between the two is not missed.
 */
export class Bell {
  readonly #cells: Int32Array;
  readonly #index: number;
  /** The async sleepers. They share one `Atomics.waitAsync`, so one can leave and wake no other. */
  #sleepers: Set<() => void> | undefined;

  constructor(cells: Int32Array, index: number) {
    this.#cells = cells;
    this.#index = index;
  }

  ring(): void {
    Atomics.add(this.#cells, this.#index, 1);
    Atomics.notify(this.#cells, this.#index);
  }

  /** Blocks until `isDone` or the deadline, and tells whether it is done. */
  until(isDone: () => boolean, deadline: number): boolean {
    for (;;) {
      const rings = Atomics.load(this.#cells, this.#index);
      if (isDone()) return true;
      if (performance.now() >= deadline) return false;
      sleepOn(this.#cells, this.#index, rings, deadline);
    }
  }

  /** The same without blocking. An abort counts as the deadline. */
  async untilAsync(
    isDone: () => boolean,
    deadline: number,
    signal?: AbortSignal,
  ): Promise<boolean> {
    for (;;) {
      const rings = Atomics.load(this.#cells, this.#index);
      if (isDone()) return true;
      if (timeLeft(deadline, signal) <= 0) return false;
      const { promise, resolve } = Promise.withResolvers<void>();
      const sleepers = (this.#sleepers ??= this.#listen(rings)).add(resolve);
      if (await race(promise, deadline, signal)) continue;
      sleepers.delete(resolve);
      // Atomics.waitAsync cannot be cancelled, so an abandoned one is flushed out.
      if (sleepers.size === 0) Atomics.notify(this.#cells, this.#index);
    }
  }

  #listen(rings: number): Set<() => void> {
    const sleepers = new Set<() => void>();
    void Promise.resolve(Atomics.waitAsync(this.#cells, this.#index, rings).value).then(() => {
      this.#sleepers = undefined;
      for (const wake of sleepers) wake();
    });
    return sleepers;
  }
}

/**
 * Waits for `event`, the deadline or an abort, and tells whether the event came first. Its timer
 * also keeps the process alive meanwhile, which a pending `Atomics.waitAsync` does not.
 */
export function race(event: unknown, deadline: number, signal?: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const settle = (happened: boolean): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', check);
      resolve(happened);
    };
    // A timer can fire a little early, and cannot span more than 24 days.
    const check = (): void => {
      const left = timeLeft(deadline, signal);
      if (left <= 0) settle(false);
      else timer = setTimeout(check, Math.min(left, LONGEST_TIMER_MS));
    };
    signal?.addEventListener('abort', check);
    void Promise.resolve(event).then(() => settle(true));
    check();
  });
}

function timeLeft(deadline: number, signal: AbortSignal | undefined): number {
  return signal?.aborted ? 0 : deadline - performance.now();
}
