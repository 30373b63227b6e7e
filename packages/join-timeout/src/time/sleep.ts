const PATROL_MS = 200;

const duties = new Set<() => void>();
let dueAt = 0;

/** Has `duty` done a few times a second while this thread blocks, and so gets no events. */
export function whileBlocked(duty: () => void): void {
  duties.add(duty);
}

/** Does the duties if they are due. */
export function patrol(): void {
  if (duties.size === 0 || performance.now() < dueAt) return;
  dueAt = performance.now() + PATROL_MS;
  for (const duty of duties) duty();
}

/** `Atomics.wait`, which may come back early: call it in a loop. */
export function sleepOn(cells: Int32Array, index: number, value: number, deadline: number): void {
  patrol();
  const until = duties.size > 0 ? Math.min(deadline, dueAt) : deadline;
  Atomics.wait(cells, index, value, until - performance.now());
}
