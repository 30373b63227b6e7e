import { ParameterError } from '../errors.ts';
import { MAX_LINES, MAX_NESTING, MAX_VALUES } from '../limits.ts';

export function tooLarge(place: string, what: string): ParameterError {
  return new ParameterError('SOURCE_TOO_LARGE', `${place} has ${what}. Make it smaller.`);
}

export function tooDeep(place: string): ParameterError {
  return new ParameterError(
    'SOURCE_TOO_LARGE',
    `${place} is nested more than ${MAX_NESTING} levels deep, or contains itself. Flatten it.`,
  );
}

/** A parser calls the result for each value, so that it stops before the heap is full. */
export function valueCounter(place: string): () => void {
  let values = 0;
  return () => {
    if (++values > MAX_VALUES) throw tooLarge(place, `over ${MAX_VALUES} values`);
  };
}

/** Parsers keep something for each line, even a blank one. */
export function checkLines(text: string, place: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
    if (++lines > MAX_LINES) throw tooLarge(place, `over ${MAX_LINES} lines`);
  }
}
