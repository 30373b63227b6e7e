import type { MessagePort, ResourceLimits, Transferable } from 'node:worker_threads';
import type { ThreadContext } from '../thread/current.ts';
import type { PackedError } from '../thread/packed-error.ts';

export type Ending = { result: unknown } | { error: PackedError };

/** What a thread is to run. */
export interface Job {
  url: string;
  name: string;
  data: unknown;
  monitor: SharedArrayBuffer;
}

export interface StartRequest {
  type: 'start';
  serial: number;
  job: Job;
  controlCells: Int32Array;
  /** Where the `Ending` is to be sent. */
  endingPort: MessagePort;
  transferList: readonly Transferable[];
  resourceLimits: ResourceLimits | undefined;
  execArgv: string[] | undefined;
}

/** Requests that the sender blocks on until the answer comes back over its link. */
export type Question = { type: 'dump' } | { type: 'name'; ownerId: number };

/** What a thread sends to the supervisor. A `serial` is the sender's number for a monitor or child. */
export type Request =
  | StartRequest
  | Question
  | { type: 'interrupt' | 'terminate' | 'detach'; serial: number }
  | { type: 'attach'; serial: number; buffer: SharedArrayBuffer }
  | { type: 'ending'; ending: Ending };

/** The `workerData` of the supervisor, describing the thread that started it. */
export interface SupervisorData {
  ownerId: number;
  controlCells: Int32Array;
  link: MessagePort;
  supervisorCells: Int32Array;
  /** The Node options of threads, where they cannot inherit them from the supervisor. */
  preloads: string[] | undefined;
}

/** The `workerData` of a `Thread`. */
export interface RunnerData {
  job: Job;
  joinTimeoutContext: ThreadContext;
}
