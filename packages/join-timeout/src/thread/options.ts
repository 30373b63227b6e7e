import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ResourceLimits, WorkerOptions } from 'node:worker_threads';
import { invalidArgument } from '../errors.ts';
import { optionsCheck, TIME_LIMIT_BY_SIGNAL, TIME_LIMIT_FIRST } from '../ignored.ts';
import { deadlineAfter } from '../time/deadline.ts';

export interface ThreadOptions {
  /** Shown in errors and thread dumps. Default `Thread-0`, `Thread-1` and so on. */
  name?: string | undefined;
  /** The second argument of the thread's function, copied as by `postMessage` when it starts. */
  data?: unknown;
  /** The buffers and ports in `data` to move rather than copy. */
  transferList?: WorkerOptions['transferList'];
  /** The thread's whole `process.env`. By default it is a copy of the starter's, made at `start()`. */
  env?: Record<string, string | undefined> | undefined;
  /** Lets the process exit while the thread is still running. */
  daemon?: boolean | undefined;
  /** As for `Worker`. A thread that passes them fails with `ERR_WORKER_OUT_OF_MEMORY`. */
  resourceLimits?: ResourceLimits | undefined;
  /** As for `Worker`. By default the thread has the Node options of the process. */
  execArgv?: string[] | undefined;
}

export interface StopOptions {
  /** How long the thread has to end by itself after the interrupt. Default 1000. */
  graceMs?: number | undefined;
  /** When to give up, counted from the call, so the grace is part of it. Default `graceMs` + 4000. */
  timeoutMs?: number | undefined;
}

type Check = (options: unknown) => void;

export const check: Record<'thread' | 'running' | 'joinAsync' | 'stop', Check> = {
  thread: optionsCheck('new Thread()', [
    'name',
    'data',
    'transferList',
    'env',
    'daemon',
    'resourceLimits',
    'execArgv',
  ]),
  running: optionsCheck('running()', ['signal'], TIME_LIMIT_BY_SIGNAL),
  joinAsync: optionsCheck('joinAsync()', ['signal'], TIME_LIMIT_FIRST),
  stop: optionsCheck('stop()', ['graceMs', 'timeoutMs']),
};

const DEFAULT_GRACE_MS = 1000;
const DEFAULT_AFTER_GRACE_MS = 4000;

/** When `stop` terminates the thread, and when it gives up. */
export function stopDeadlines(options: StopOptions): { graceEnds: number; deadline: number } {
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The argument of stop()', 'an object such as { graceMs: 300 }', options);
  check.stop(options);
  const { graceMs = DEFAULT_GRACE_MS, timeoutMs } = options;
  const graceEnds = deadlineAfter('The graceMs of stop()', graceMs);
  if (timeoutMs === undefined) return { graceEnds, deadline: graceEnds + DEFAULT_AFTER_GRACE_MS };
  const deadline = deadlineAfter('The timeoutMs of stop()', timeoutMs);
  // A grace that took the whole time would leave none to terminate in, and make any thread "stuck".
  const fits = options.graceMs === undefined ? graceMs <= timeoutMs / 2 : graceMs < timeoutMs;
  return {
    graceEnds: fits || timeoutMs === Infinity ? graceEnds : deadline - timeoutMs / 2,
    deadline,
  };
}

/** Copies the `env` option. Unlike a `Worker`, it leaves an undefined variable out. */
export function toVariables(env: ThreadOptions['env']): ThreadOptions['env'] {
  if (env === undefined) return undefined;
  if (typeof env !== 'object' || env === null || Array.isArray(env)) {
    const kind = typeof env === 'symbol' ? ' (a Thread cannot use SHARE_ENV)' : '';
    // A string here is most likely a variable, and may be a secret.
    const actual = typeof env === 'string' ? Object(env) : env;
    throw invalidArgument('The env option', `an object of variables${kind}`, actual);
  }
  const defined = Object.entries(env).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined.map(([name, value]) => [name, String(value)]));
}

export function toUrl(module: URL | string): string {
  if (module instanceof URL) return module.href;
  if (typeof module === 'string') {
    if (isAbsolute(module)) return pathToFileURL(module).href;
    if (URL.canParse(module)) return module;
  }
  const expected = "an absolute path or a URL, such as new URL('./worker.js', import.meta.url)";
  throw invalidArgument('The module of a Thread', expected, module);
}
