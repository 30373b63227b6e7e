import { inspect } from 'node:util';
import { describeService } from '@injectpoint/injection-point/internal';
import type { ServiceIdentifier } from 'inversify';
import { activeContext } from '../context/current.ts';

type Name = string | symbol;
type Instance = Record<Name, unknown>;

const MAX_READERS = 256;

/**
 * An object that forwards every use to whichever instance `current` gives at that moment. Where
 * the instances are not made from `id` itself, as a bean's are, their methods are found as they are read.
 */
export function clientProxy(
  id: ServiceIdentifier,
  current: () => object,
  kind: 'bean' | 'object' | 'function',
): object {
  const isForeign = kind !== 'bean';
  const type = typeof id === 'function' ? id : Object;
  const prototype = type.prototype as object;
  const readers = new Map<Name, () => unknown>();
  const forwarders = new WeakMap<Function, Name>();
  /** Names that were given a function through the proxy, as a test's spy is. */
  const replaced = new Set<Name>();
  const spies = new WeakSet<Function>();

  // A method runs on the real instance, which `#private` members need.
  const call = (method: unknown, instance: object, args: unknown[]): unknown => {
    const result: unknown = Reflect.apply(method as Function, instance, args);
    // A fluent method must not hand one user's instance to a wider consumer.
    return result === instance ? proxy : result;
  };
  const onInstance: ProxyHandler<Function> = {
    apply: (method, self: unknown, args: unknown[]) =>
      self === proxy ? call(method, current(), args) : Reflect.apply(method, self, args),
  };

  // How each name is read, worked out at its first use.
  const readerFor = (name: Name): (() => unknown) => {
    if (name === 'constructor') return () => type;
    if (isProbe(name) && !(name in prototype))
      return () => (isForeign && name !== 'then' && activeContext() ? discover(name) : undefined);
    if (!isMethod(prototype, name))
      return isForeign ? () => discover(name) : () => (current() as Instance)[name];
    const forwarder = (...args: unknown[]): unknown => {
      const instance = current() as Instance;
      // A spy calls what it has replaced, which is this function.
      const isSpiedOn = replaced.has(name) && spies.has(instance[name] as Function);
      return call((isSpiedOn ? Object.getPrototypeOf(instance) : instance)[name], instance, args);
    };
    forwarders.set(forwarder, name);
    return () => {
      const own = replaced.has(name) && activeContext() && (current() as Instance)[name];
      return own && spies.has(own as Function) ? discover(name) : forwarder;
    };
  };
  const discover = (name: Name): unknown => {
    const value = (current() as Instance)[name];
    return typeof value === 'function' ? new Proxy(value, onInstance) : value;
  };

  const change = (name: Name, value: unknown, apply: (instance: object) => boolean): boolean => {
    // A test runner puts the original back once the request, and the instance with it, has gone.
    if (replaced.has(name) && !activeContext()) return true;
    const instance = current();
    if (typeof value !== 'function') return apply(instance);
    if (forwarders.get(value) === name) return Reflect.deleteProperty(instance, name);
    if (replaced.size < MAX_READERS) replaced.add(name);
    spies.add(value);
    return apply(instance);
  };

  const target = kind === 'function' ? (): void => {} : (Object.create(prototype) as object);
  Object.defineProperty(target, inspect.custom, {
    value: () => `[client proxy of ${describeService(id)}]`,
    configurable: true,
  });

  const proxy: object = new Proxy(target, {
    apply: (_target, self: unknown, args: unknown[]) =>
      Reflect.apply(current() as Function, self, args),
    get(_target, name) {
      let read = readers.get(name);
      if (!read) {
        read = readerFor(name);
        // A name can come from a request, so the cache is bounded.
        if (readers.size < MAX_READERS) readers.set(name, read);
      }
      return read();
    },
    set: (_target, name, value) =>
      change(name, value, (instance) => Reflect.set(instance, name, value)),
    has: (_target, name) => name in prototype || (!isProbe(name) && name in current()),
    deleteProperty: (_target, name) =>
      change(name, undefined, (instance) => Reflect.deleteProperty(instance, name)),
    defineProperty: (_target, name, descriptor) =>
      change(name, descriptor.value ?? Reflect.get(descriptor, 'get'), (instance) =>
        Reflect.defineProperty(instance, name, descriptor),
      ),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_target, name) {
      if (replaced.has(name) && !activeContext()) return undefined;
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), name);
      // A proxy may not report a fixed property that its target lacks.
      return descriptor && { ...descriptor, configurable: true };
    },
  });
  return proxy;
}

/** Inversify, `await` and loggers ask for these names, also where there is no request. */
function isProbe(name: Name): boolean {
  if (typeof name === 'string') return name === 'then';
  return Symbol.keyFor(name) !== undefined || name.description?.startsWith('Symbol.') === true;
}

function isMethod(prototype: object | null, name: Name): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor) return typeof descriptor.value === 'function';
  return isMethod(Object.getPrototypeOf(prototype) as object | null, name);
}
