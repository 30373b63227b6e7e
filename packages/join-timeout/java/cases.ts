/** The joined thread sleeps, holds its own monitor, then lingers. All times are in milliseconds. */
export interface JoinCase {
  title: string;
  timeout: number;
  started: boolean;
  sleep: number;
  hold: number;
  linger: number;
  joinAt: number;
  /** These two count from the call of the join. */
  interruptAt?: number;
  peekAt?: number;
}

export interface Observation {
  ending: 'returns' | 'refuses' | 'interrupted' | 'interrupted, flag set';
  ms: number;
  /** The joiner's state at `peekAt`. */
  state?: string;
}

const LONG = 60_000;
const usual = { timeout: 500, started: true, sleep: 0, hold: 0, linger: LONG, joinAt: 0 };
const hazard = { ...usual, sleep: 200, hold: 1500 };
const alreadyHeld = { ...usual, hold: 1500, joinAt: 50 };

export const cases: JoinCase[] = [
  { ...hazard, title: 'Sleeps 200 ms, then holds its monitor 1500 ms', peekAt: 900 },
  { ...usual, title: 'Monitor never held, thread lives on' },
  { ...alreadyHeld, title: 'Held with 1450 ms left, then the thread ends', linger: 0 },
  { ...alreadyHeld, title: 'Held with 1450 ms left, thread lives on' },
  { ...usual, title: 'join(0), thread ends at 1000 ms', timeout: 0, linger: 1000 },
  { ...usual, title: 'join(-1)', timeout: -1 },
  { ...usual, title: 'Interrupted at 300 ms, monitor free', interruptAt: 300 },
  { ...hazard, title: 'Interrupted at 300 ms, monitor held', interruptAt: 300 },
  { ...usual, title: 'Thread not started', started: false },
];
