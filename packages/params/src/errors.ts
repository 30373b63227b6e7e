import { CodedError } from '@injectpoint/injection-point/internal';

export type ParameterErrorCode =
  | 'PARAMETERS_INVALID'
  | 'PARAMETER_UNKNOWN'
  | 'CHANGE_REFUSED'
  | 'VERSION_STALE'
  | 'KEY_UNUSED'
  | 'KEYS_PASSED_OVER'
  | 'NULL_IGNORED'
  | 'PROFILE_NOT_FOUND'
  | 'SECRET_BLANK'
  | 'VALUE_AMBIGUOUS'
  | 'INTEGER_TOO_LARGE'
  | 'SOURCE_UNREADABLE'
  | 'SOURCE_ENCODING'
  | 'SOURCE_MALFORMED'
  | 'SOURCE_TOO_LARGE'
  | 'PROVIDER_FAILED'
  | 'OVERRIDE_IGNORED'
  | 'OVERRIDES_UNAVAILABLE'
  | 'OVERRIDES_UNREADABLE'
  | 'OVERRIDES_LOST'
  | 'REDIS_CLIENT_UNRELIABLE'
  | 'OBSERVER_FAILED'
  | 'INVALID_OPTIONS'
  | 'MODULE_UNUSABLE'
  | 'ALREADY_BOUND'
  | 'PARAMETERS_LOADING'
  | 'PARAMETERS_CLOSED'
  | 'NOT_AUTHORIZED'
  | 'CROSS_SITE'
  | 'READ_ONLY'
  | 'BAD_REQUEST'
  | 'BODY_TOO_LARGE'
  | 'NOT_FOUND'
  | 'METHOD_NOT_ALLOWED'
  | 'ADMIN_FAILED';

export type ProblemCode =
  | 'VALUE_MISSING'
  | 'VALUE_INVALID'
  | 'DEFAULT_INVALID'
  | 'EXPANSION_FAILED'
  | 'CONVERTER_FAILED'
  | 'TYPE_CONFLICT';

/** What is wrong with one parameter. It holds nothing secret. */
export interface ParameterProblem {
  readonly code: ProblemCode;
  readonly name: string;
  readonly type: string;
  readonly description: string | undefined;
  readonly injectionPoints: readonly string[];
  /** Where the value came from, if there is one. */
  readonly origin: string | undefined;
  /** The start of the text that was refused. */
  readonly text: string | undefined;
  readonly reason: string;
  /** The environment variable that would set it. */
  readonly variable: string;
}

/** Something that may be wrong, before it is reported. It holds nothing secret. */
export interface Warning {
  readonly code: ParameterErrorCode;
  readonly message: string;
}

interface Details extends ErrorOptions {
  readonly problems?: readonly ParameterProblem[];
  readonly warnings?: readonly Warning[];
}

export class ParameterError extends CodedError<ParameterErrorCode> {
  override name = 'ParameterError';
  declare readonly problems: readonly ParameterProblem[];
  /** The warnings that `strict` has made errors. */
  declare readonly warnings: readonly Warning[];

  constructor(
    code: ParameterErrorCode,
    message: string,
    { problems = [], warnings = [], ...options }: Details = {},
  ) {
    super(code, message, options);
    // Not enumerable: the message says it all, and Node would print it a second time.
    Object.defineProperties(this, { problems: { value: problems }, warnings: { value: warnings } });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isMissingFile(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT';
}
