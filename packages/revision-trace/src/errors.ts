import { BoundedCache } from './support/bounded-cache.ts';

export type RevisionTraceErrorCode =
  | 'REVISION_TRACE_BAD_OPTION'
  | 'REVISION_TRACE_COMMAND_FAILED'
  | 'REVISION_TRACE_COMMIT_IGNORED'
  | 'REVISION_TRACE_FILE_ACCESS'
  | 'REVISION_TRACE_LOG_ENCODING'
  | 'REVISION_TRACE_MANIFEST_INVALID'
  | 'REVISION_TRACE_MANIFEST_NEWER'
  | 'REVISION_TRACE_NO_CHECKOUT'
  | 'REVISION_TRACE_NO_COMMITS'
  | 'REVISION_TRACE_NO_MAPS'
  | 'REVISION_TRACE_NOT_A_CLASS'
  | 'REVISION_TRACE_OUTPUT_TAKEN'
  | 'REVISION_TRACE_PARTIAL_CLONE'
  | 'REVISION_TRACE_SHALLOW_CLONE'
  | 'REVISION_TRACE_SOURCE_FAILED'
  | 'REVISION_TRACE_STALE_BUILD'
  | 'REVISION_TRACE_UNKNOWN_REVISION'
  | 'REVISION_TRACE_USAGE';

/** Every error and warning of this package. Tell them apart by `code`. */
export class RevisionTraceError extends Error {
  override readonly name: string = 'RevisionTraceError';
  readonly code: RevisionTraceErrorCode;

  constructor(code: RevisionTraceErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function fileAccessError(action: string, path: string, cause: unknown): RevisionTraceError {
  return new RevisionTraceError(
    'REVISION_TRACE_FILE_ACCESS',
    `Cannot ${action} ${path}: ${(cause as Error).message}. Check the path and its permissions.`,
  );
}

const warned = new BoundedCache<string, void>(100);

/** Rendering must not throw, so what goes wrong there becomes a process warning, once. */
export function warnOnce(problem: RevisionTraceError): void {
  warned.get(problem.message, () => process.emitWarning(problem));
}
