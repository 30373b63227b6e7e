import { inspect } from './builtins.ts';

const messages = {
  INVALID_ARGUMENT: (place: string, expected: string, actual: string): string =>
    `${place} must be ${expected}, but is ${actual}.`,
  INVALID_TIMEOUT: (call: string, actual: string): string =>
    `${call} takes a number of milliseconds, 0 or more, but was given ${actual}.`,
  IGNORED_ARGUMENT: (call: string, what: string, cure: string): string =>
    `${call} ignores ${what}. ${cure}`,
  NOT_OWNER: (call: string, monitor: string): string =>
    `${call} was called without holding monitor "${monitor}". Call it after enter(), or inside synchronized() or synchronizedAsync().`,
  WAIT_ABANDONED: (call: string, monitor: string): string =>
    `${call} was reached while a waitAsync() on monitor "${monitor}" was still pending, so the code since then ran without the lock. Await waitAsync() itself, and in place of Promise.race() give it a timeout, { signal } or { until: promise }.`,
  ASYNC_CALLBACK: (call: string, monitor: string): string =>
    `${call}() on monitor "${monitor}" was given an async function, which would go on unguarded after its first await. Use ${call}Async().`,
  WOULD_DEADLOCK: (monitor: string): string =>
    `Monitor "${monitor}" is held by an async task of this thread, which cannot finish while the thread blocks. Use synchronizedAsync().`,
  OWNER_DIED: (monitor: string, thread: string): string =>
    `Thread "${thread}" ended while holding monitor "${monitor}", so the data it guards may be half written. Call monitor.recover(repair) to mend it and reopen the monitor.`,
  TOO_MANY_WAITERS: (monitor: string, limit: number): string =>
    `Monitor "${monitor}" already has ${limit} waiters, which is its limit. Create it with a higher maxWaiters.`,
  INTERRUPTED: (call: string): string =>
    `The thread was interrupted in ${call}. Catch this error to clean up, or let it end the thread.`,
  ALREADY_STARTED: (thread: string): string =>
    `Thread "${thread}" has already been started or terminated, and a thread runs only once. Create a new one.`,
  NOT_CLONEABLE: (what: string, thread: string, cure?: string): string =>
    `The ${what} of thread "${thread}" cannot be copied to another thread. ${cure ?? 'Leave out functions, symbols, objects such as a URL, and nesting over a thousand deep, and name ports in transferList or self.transfer().'}`,
  INVALID_THREAD_MODULE: (url: string): string =>
    `${url} has nothing to run. Its default export must be a function, or a class with a run method.`,
  INVERSIFY_MISSING: (url: string): string =>
    `The class of ${url} has decorators or container modules, but @injectpoint/join-timeout cannot import inversify to resolve it. Install inversify 6, 7 or 8 beside it.`,
  THREAD_THREW: (actual: string): string =>
    `The thread threw ${actual}, which is not an Error. It is kept as the cause; throw an Error to get a stack.`,
  THREAD_EXITED: (thread: string, code: number): string =>
    `Thread "${thread}" exited with code ${code} before its function returned. It called process.exit(), or awaited a promise that nothing could settle. Return or throw instead.`,
  THREAD_TERMINATED: (thread: string): string =>
    `Thread "${thread}" was terminated before it finished. To let a thread clean up first, call stop() with a graceMs that it can meet.`,
  FACTORY_CLOSED: (thread: string): string =>
    `Thread "${thread}" cannot start because its ThreadFactory has been deactivated. Start threads before the container is unbound.`,
  SUPERVISOR_FAILED: (reason: string): string =>
    `The worker that supervises threads ${reason}. If the package is bundled, mark @injectpoint/join-timeout as external. Otherwise check that nothing terminates that worker, and that modules preloaded with --import or --require can run in one.`,
};

export type ThreadErrorCode = keyof typeof messages;

/** Every error of this package. Tell them apart by `code`, which a `Thread` passes on, and a pool drops. */
export class ThreadError extends Error {
  override readonly name = 'ThreadError';
  readonly code: ThreadErrorCode;

  constructor(code: ThreadErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function failure<Code extends ThreadErrorCode>(
  code: Code,
  details: Parameters<(typeof messages)[Code]>,
  options?: ErrorOptions,
): ThreadError {
  const message = messages[code] as (...details: unknown[]) => string;
  return new ThreadError(code, message(...details), options);
}

export function invalidArgument(place: string, expected: string, actual: unknown): ThreadError {
  return failure('INVALID_ARGUMENT', [place, expected, describe(actual)]);
}

/** Names a value for a message. Objects are named by kind, as they may hold secrets. */
export function describe(value: unknown): string {
  if (Object(value) !== value) return inspect(value, { maxStringLength: 80 });
  return `a value of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}
