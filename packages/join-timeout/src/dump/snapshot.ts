import { SharedMonitor } from '../monitor/shared-monitor.ts';
import type { Control, ThreadState } from '../thread/control.ts';
import { plainName } from '../thread/current.ts';

export interface ThreadInfo {
  name: string;
  state: ThreadState;
  /** The names of the monitors that it holds. */
  holds: string[];
  /** What it is blocked or waiting on. A sleeping thread waits for nothing. */
  waitsFor?: { kind: 'monitor' | 'thread'; name: string; heldBy?: string };
}

export interface Snapshot {
  threads: ThreadInfo[];
  /** Cycles of thread names. Each thread waits for the next with no limit, and the last for the first. */
  deadlocks: string[][];
}

export interface ObservedThread {
  readonly ownerId: number;
  readonly name: string;
  readonly control: Control;
  /** Both by the serial numbers that `control.target` refers to. */
  readonly monitors: ReadonlyMap<number, { readonly buffer: SharedArrayBuffer }>;
  readonly children: ReadonlyMap<number, ObservedThread>;
}

/** Reads the threads' shared memory while they run. */
export function takeSnapshot(observed: ObservedThread[]): Snapshot {
  const byId = new Map(observed.map((thread) => [thread.ownerId, thread]));
  const parksBefore = observed.map(({ control }) => control.parks);
  const stuckOn = new Map<ObservedThread, ObservedThread | undefined>();

  const threads = observed.map((thread): ThreadInfo => {
    const { state, target } = thread.control;
    const info = { name: thread.name, state, holds: namesOfHeld(thread) };
    if (state === 'RUNNABLE') return info;

    const child = thread.children.get(target);
    if (child) {
      if (state === 'WAITING') stuckOn.set(thread, child);
      return { ...info, waitsFor: { kind: 'thread', name: child.name } };
    }
    const buffer = thread.monitors.get(target)?.buffer;
    if (!buffer) return info;
    const monitor = new SharedMonitor(buffer);
    const { owner } = monitor.lock;
    const waitsFor = { kind: 'monitor', name: monitor.name } as const;
    if (owner === 0 || owner === thread.ownerId) return { ...info, waitsFor };
    if (state === 'BLOCKED') stuckOn.set(thread, byId.get(owner));
    return {
      ...info,
      waitsFor: { ...waitsFor, heldBy: byId.get(owner)?.name ?? plainName(owner) },
    };
  });

  // Readings from different instants can form a cycle that never existed, unless nobody in it moved.
  observed.forEach((thread, index) => {
    if (thread.control.parks !== parksBefore[index]) stuckOn.delete(thread);
  });
  return { threads, deadlocks: findCycles(stuckOn).map((cycle) => cycle.map(({ name }) => name)) };
}

function namesOfHeld({ monitors, ownerId }: ObservedThread): string[] {
  const names: string[] = [];
  for (const { buffer } of monitors.values()) {
    const monitor = new SharedMonitor(buffer);
    if (monitor.lock.owner === ownerId) names.push(monitor.name);
  }
  return names;
}

function findCycles<T>(next: Map<T, T | undefined>): T[][] {
  const cycles: T[][] = [];
  const visited = new Set<T>();
  for (let node of next.keys() as Iterable<T | undefined>) {
    const path: T[] = [];
    for (; node !== undefined && !visited.has(node); node = next.get(node)) {
      visited.add(node);
      path.push(node);
    }
    if (node !== undefined && path.includes(node)) cycles.push(path.slice(path.indexOf(node)));
  }
  return cycles;
}
