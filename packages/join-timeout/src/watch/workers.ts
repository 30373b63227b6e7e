import { subscribe } from 'node:diagnostics_channel';
import type { Worker } from 'node:worker_threads';
import { invalidArgument } from '../errors.ts';
import { ownerIdOf } from '../thread/current.ts';
import { Family } from './family.ts';

const families = new WeakMap<Worker, Family>();

/** Buries the worker's family at its `exit` event. The worker must not have exited yet. */
export function familyOf(worker: Worker): Family {
  const known = families.get(worker);
  if (known) return known;
  const family = new Family(ownerIdOf(worker.threadId));
  families.set(worker, family);
  const bury = (): void => family.bury();
  const listen = (): void => {
    if (worker.threadId < 0) return bury();
    if (worker.listeners('exit').includes(bury)) return;
    // First in line, so that the monitors are free when `terminate()` resolves.
    worker.prependListener('exit', bury);
    // Some pools call removeAllListeners() on a worker that they are done with.
    worker.on('removeListener', (_, listener) => listener === bury && queueMicrotask(listen));
  };
  listen();
  return family;
}

function isWorker(value: unknown): value is Worker {
  const { threadId, prependListener } = Object(value) as Record<string, unknown>;
  return typeof threadId === 'number' && typeof prependListener === 'function';
}

/**
 * Has monitors cleaned up when `worker` dies. That happens by itself, except for a worker that was
 * started before this package was imported.
 */
export function watchWorker(worker: Worker): void {
  if (!isWorker(worker))
    throw invalidArgument('The argument of watchWorker()', 'a Worker of worker_threads', worker);
  if (worker.threadId >= 0) familyOf(worker);
}

// On import, because a pool often starts its workers long before the first monitor is made. The
// channel reports at once, even to a thread that blocks next. The event comes a tick later, and so
// covers the workers of modules that were imported just before this one.
subscribe('worker_threads', (message) => watchWorker((message as { worker: Worker }).worker));
// Anyone can emit that event, and must not get an error from here.
process.on('worker', (worker) => isWorker(worker) && watchWorker(worker));
