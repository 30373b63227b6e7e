import { inspect } from 'node:util';

const MAX_READERS = 256;

/** An object that forwards every use to whichever instance `current` gives at that moment. */
export function clientProxy(type: Function, current: () => object): object {
  const prototype = type.prototype as object;
  const readers = new Map<string | symbol, () => unknown>();
  // A method runs on the real instance, which `#private` members need.
  const forward = (name: string | symbol): unknown =>
    function (...args: unknown[]) {
      const instance = current();
      const result: unknown = Reflect.apply(
        Reflect.get(instance, name) as Function,
        instance,
        args,
      );
      // A fluent method must not hand one user's instance to a wider consumer.
      return result === instance ? proxy : result;
    };

  // How each name is read, worked out at its first use.
  const readerFor = (name: string | symbol): (() => unknown) => {
    if (name === 'constructor') return () => type;
    if (isProbe(name) && !(name in prototype)) return () => undefined;
    if (!isMethod(prototype, name))
      return () => (current() as Record<string | symbol, unknown>)[name];
    const method = forward(name);
    return () => method;
  };

  const target = Object.create(prototype) as Record<symbol, unknown>;
  Object.defineProperty(target, inspect.custom, {
    value: () => `[client proxy of ${type.name}]`,
    configurable: true,
  });

  const proxy: object = new Proxy(target, {
    get(_target, name) {
      let read = readers.get(name);
      if (!read) {
        read = readerFor(name);
        // A name can come from a request, so the cache is bounded.
        if (readers.size < MAX_READERS) readers.set(name, read);
      }
      return read();
    },
    set: (_target, name, value) => Reflect.set(current(), name, value),
    has: (_target, name) => name in prototype || (!isProbe(name) && name in current()),
    deleteProperty: (_target, name) => Reflect.deleteProperty(current(), name),
    defineProperty: (_target, name, descriptor) =>
      Reflect.defineProperty(current(), name, descriptor),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_target, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), name);
      // A proxy may not report a fixed property that its target lacks.
      return descriptor && { ...descriptor, configurable: true };
    },
  });
  return proxy;
}

/** Inversify, `await` and loggers ask for these names, also where there is no request. */
function isProbe(name: string | symbol): boolean {
  if (typeof name === 'string') return name === 'then';
  return Symbol.keyFor(name) !== undefined || name.description?.startsWith('Symbol.') === true;
}

function isMethod(prototype: object | null, name: string | symbol): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor) return typeof descriptor.value === 'function';
  return isMethod(Object.getPrototypeOf(prototype) as object | null, name);
}
