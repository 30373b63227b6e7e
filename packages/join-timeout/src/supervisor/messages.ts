import type { MessagePort, ResourceLimits } from 'node:worker_threads';
import type { ThreadContext } from '../thread/current.ts';
import type { PackedError } from '../thread/packed-error.ts';

/** What a thread tells its starter as it ends. */
export type Ending = { result: unknown } | { error: PackedError };

/** What a thread is to run. */
export interface Job {
  url: string;
  name: string;
  /**
   * Brings the data from the starter, and takes the `Ending` back. These pass the supervisor by, so
   * that no value of a user's can hold it up or be lost in it.
   */
  port: MessagePort;
  monitor: SharedArrayBuffer;
}

export interface StartRequest {
  type: 'start';
  serial: number;
  job: Job;
  controlCells: Int32Array;
  /** Where to announce the death, with the error that stands if the thread sent no `Ending`. */
  deathPort: MessagePort;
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
  | { type: 'attach'; serial: number; buffer: SharedArrayBuffer };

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
