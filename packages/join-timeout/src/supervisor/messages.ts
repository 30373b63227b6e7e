import type { MessagePort, ResourceLimits } from 'node:worker_threads';
import type { ThreadContext } from '../thread/current.ts';
import type { Environment } from '../thread/environment.ts';
import type { PackedError } from '../thread/packed-error.ts';

/** What a thread posts to its starter. An error can follow a result, and then counts instead. */
export type Posted = { result: unknown } | { error: PackedError };

/** What a thread is to run. */
export interface Job {
  url: string;
  name: string;
  /**
   * Brings the data from the starter, and takes what is `Posted` back. These pass the supervisor by, so
   * that no value of a user's can hold it up or be lost in it.
   */
  port: MessagePort;
  monitor: SharedArrayBuffer;
  /** Limits how deep a value the starter can read. */
  starterStackKb: number;
}

export interface StartRequest {
  type: 'start';
  serial: number;
  job: Job;
  controlCells: Int32Array;
  /** Closed when the thread has ended. */
  lifePort: MessagePort;
  /** Takes the error of a thread that could not report one itself. */
  crashPort: MessagePort;
  environment: Environment;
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
  | { type: 'ping' }
  // The keys of the environment data that the supervisor was born with.
  | { type: 'inherited'; keys: unknown[] }
  // The last steps of a `Thread`: its function has returned, it has begun to exit, it runs no more.
  | { type: 'returned' | 'exiting' }
  | { type: 'exited'; code: number }
  | { type: 'attach'; serial: number; buffer: SharedArrayBuffer };

/** The `workerData` of the supervisor, describing the thread that started it. */
export interface SupervisorData {
  ownerId: number;
  controlCells: Int32Array;
  link: MessagePort;
  supervisorCells: Int32Array;
  /** Takes the names of the threads, for cleaning up after them should the supervisor die. */
  newsPort: MessagePort;
  /** The Node options of threads, where they cannot inherit them from the supervisor. */
  preloads: string[] | undefined;
}

/** The `workerData` of a `Thread`. */
export interface RunnerData {
  job: Job;
  environmentKeys: unknown[];
  joinTimeoutContext: ThreadContext;
}
