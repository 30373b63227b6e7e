// JavaScript drops an argument that a call does not take. When that is a time limit, the call waits
// for ever where its author meant it to give up. Such a call still runs, with a warning.
import { describe, failure } from './errors.ts';

export const TIME_LIMIT_FIRST = 'A time limit is its first argument.';
export const TIME_LIMIT_BY_SIGNAL = 'For a time limit, pass { signal: AbortSignal.timeout(ms) }.';

const warned = new Set<string>();

/** Once for each mistake, on each thread. */
export function warnOfIgnored(call: string, what: string, cure: string): void {
  const mistake = `${call} ${what}`;
  if (warned.has(mistake)) return;
  warned.add(mistake);
  process.emitWarning(failure('IGNORED_ARGUMENT', [call, what, cure]));
}

export function isOptions(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Gives a function that warns of whatever in the options of `call` is not among the `known`. */
export function optionsCheck(
  call: string,
  known: readonly string[],
  hint?: string,
): (options: unknown) => void {
  const cure = `It takes { ${known.join(', ')} }.${hint ? ` ${hint}` : ''}`;
  return (options) => {
    if (options === undefined || options === null) return;
    if (!isOptions(options)) {
      // Not the value itself, or each new timeout would be a new warning.
      return warnOfIgnored(call, `${describe(Object(options))} in place of its options`, cure);
    }
    for (const [name, value] of Object.entries(options)) {
      if (value !== undefined && !known.includes(name))
        warnOfIgnored(call, `the option "${name}"`, cure);
    }
  };
}
