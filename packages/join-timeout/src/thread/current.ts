import { type MessagePort, threadId, workerData } from 'node:worker_threads';
import type { SharedMonitor } from '../monitor/shared-monitor.ts';
import { Control } from './control.ts';

/** A monitor that a thread has opened, and the thread's number for it. */
export interface OpenMonitor {
  readonly shared: SharedMonitor;
  readonly serial: number;
}

/** What this package keeps for the thread it is loaded in. */
export interface ThreadContext {
  controlCells: Int32Array;
  /** The line to the supervisor. A `Thread` is born with one; others get it on the first start. */
  link: MessagePort | undefined;
  monitors: Map<string, OpenMonitor>;
  /** The last number given to a monitor or a child thread. */
  serial: number;
  /** Has every key of `setEnvironmentData`, once this thread may start threads. */
  environmentKeys?: { keys(): Iterable<unknown> } | undefined;
}

export function createContext(control: Control, link?: MessagePort): ThreadContext {
  return { controlCells: control.cells, link, monitors: new Map(), serial: 0 };
}

function contextOutsideThreads(): ThreadContext {
  const control = new Control();
  control.state = 'RUNNABLE';
  return createContext(control);
}

// Kept in workerData so that a second copy of this module shares it. tsx makes such a copy when
// the thread's module is CommonJS.
const given = (workerData as { joinTimeoutContext?: ThreadContext } | null | undefined)
  ?.joinTimeoutContext;

export const context: ThreadContext = given ?? contextOutsideThreads();

/** Whether this is a `Thread`, and not the main thread or a plain worker. */
export const isThread: boolean = given !== undefined;

export const currentControl: Control = new Control(context.controlCells);

/** How a thread appears in a lock word, where 0 means nobody. */
export function ownerIdOf(nodeThreadId: number): number {
  return nodeThreadId + 1;
}

export const currentOwnerId: number = ownerIdOf(threadId);

/** The name of a thread that is not a `Thread`. */
export function plainName(ownerId: number): string {
  return ownerId === ownerIdOf(0) ? 'main' : `worker-${ownerId - 1}`;
}
