import { requireStack } from '../memory/stack.ts';
import { Bell } from '../time/bell.ts';

const LAST_TICKET = 0;
/** The cell after the last seat that was ever taken, counted from the first seat. */
const SEATS_END = 1;
const FIRST_SEAT = 2;

// The cells of one seat.
const TICKET = 0;
const THREAD = 1;
const BELL = 2;
const SEAT_CELLS = 3;

// A ticket above 0 is a place in the queue. Tickets wrap round, so they are compared by age.
const EMPTY = 0;
const NOTIFIED = -1;
const TICKETS = 2 ** 30;

export interface Seat {
  readonly bell: Bell;
  isNotified(): boolean;
  /** Stops waiting, and tells whether a notify got there first. */
  withdraw(): boolean;
  /** Gives the seat up, once the monitor is held again. */
  vacate(): void;
}

/**
 * The waiters of one monitor. A notify and a withdrawal both compare-and-swap the waiter's ticket,
 * so exactly one of them wins, and a notify that loses moves on to the next waiter.
 */
export class WaitSet {
  readonly #cells: Int32Array;

  constructor(cells: Int32Array) {
    this.#cells = cells;
  }

  static cellsFor(capacity: number): number {
    return FIRST_SEAT + capacity * SEAT_CELLS;
  }

  get capacity(): number {
    return (this.#cells.length - FIRST_SEAT) / SEAT_CELLS;
  }

  /** Joins the queue, unless it is full. Only the owner of the lock may call this. */
  takeSeat(ownerId: number): Seat | undefined {
    const cells = this.#cells;
    let seat = FIRST_SEAT;
    while (seat < cells.length && this.#ticket(seat) !== EMPTY) seat += SEAT_CELLS;
    if (seat === cells.length) return undefined;

    const ticket = (Atomics.load(cells, LAST_TICKET) % TICKETS) + 1;
    Atomics.store(cells, LAST_TICKET, ticket);
    if (seat >= this.#end) Atomics.store(cells, SEATS_END, seat + SEAT_CELLS - FIRST_SEAT);
    Atomics.store(cells, seat + THREAD, ownerId);
    Atomics.store(cells, seat + TICKET, ticket);

    let notified = false;
    return {
      bell: this.#bell(seat),
      isNotified: () => this.#ticket(seat) === NOTIFIED,
      withdraw: () => (notified = !this.#swap(seat, ticket, EMPTY)),
      vacate: () => {
        // After a withdrawal the seat may already be another waiter's.
        if (notified) this.#swap(seat, NOTIFIED, EMPTY);
      },
    };
  }

  /** Notifies the waiter that has waited longest. */
  notify(): void {
    for (;;) {
      const last = Atomics.load(this.#cells, LAST_TICKET);
      let oldest: { seat: number; ticket: number; age: number } | undefined;
      for (let seat = FIRST_SEAT, end = this.#end; seat < end; seat += SEAT_CELLS) {
        const ticket = this.#ticket(seat);
        const age = (last - ticket + TICKETS) % TICKETS;
        if (ticket > 0 && (!oldest || age > oldest.age)) oldest = { seat, ticket, age };
      }
      if (oldest) requireStack();
      if (!oldest || this.#notifySeat(oldest.seat, oldest.ticket)) return;
    }
  }

  notifyAll(): void {
    let woken = 0;
    for (let seat = FIRST_SEAT, end = this.#end; seat < end; seat += SEAT_CELLS) {
      const ticket = this.#ticket(seat);
      if (ticket <= 0) continue;
      if (woken++ === 0) requireStack();
      this.#notifySeat(seat, ticket);
    }
  }

  /** Makes every waiter look at its ticket and its interrupt flag again. It notifies nobody. */
  rouse(): void {
    for (let seat = FIRST_SEAT, end = this.#end; seat < end; seat += SEAT_CELLS) {
      if (this.#ticket(seat) !== EMPTY) this.#bell(seat).ring();
    }
  }

  /**
   * Empties the seats of a dead thread, and passes on each notify that it never acted on. The
   * caller can be terminated too, so each step leaves something that the next cleaner can finish.
   */
  evict(ownerId: number): void {
    const notified: number[] = [];
    for (let seat = FIRST_SEAT, end = this.#end; seat < end; seat += SEAT_CELLS) {
      // The ticket is read first: an empty seat still names its last thread, and may be taken now.
      const ticket = this.#ticket(seat);
      if (ticket === EMPTY || Atomics.load(this.#cells, seat + THREAD) !== ownerId) continue;
      if (ticket === NOTIFIED || !this.#swap(seat, ticket, EMPTY)) notified.push(seat);
    }
    for (const seat of notified) {
      this.notify();
      this.#swap(seat, NOTIFIED, EMPTY);
    }
  }

  get #end(): number {
    return FIRST_SEAT + Atomics.load(this.#cells, SEATS_END);
  }

  #ticket(seat: number): number {
    return Atomics.load(this.#cells, seat + TICKET);
  }

  #bell(seat: number): Bell {
    return new Bell(this.#cells, seat + BELL);
  }

  #swap(seat: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.#cells, seat + TICKET, from, to) === from;
  }

  #notifySeat(seat: number, ticket: number): boolean {
    if (!this.#swap(seat, ticket, NOTIFIED)) return false;
    this.#bell(seat).ring();
    return true;
  }
}
