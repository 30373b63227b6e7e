import type { ContainerModule } from 'inversify';
import { failure } from '../errors.ts';
import { ThreadSelf } from './self.ts';

type Exports = Record<string, unknown>;
type RunnableClass = new () => { run?: (self: ThreadSelf, data: unknown) => unknown };

/** Imports a thread's module and gives the function that runs it. */
export async function load(url: string, self: ThreadSelf): Promise<(data: unknown) => unknown> {
  const namespace = (await import(url)) as Exports;
  // A module that was compiled to CommonJS has its exports one level down.
  const inner = namespace['default'] as Exports | undefined;
  const exports = inner?.['__esModule'] ? inner : namespace;
  const main = exports['default'];
  if (typeof main !== 'function') throw failure('INVALID_THREAD_MODULE', [url]);
  if (!isClass(main)) return (data) => main(self, data) as unknown;

  const { Container } = await import('inversify');
  const container = new Container();
  container.bind(ThreadSelf).toConstantValue(self);
  await container.loadAsync(...new Set(Object.values(exports).filter(isContainerModule)));
  if (!container.isBound(main)) container.bind(main).toSelf().inSingletonScope();
  const runnable = await container.getAsync(main);
  return async (data) => {
    try {
      if (typeof runnable.run !== 'function') throw failure('INVALID_THREAD_MODULE', [url]);
      return await runnable.run(self, data);
    } finally {
      // A pending interrupt was meant for `run`, and must not cut its clean-up short.
      self.interrupted();
      await container.unbindAllAsync();
    }
  };
}

function isClass(value: object): value is RunnableClass {
  return /^class\b/.test(Function.prototype.toString.call(value));
}

/** By shape, as the thread's module may have another copy of Inversify than this package finds. */
function isContainerModule(value: unknown): value is ContainerModule {
  const { id, load } = Object(value) as Partial<ContainerModule>;
  return typeof id === 'number' && typeof load === 'function';
}
