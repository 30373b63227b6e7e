import { failure } from '../errors.ts';
import { Bell } from '../time/bell.ts';

/** The states of `java.lang.Thread.State`. */
export type ThreadState =
  | 'NEW'
  | 'RUNNABLE'
  | 'BLOCKED'
  | 'WAITING'
  | 'TIMED_WAITING'
  | 'TERMINATED';

const STATES: readonly ThreadState[] = [
  'NEW',
  'RUNNABLE',
  'BLOCKED',
  'WAITING',
  'TIMED_WAITING',
  'TERMINATED',
];

const STATE = 0;
/** What the thread is parked on: its serial number for a monitor or a child thread, or 0. */
const TARGET = 1;
/** Counts the parks that have ended, so that a dump can tell a thread has not moved. */
const PARKS = 2;
const BELL = 3;
const INTERRUPT_FLAG = 4;
const EVER_INTERRUPTED = 5;
/** The thread's owner id, set when its function is about to run. */
const RUNNING_AS = 6;
/** What the thread has posted to its starter, and roughly how large that is. */
const REPORT = 7;
const REPORT_KB = 8;
const VERDICT = 9;
const CELLS = 10;

const REPORTS = [undefined, 'result', 'error'] as const;
export type Report = NonNullable<(typeof REPORTS)[number]>;

const VERDICTS = [undefined, 'returned', 'threw', 'crashed', 'terminated', 'orphaned'] as const;

/** How a thread ended. It `crashed` if only the supervisor knows why, and is `orphaned` if that died. */
export type Verdict = NonNullable<(typeof VERDICTS)[number]>;

/** What other threads can see of one thread, even while it is blocked. */
export class Control {
  readonly cells: Int32Array;
  /** Rung when the thread runs, ends or is interrupted, and when the supervisor has news for it. */
  readonly bell: Bell;
  /** Hears the changes of state made through this object. */
  onState: ((state: ThreadState) => void) | undefined;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(CELLS * 4))) {
    this.cells = cells;
    this.bell = new Bell(cells, BELL);
  }

  get state(): ThreadState {
    return STATES[Atomics.load(this.cells, STATE)]!;
  }

  set state(state: ThreadState) {
    Atomics.store(this.cells, STATE, STATES.indexOf(state));
    this.onState?.(state);
  }

  get target(): number {
    return Atomics.load(this.cells, TARGET);
  }

  get parks(): number {
    return Atomics.load(this.cells, PARKS);
  }

  get runningAs(): number {
    return Atomics.load(this.cells, RUNNING_AS);
  }

  get isInterrupted(): boolean {
    return Atomics.load(this.cells, INTERRUPT_FLAG) === 1;
  }

  get wasEverInterrupted(): boolean {
    return Atomics.load(this.cells, EVER_INTERRUPTED) === 1;
  }

  markRunning(ownerId: number): void {
    Atomics.store(this.cells, RUNNING_AS, ownerId);
    this.bell.ring();
  }

  get report(): Report | undefined {
    return REPORTS[Atomics.load(this.cells, REPORT)];
  }

  /** How the thread ended if nothing worse happened after its report. */
  get verdictByReport(): Verdict | undefined {
    const { report } = this;
    return report && (report === 'result' ? 'returned' : 'threw');
  }

  get reportKb(): number {
    return Atomics.load(this.cells, REPORT_KB);
  }

  markReported(report: Report, kb: number): void {
    Atomics.store(this.cells, REPORT_KB, kb);
    Atomics.store(this.cells, REPORT, REPORTS.indexOf(report));
  }

  /** In shared memory, so that a join learns the outcome without reading the result or the error. */
  get verdict(): Verdict | undefined {
    return this.state === 'TERMINATED' ? VERDICTS[Atomics.load(this.cells, VERDICT)] : undefined;
  }

  markEnded(verdict: Verdict): void {
    Atomics.store(this.cells, VERDICT, VERDICTS.indexOf(verdict));
    this.state = 'TERMINATED';
    this.bell.ring();
  }

  interrupt(): void {
    Atomics.store(this.cells, INTERRUPT_FLAG, 1);
    Atomics.store(this.cells, EVER_INTERRUPTED, 1);
    this.bell.ring();
  }

  /** Clears the interrupt flag and tells whether it was set. */
  takeInterrupt(): boolean {
    return Atomics.exchange(this.cells, INTERRUPT_FLAG, 0) === 1;
  }

  throwIfInterrupted(call: string): void {
    if (this.takeInterrupt()) throw failure('INTERRUPTED', [call]);
  }

  /** Shows the thread as parked while `block` runs. A deadline turns `state` into TIMED_WAITING. */
  park<T>(state: 'BLOCKED' | 'WAITING', target: number, deadline: number, block: () => T): T {
    Atomics.store(this.cells, TARGET, target);
    this.state = deadline === Infinity ? state : 'TIMED_WAITING';
    try {
      return block();
    } finally {
      this.state = 'RUNNABLE';
      Atomics.store(this.cells, TARGET, 0);
      Atomics.add(this.cells, PARKS, 1);
    }
  }

  /** Parks until `isDone`, an interrupt or the deadline. The interrupt flag is left as it is. */
  waitUntil(isDone: () => boolean, target: number, deadline: number, bell: Bell = this.bell): void {
    this.park('WAITING', target, deadline, () =>
      bell.until(() => isDone() || this.isInterrupted, deadline),
    );
  }
}
