import type { ErrorReporter, ServletRefsError } from '../errors.ts';
import type { HttpRequest } from '../objects/http-request.ts';
import type { BeanClass } from '../beans/decorators.ts';
import type { ServletContextOptions } from '../objects/servlet-context.ts';
import type { SessionOptions } from '../sessions/options.ts';

export interface ServletRefsOptions extends ServletContextOptions {
  /** Classes to bind, each in the scope that its decorator names. */
  readonly beans?: readonly BeanClass[];
  readonly sessions?: SessionOptions;
  /** Finds the user, before the handler runs. The default is the request's `user`, when asked. */
  readonly principal?: (request: HttpRequest) => unknown;
  /** How many proxies stand in front, or `true` for any number. Forwarded headers need it. */
  readonly trustProxy?: boolean | number;
  /** The mount path, where the server cannot tell it. */
  readonly contextPath?: string;
  /** The largest URL-encoded form. The default is 1 MiB. */
  readonly maxFormBytes?: number;
  /** The default is 10,000. */
  readonly maxFormFields?: number;
  /** How long `close()` waits for requests' remaining work, in milliseconds. The default is 10,000. */
  readonly closeTimeout?: number;
  /** Receives the failures that no caller can catch. The default is `console.error`. */
  readonly onError?: ErrorReporter;
  /** Hears of overwritten session values. The default is `onError` if given, or else `console.warn`. */
  readonly onWarning?: (warning: ServletRefsError) => void;
}
