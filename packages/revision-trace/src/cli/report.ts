import { RevisionTraceError } from '../errors.ts';
import { escapeControls } from '../support/text.ts';

export function report(level: 'warning' | 'error', { code, message }: RevisionTraceError): void {
  console.error(`revision-trace: ${level} ${code}: ${escapeControls(message)}`);
}

export function usageError(problem: string): RevisionTraceError {
  return new RevisionTraceError('REVISION_TRACE_USAGE', `${problem} See "revision-trace --help".`);
}
