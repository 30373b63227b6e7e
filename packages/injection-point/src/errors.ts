/** Several inlined copies of this class can meet in one program: test `code`, not `instanceof`. */
export class CodedError<Code extends string> extends Error {
  readonly code: Code;

  constructor(code: Code, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export type InjectionErrorCode =
  | 'INVALID_INJECTION_POINT'
  | 'NAME_REQUIRED'
  | 'INVALID_OPTIONS'
  | 'ASYNC_CONVERSION'
  | 'VALUE_MISSING'
  | 'VALUE_INVALID'
  | 'DEFAULT_INVALID'
  | 'INVALID_OBSERVER'
  | 'OBSERVER_FAILED';

/** A fault in declaring, converting or delivering a value. */
export class InjectionError extends CodedError<InjectionErrorCode> {
  override name = 'InjectionError';
}

/** Hands a report to the owner's handler. If that throws or rejects, the report is printed. */
export function tell<Report>(handler: (report: Report) => unknown, report: Report): void {
  new Promise((resolve) => resolve(handler(report))).catch(() => console.error(report));
}
