import { parseDate } from './parse-date.ts';
import { parseBytes, parseDuration } from './parse-quantity.ts';
import { Refusal } from './refusal.ts';

export interface BuiltInValues {
  string: string;
  int: number;
  number: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  duration: number;
  bytes: number;
  url: URL;
  /** Nothing is known of the shape, and `never` fits any field. Add a `schema` to check it. */
  json: never;
}

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// Reading a bigint takes more than linear time.
const MAX_BIGINT_DIGITS = 4096;
const TRUE = ['true', 'yes', 'y', 'on', '1'];
const FALSE = ['false', 'no', 'n', 'off', '0'];

function notAnInteger(text: string): Refusal {
  const cause = DECIMAL.test(text) ? 'a fraction or an exponent' : 'characters other than digits';
  return new Refusal(`expected a whole number, but it has ${cause}`);
}

function parseInteger(text: string): number | Refusal {
  if (!INTEGER.test(text)) return notAnInteger(text);
  // Adding zero turns -0 into 0.
  const value = Number(text) + 0;
  if (Number.isSafeInteger(value)) return value;
  return new Refusal(
    `expected a whole number within ±${Number.MAX_SAFE_INTEGER}, but it is too large to hold exactly`,
  );
}

function parseNumber(text: string): number | Refusal {
  if (!DECIMAL.test(text)) {
    const hint = text.includes(',') ? ', with a point for decimals and no comma' : '';
    return new Refusal(`expected a number such as 1.5 or 2e3${hint}`);
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : new Refusal('expected a number, but it is too large');
}

function parseBigint(text: string): bigint | Refusal {
  if (!INTEGER.test(text)) return notAnInteger(text);
  if (text.replace(/^[+-]/, '').length <= MAX_BIGINT_DIGITS) return BigInt(text);
  return new Refusal(`expected a whole number of at most ${MAX_BIGINT_DIGITS} digits`);
}

function parseBoolean(text: string): boolean | Refusal {
  const word = text.toLowerCase();
  if (TRUE.includes(word)) return true;
  if (FALSE.includes(word)) return false;
  return new Refusal(`expected a boolean: one of ${TRUE.join(', ')} or ${FALSE.join(', ')}`);
}

function parseUrl(text: string): URL | Refusal {
  return URL.parse(text) ?? new Refusal('expected an absolute URL such as https://example.com/');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // V8's own message quotes the text.
    const position = / at position \d+(?= \(line \d+ column \d+\)$)/.exec(String(error))?.[0] ?? '';
    return new Refusal(`expected JSON, but it is malformed${position}`);
  }
}

/** All but `string` take trimmed text that is not empty. */
export const BUILT_IN_TYPES: Record<keyof BuiltInValues, (text: string) => unknown> = {
  string: (text) => text,
  int: parseInteger,
  number: parseNumber,
  bigint: parseBigint,
  boolean: parseBoolean,
  date: parseDate,
  duration: parseDuration,
  bytes: parseBytes,
  url: parseUrl,
  json: parseJson,
};
