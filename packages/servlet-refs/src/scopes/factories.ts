import { type Binding, isPromise } from '@injectpoint/injection-point/internal';
import type { ResolutionContext } from 'inversify';
import { requestValues } from '../values/qualifiers.ts';

// A plan cannot see what a function of the user's resolves. Where a singleton keeps the result, the
// function is wrapped, so that request values and scoped beans can tell who is asking.

type Factory = (context: ResolutionContext, ...rest: unknown[]) => unknown;
type Lookup = (...args: unknown[]) => never;
/** From the singleton to the binding that has the function. */
type Path = readonly string[];

const LOOKUPS = ['get', 'getAll', 'getAsync', 'getAllAsync'] as const;
const watched = new WeakSet<Factory>();
let running: Path | undefined;

export function factoryInProgress(): Path | undefined {
  return running;
}

export function runAsFactory<T>(path: Path | undefined, task: () => T): T {
  const outer = running;
  running = path;
  try {
    return task();
  } finally {
    running = outer;
  }
}

export function watchFactories(binding: Binding, path: Path): void {
  if (requestValues.pointById(binding.serviceIdentifier)) return;
  if (binding.type === 'DynamicValue') binding.value = watch(binding.value as Factory, path);
  if (binding.type === 'Factory') binding.factory = watch(binding.factory as Factory, path);
  if (binding.onActivation) binding.onActivation = watch(binding.onActivation as Factory, path);
}

function watch(factory: Factory, path: Path): Factory {
  if (watched.has(factory)) return factory;
  const wrapper: Factory = (context, ...rest) => {
    // Its context is watched across its awaits. Once it is done, a lookup is of the current request.
    let isPending = false;
    const followed = { ...context };
    for (const name of LOOKUPS) {
      followed[name] = (...args: unknown[]) =>
        runAsFactory(isPending ? path : running, () => (context[name] as Lookup)(...args));
    }
    const result = runAsFactory(path, () => factory(followed, ...rest));
    if (!isPromise(result)) return result;
    isPending = true;
    return Promise.resolve(result).finally(() => (isPending = false));
  };
  watched.add(wrapper);
  return wrapper;
}
