import { failure } from '../errors.ts';
import { currentControl } from './current.ts';
import type { ThreadOptions } from './options.ts';
import { Thread } from './thread.ts';

/** The options that every thread of a factory has, unless `create` is given others. */
export type ThreadDefaults = Pick<ThreadOptions, 'daemon' | 'resourceLimits' | 'execArgv' | 'env'>;

/** A terminated thread is gone within milliseconds, unless it is inside a native call. */
const STOP_LIMIT_MS = 5000;

/** Makes threads that do not outlive the container. Inject it after calling `bindThreads`. */
export class ThreadFactory {
  readonly #defaults: ThreadDefaults;
  #started: Thread[] = [];
  #closed = false;

  constructor(defaults: ThreadDefaults = {}) {
    this.#defaults = defaults;
  }

  /** Like `new Thread`. The thread is not started yet. */
  create<Result = unknown>(module: URL | string, options?: ThreadOptions): Thread<Result> {
    return new WatchedThread(module, { ...this.#defaults, ...options }, (thread) => {
      if (this.#closed) throw failure('FACTORY_CLOSED', [thread.name]);
      this.#started = [...this.#started.filter((each) => each.isAlive()), thread];
    });
  }

  /**
   * Terminates the threads that are still alive, and refuses to start more. It blocks until they
   * are gone, so that it serves the synchronous `unbind` of a container as well as the async one.
   */
  close(): void {
    this.#closed = true;
    const threads = this.#started.splice(0);
    const deadline = performance.now() + STOP_LIMIT_MS;
    for (const thread of threads) void thread.terminate();
    // Not `join`, which would throw in a thread that is cleaning up after an interrupt.
    currentControl.bell.until(() => !threads.some((thread) => thread.isAlive()), deadline);
  }
}

class WatchedThread<Result> extends Thread<Result> {
  readonly #beforeStart: (thread: Thread) => void;

  constructor(module: URL | string, options: ThreadOptions, beforeStart: (thread: Thread) => void) {
    super(module, options);
    this.#beforeStart = beforeStart;
  }

  override start(): this {
    this.#beforeStart(this);
    return super.start();
  }
}

/** The part of a `Container` of Inversify 6, 7 or 8 that is used, so that the types need none. */
export interface ThreadContainer {
  bind(identifier: typeof ThreadFactory): {
    toDynamicValue(build: () => ThreadFactory): {
      inSingletonScope(): { onDeactivation(close: (factory: unknown) => void): unknown };
    };
  };
}

/** Binds one `ThreadFactory`, which terminates its threads when it is unbound. */
export function bindThreads(container: ThreadContainer, defaults?: ThreadDefaults): void {
  // No ContainerModule: importing Inversify here would slow the start of every thread.
  container
    .bind(ThreadFactory)
    .toDynamicValue(() => new ThreadFactory(defaults))
    .inSingletonScope()
    .onDeactivation((factory) => (factory as ThreadFactory).close());
}
