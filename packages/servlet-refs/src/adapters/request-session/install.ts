import { ServletRefsError } from '../../errors.ts';
import type { SessionProperty } from './session-property.ts';

export const PROPERTY: unique symbol = Symbol('servlet-refs request.session');

/** A server's request. It lacks the property until the middleware has run. */
export interface Carrier {
  [PROPERTY]?: SessionProperty | null;
}

export function getSession(this: Carrier): unknown {
  return this[PROPERTY]?.object;
}

export function setSession(this: Carrier, values: unknown): void {
  const property = this[PROPERTY];
  if (property) property.object = values as object | null | undefined;
}

export function refuseOptions(given: readonly unknown[]): void {
  if (given[0] === undefined) return;
  throw new ServletRefsError(
    'INVALID_OPTIONS',
    'requestSession() takes no options. Give store, cookie, the timeouts and adopt to ' +
      'bindServletRefs(container, { sessions }). It needs no secret.',
  );
}

export function otherSession(): ServletRefsError {
  return new ServletRefsError(
    'ALREADY_BOUND',
    'requestSession() found request.session already there. Remove the other session middleware; ' +
      'to keep its sessions, give its store and secret to sessions.adopt.',
  );
}
