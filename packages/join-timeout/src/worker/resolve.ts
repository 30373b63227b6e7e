import { failure } from '../errors.ts';
import { ThreadSelf } from './self.ts';

interface Runnable {
  run?: (self: ThreadSelf, data: unknown) => unknown;
}

export type RunnableClass = new () => Runnable;

/** A container of Inversify 6, 7 or 8. In 7 the async calls have no suffix. */
interface AnyContainer {
  bind(identifier: unknown): {
    toConstantValue(value: unknown): unknown;
    toSelf(): { inSingletonScope(): unknown };
  };
  isBound(identifier: unknown): boolean;
  getAsync(identifier: RunnableClass): Promise<Runnable>;
  load(...modules: unknown[]): unknown;
  loadAsync?(...modules: unknown[]): unknown;
  unbindAll(): unknown;
  unbindAllAsync?(): unknown;
}

/** Builds the class of a thread. One with nothing to inject is built without Inversify. */
export async function resolve(
  main: RunnableClass,
  exported: unknown[],
  self: ThreadSelf,
  url: string,
): Promise<{ runnable: Runnable; dispose: () => unknown }> {
  const modules = new Set(exported.filter(isContainerModule));
  if (modules.size === 0 && !isDecorated(main)) return { runnable: new main(), dispose() {} };

  const container = await createContainer(url);
  container.bind(ThreadSelf).toConstantValue(self);
  await (container.loadAsync ? container.loadAsync(...modules) : container.load(...modules));
  if (!container.isBound(main)) container.bind(main).toSelf().inSingletonScope();
  return {
    runnable: await container.getAsync(main),
    dispose: () => (container.unbindAllAsync ? container.unbindAllAsync() : container.unbindAll()),
  };
}

async function createContainer(url: string): Promise<AnyContainer> {
  const { Container } = await import('inversify').catch((cause: unknown) => {
    throw failure('INVERSIFY_MISSING', [url], { cause });
  });
  return new Container() as unknown as AnyContainer;
}

/** Every version of Inversify keeps what its decorators say in reflect-metadata. */
function isDecorated(main: RunnableClass): boolean {
  const reflect = Reflect as { getMetadataKeys?: (target: object) => unknown[] };
  return Boolean(reflect.getMetadataKeys?.(main).length);
}

/** By shape, as the thread's module may have another copy of Inversify than this package finds. */
function isContainerModule(value: unknown): boolean {
  const { id, load, registry } = Object(value) as Record<string, unknown>;
  return typeof id === 'number' && typeof (load ?? registry) === 'function';
}
