import { failure } from '../errors.ts';
import { resolve, type RunnableClass } from './resolve.ts';
import type { ThreadSelf } from './self.ts';

type Exports = Record<string, unknown>;

/** Imports a thread's module and gives the function that runs it. */
export async function load(url: string, self: ThreadSelf): Promise<(data: unknown) => unknown> {
  const namespace = (await import(url)) as Exports;
  // A module that was compiled to CommonJS has its exports one level down.
  const inner = namespace['default'] as Exports | undefined;
  const exports = inner?.['__esModule'] ? inner : namespace;
  const main = exports['default'];
  if (typeof main !== 'function') throw failure('INVALID_THREAD_MODULE', [url]);
  if (!isClass(main)) return (data) => main(self, data) as unknown;

  const { runnable, dispose } = await resolve(main, Object.values(exports), self, url);
  return async (data) => {
    try {
      if (typeof runnable.run !== 'function') throw failure('INVALID_THREAD_MODULE', [url]);
      return await runnable.run(self, data);
    } finally {
      // A pending interrupt was meant for `run`, and must not cut its clean-up short.
      self.interrupted();
      await dispose();
    }
  };
}

function isClass(value: object): value is RunnableClass {
  return /^class\b/.test(Function.prototype.toString.call(value));
}
