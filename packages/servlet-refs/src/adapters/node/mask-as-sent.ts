import type { ServerResponse } from 'node:http';

export interface Hold {
  readonly isWaiting: boolean;
  readonly endCalled: boolean;
}

const HOLD: unique symbol = Symbol('servlet-refs hold');

type Method = (...args: unknown[]) => unknown;
type Masked = ServerResponse & { [HOLD]?: Hold };
type HeaderMethods = Record<
  'setHeader' | 'appendHeader' | 'removeHeader' | '_implicitHeader',
  Method
>;

const real = (response: Masked, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(response), name, response);

// All responses share these getters. With its own, each would get its own shape in V8, and all of
// Node's HTTP code would run at half the speed.
const HEADERS_SENT: PropertyDescriptor = {
  configurable: true,
  get(this: Masked) {
    return this[HOLD]?.isWaiting || real(this, 'headersSent');
  },
};
const WRITABLE_ENDED: PropertyDescriptor = {
  configurable: true,
  get(this: Masked) {
    return (this[HOLD]?.isWaiting && this[HOLD].endCalled) || real(this, 'writableEnded');
  },
};

/** Makes a waiting response behave as a sent one, or a second answer would get mixed into it. */
export function maskAsSent(response: Masked, hold: Hold): void {
  const isMasked = response[HOLD] !== undefined;
  response[HOLD] = hold;
  if (isMasked) return;
  Object.defineProperty(response, 'headersSent', HEADERS_SENT);
  Object.defineProperty(response, 'writableEnded', WRITABLE_ENDED);

  const unlessWaiting =
    (original: Method, instead: () => unknown): Method =>
    (...args) =>
      response[HOLD]?.isWaiting ? instead() : original.apply(response, args);
  const methods = response as unknown as HeaderMethods;
  methods.setHeader = unlessWaiting(methods.setHeader, refuseChange);
  methods.appendHeader = unlessWaiting(methods.appendHeader, refuseChange);
  methods.removeHeader = unlessWaiting(methods.removeHeader, refuseChange);
  // express-session calls this one whenever Node itself has yet to write the headers.
  methods._implicitHeader = unlessWaiting(methods._implicitHeader, () => {});
}

/** Frameworks know this mistake by Node's own code. */
export function refuseChange(): never {
  const error = new Error('Cannot change headers after they are sent to the client');
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
