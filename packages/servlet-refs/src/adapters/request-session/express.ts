import type { IncomingMessage, ServerResponse } from 'node:http';
import { currentContext } from '../../context/current.ts';
import {
  type Carrier,
  getSession,
  otherSession,
  PROPERTY,
  refuseOptions,
  setSession,
} from './install.ts';
import { SessionProperty } from './session-property.ts';

const SESSION: PropertyDescriptor = { get: getSession, set: setSession, configurable: true };
const SESSION_ID: PropertyDescriptor = {
  get(this: Carrier) {
    return this[PROPERTY]?.state.id;
  },
  configurable: true,
};

/**
 * Express middleware that gives `request.session` and `request.sessionID`, as express-session does,
 * on the same session as `HttpSession` and the session beans.
 *
 * @example
 * app.use(servletRefs(container), requestSession());
 */
export function requestSession(
  ...none: never[]
): (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void {
  refuseOptions(none);
  return (request, _response, next) => {
    if (!(PROPERTY in request)) {
      if ('session' in request) throw otherSession();
      (request as Carrier)[PROPERTY] = new SessionProperty(currentContext('requestSession()'));
      Object.defineProperty(request, 'session', SESSION);
      Object.defineProperty(request, 'sessionID', SESSION_ID);
    }
    next();
  };
}
