// A `Worker` copies its parent's environment when it is made. A `Thread` is made later, by the
// supervisor, so its starter takes the copy, and the supervisor puts it on for the occasion.
import { syncBuiltinESMExports } from 'node:module';
import threads, { getEnvironmentData, MessagePort, type Serializable } from 'node:worker_threads';
import { ancestors, LINEAGE_KEY } from '../watch/news.ts';
import { context } from './current.ts';

type Variables = Record<string, string | undefined>;

export interface Environment {
  /** The starter's `process.env`, or the `env` option. */
  variables: Variables;
  isOption: boolean;
  /** What `setEnvironmentData` was given. */
  data: Map<Serializable, Serializable>;
}

export function captureEnvironment(option: Variables | undefined): Environment {
  const data: Environment['data'] = new Map();
  for (const key of (context.environmentKeys?.keys() ?? []) as Iterable<Serializable>) {
    if (key !== LINEAGE_KEY) data.set(key, getEnvironmentData(key));
  }
  return { variables: option ?? { ...process.env }, isOption: option !== undefined, data };
}

/**
 * Node has no call that lists the environment data, but posts its own live map to each new worker.
 * This looks at the messages for as long as `createWorker` runs, and leaves nothing changed.
 */
export function findingEnvironmentKeys<T>(createWorker: () => T): T {
  const { prototype } = MessagePort;
  const postMessage = Reflect.get(prototype, 'postMessage') as (...args: unknown[]) => void;
  Reflect.set(prototype, 'postMessage', function (this: MessagePort, ...args: unknown[]) {
    const { environmentData } = Object(args[0]) as { environmentData?: Map<unknown, unknown> };
    if (typeof environmentData?.keys === 'function') context.environmentKeys = environmentData;
    return postMessage.apply(this, args);
  });
  try {
    return createWorker();
  } finally {
    Reflect.set(prototype, 'postMessage', postMessage);
  }
}

/** A `Thread` makes no worker to learn the keys from, so it notes them as they are set. */
export function recordEnvironmentKeys(inherited: unknown[]): void {
  const keys = new Set(inherited);
  const { setEnvironmentData } = threads;
  context.environmentKeys = keys;
  threads.setEnvironmentData = (key, value) => {
    if (value === undefined) keys.delete(key);
    else keys.add(key);
    setEnvironmentData(key, value);
  };
  syncBuiltinESMExports();
}

/** For the supervisor, whose environment is its own. Gives the `env` option of the worker. */
export function putOn(
  { variables, isOption, data }: Environment,
  stale: Iterable<unknown>,
): Variables | undefined {
  for (const key of stale) threads.setEnvironmentData(key as Serializable, undefined!);
  for (const [key, value] of data) threads.setEnvironmentData(key, value);
  // Without the supervisor itself: it reports its threads to its parent.
  threads.setEnvironmentData(LINEAGE_KEY, ancestors);
  if (isOption) return variables;
  // Not as an option, with which Node refuses a NODE_OPTIONS that has flags for the whole process.
  for (const name of Object.keys(process.env))
    if (!Object.hasOwn(variables, name)) delete process.env[name];
  Object.assign(process.env, variables);
  return undefined;
}
