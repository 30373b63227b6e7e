import { injectable, type Newable } from 'inversify';

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/**
 * A class whose `received` is one dependency, or the promise of it where it is asynchronous.
 * `get` would throw that promise away, and `getAsync` would delay what is ready now.
 */
export function receiverOf(injection: PropertyDecorator): Newable<{ received: unknown }> {
  class Receiver {
    received: unknown;
    // With no getter, Inversify sees no promise to wait for.
    set dependency(value: unknown) {
      this.received = value;
    }
  }
  injection(Receiver.prototype, 'dependency');
  injectable('Transient')(Receiver);
  return Receiver;
}
