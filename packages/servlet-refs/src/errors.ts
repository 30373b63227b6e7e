import { STATUS_CODES } from 'node:http';
import { CodedError } from '@injectpoint/injection-point/internal';

/** The faults that a client is told about. */
export type HttpProblemCode =
  | 'VALUE_MISSING'
  | 'VALUE_INVALID'
  | 'FORM_INCOMPLETE'
  | 'VIEW_EXPIRED'
  | 'FORM_TOO_LARGE'
  | 'TOO_MANY_FIELDS'
  | 'BODY_UNSUPPORTED'
  | 'INTERNAL_ERROR'
  | 'SESSION_CONFLICT'
  | 'SESSION_ENDED'
  | 'SESSION_STORE_UNAVAILABLE'
  | 'SESSION_CONTENDED';

const STATUSES: Record<HttpProblemCode, number> = {
  VALUE_MISSING: 400,
  VALUE_INVALID: 400,
  FORM_INCOMPLETE: 400,
  SESSION_CONFLICT: 409,
  SESSION_ENDED: 409,
  VIEW_EXPIRED: 410,
  FORM_TOO_LARGE: 413,
  TOO_MANY_FIELDS: 413,
  BODY_UNSUPPORTED: 415,
  INTERNAL_ERROR: 500,
  SESSION_STORE_UNAVAILABLE: 503,
  SESSION_CONTENDED: 503,
};

export type ServletRefsErrorCode =
  | HttpProblemCode
  | 'INVALID_OPTIONS'
  | 'DEFAULT_INVALID'
  | 'NOT_BOUND'
  | 'ALREADY_BOUND'
  | 'CONTEXT_NOT_ACTIVE'
  | 'CAPTIVE_DEPENDENCY'
  | 'INVERSIFY_UNSUPPORTED'
  // No longer thrown: programs that compare a code with it must still compile.
  | 'CONTAINER_NOT_GUARDED'
  | 'SCOPED_BEAN_MISBOUND'
  | 'BEAN_NOT_READY'
  | 'BEAN_UNKNOWN'
  | 'BEAN_NAME_CLASH'
  | 'PRE_DESTROY_FAILED'
  | 'WAIT_UNTIL_FAILED'
  | 'CLOSE_TIMED_OUT'
  | 'BODY_NOT_PARSED'
  | 'INVALID_HEADER'
  | 'INVALID_COOKIE'
  | 'RESPONSE_SENT'
  | 'REDIS_CLIENT_UNRELIABLE'
  | 'SESSION_EXCLUDED'
  | 'SESSION_VALUE_UNSTORABLE'
  | 'SESSION_TOO_LARGE'
  | 'SESSION_OVERWRITTEN'
  | 'SESSION_STORE_OUTDATED'
  | 'SESSION_FORMAT_UNKNOWN';

/** Every error of this package. Tell them apart by `code`. */
export class ServletRefsError extends CodedError<ServletRefsErrorCode> {
  override name = 'ServletRefsError';
}

/** An RFC 9457 problem document. */
export interface ProblemDetails {
  readonly title: string;
  readonly status: number;
  readonly code: HttpProblemCode;
  readonly detail: string;
  /** The name of the value at fault, and where it was looked for. */
  readonly parameter?: string;
  readonly in?: string;
}

export const PROBLEM_TYPE = 'application/problem+json';

/** These describe the response that a problem replaces. Security and CORS headers stay. */
export const STALE_HEADER: RegExp =
  /^(?:content-(?!security-policy)|cache-control|set-cookie|location|etag|last-modified|expires|transfer-encoding|trailer)/;

type ProblemOptions = ErrorOptions & Pick<ProblemDetails, 'parameter' | 'in'>;

/** An error that has an answer for the client. Its message is safe to show. */
export class HttpProblem extends ServletRefsError {
  override name = 'HttpProblem';
  readonly status: number;
  readonly problem: ProblemDetails;

  constructor(code: HttpProblemCode, detail: string, options?: ProblemOptions);
  /** A problem of your own, with any code, and a status from 400 to 599. */
  constructor(code: string, detail: string, options: ProblemOptions & { readonly status: number });
  constructor(
    name: string,
    detail: string,
    { cause, status: given, ...value }: ProblemOptions & { readonly status?: number } = {},
  ) {
    const code = name as HttpProblemCode;
    super(code, detail, cause === undefined ? undefined : { cause });
    const status = given ?? STATUSES[code];
    if (!(Number.isInteger(status) && status >= 400 && status <= 599)) {
      const message = `HttpProblem ${name} needs a status from 400 to 599, such as { status: 409 }.`;
      throw new ServletRefsError('INVALID_OPTIONS', message);
    }
    this.status = status;
    this.problem = { title: STATUS_CODES[status] ?? '', status, code, detail, ...value };
  }

  /** The problem in an error, or among its causes: Inversify wraps what `@postConstruct` throws. */
  static find(error: unknown): HttpProblem | undefined {
    let current = error;
    // The bound ends a cycle of causes.
    for (let depth = 0; depth < 8 && current instanceof Error; depth++) {
      if (current instanceof HttpProblem) return current;
      current = current.cause;
    }
    return undefined;
  }

  /** The answer as a Fetch response. Hono's default error handler looks for this method. */
  getResponse(): Response {
    const { status, problem } = this;
    const headers = { 'content-type': PROBLEM_TYPE, 'cache-control': 'no-store' };
    return Response.json(problem, { status, headers });
  }
}

export type ErrorReporter = (error: unknown) => void;

/** The answer to any error. One that has no answer of its own is reported, and stays private. */
export function problemFor(error: unknown, report: ErrorReporter): HttpProblem {
  const problem = HttpProblem.find(error);
  if (problem) return problem;
  report(error);
  return new HttpProblem('INTERNAL_ERROR', 'The server failed. The cause is in its log.');
}

/** Throws unless every setting that is given is a positive whole number. */
export function checkLimits(place: string, limits: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined || (Number.isSafeInteger(value) && value > 0)) continue;
    throw new ServletRefsError('INVALID_OPTIONS', `${place}: ${name} must be a positive integer.`);
  }
}
