import type { RenderOptions } from '../render/options.ts';
import { describeSafely } from '../render/renderer.ts';
import { formatTrace, PLAIN } from '../render/text.ts';
import type { ErrorTrace } from '../render/trace.ts';
import { causeOf, isError, membersOf, read, readString } from '../stack/thrown.ts';

/** The part of OpenTelemetry's `Span` that is used, so that the API package need not be imported. */
export interface RecordingSpan {
  isRecording(): boolean;
  recordException(
    exception: string | { name: string; message: string; stack: string; code?: string | number },
  ): void;
}

/**
 * `span.recordException(error)`, with the tagged trace and its causes as `exception.stacktrace`.
 * Like that method, it leaves the span's status alone. Never throws.
 *
 * @example
 * catch (error) { recordException(span, error); throw error; }
 */
export function recordException(
  span: RecordingSpan | undefined,
  error: unknown,
  options?: Omit<RenderOptions, 'format'>,
): void {
  if (!span?.isRecording()) return;
  const trace = withoutData(describeSafely(error, options), error);
  if (!isError(error)) {
    // The SDK takes the type of any object from these.
    const [name = '', code] = [readString(error, 'name'), read(error, 'code')];
    const hasCode = typeof code === 'string' || typeof code === 'number';
    const stack = readString(error, 'stack') ?? '';
    return span.recordException({ name, message: trace.message, stack, ...(hasCode && { code }) });
  }
  const { name = 'Error', message, code } = trace;
  const stack = formatTrace(trace, PLAIN);
  span.recordException({ name, message, stack, ...(code !== undefined && { code }) });
}

/** An object that is no error may hold anything, and an exporter cannot redact part of a text. */
function withoutData(trace: ErrorTrace, thrown: unknown): ErrorTrace {
  if (!isError(thrown)) {
    if (typeof thrown !== 'object' || thrown === null) return trace;
    return { ...trace, message: readString(thrown, 'message') ?? '[object]' };
  }
  const { cause, errors } = trace;
  const members = errors && membersOf(thrown);
  return {
    ...trace,
    ...(cause && { cause: withoutData(cause, causeOf(thrown)) }),
    ...(errors && { errors: errors.map((each, index) => withoutData(each, read(members, index))) }),
  };
}
