import { ParameterError } from '../../errors.ts';
import { countWhile } from '../sorted.ts';

/** Parsers quote the source, secrets included, so their errors are never passed on as a cause. */
export function malformed(
  place: string,
  line: number | undefined,
  problem: string,
): ParameterError {
  const where = line ? `${place}:${line}` : place;
  return new ParameterError('SOURCE_MALFORMED', `${where} is malformed: ${problem}.`);
}

/** Gives the line of an offset, counting from one. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  return (offset) => countWhile(ends, (end) => end < offset) + 1;
}

/** `CloseBraceExpected` and `BAD_INDENT` give `close brace expected` and `bad indent`. */
export function inWords(code: string): string {
  return code.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
}
