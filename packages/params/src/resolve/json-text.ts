import { MAX_NESTING, MAX_VALUES } from '../limits.ts';
import { type Node, NULL, scalar, table } from '../sources/tree.ts';
import { Unusable } from './unusable.ts';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const WORD = /^(?:true|false|null|True|False|TRUE|FALSE)$/;
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const STRING_OR_LONG_INTEGER = new RegExp(
  String.raw`${STRING}|(?<![\w.+-])(-?\d{16,})(?![\w.])`,
  'g',
);
const STRING_OR_PUNCTUATION = new RegExp(String.raw`${STRING}|[[\]{},]`, 'g');

/** The JSON of text that is plainly a number, a boolean or `null`. `0123` is not. */
export function literalOf(text: string): string | undefined {
  if (WORD.test(text)) return text.toLowerCase();
  return NUMBER.test(text) && Number.isFinite(Number(text)) && !isRounded(text) ? text : undefined;
}

function isRounded(text: string): boolean {
  return /^-?\d{16,}$/.test(text) && String(Number(text)) !== text;
}

/** Turns the integers that `JSON.parse` would round into strings. */
export function quoteLongIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  return json.replace(STRING_OR_LONG_INTEGER, (token, digits?: string) =>
    digits && isRounded(digits) ? `"${digits}"` : token,
  );
}

/** Reads JSON that a value holds as text, keeping the digits of its numbers. Nothing, if it is not JSON. */
export function parseJson(json: string): Node | undefined {
  checkJsonSize(json);
  // Children are revived first, so by the time a parent is, it holds nodes.
  const revive = (_key: string, value: unknown, context?: { source?: string }): Node => {
    if (value === null) return NULL;
    if (typeof value === 'string') return scalar(value);
    if (Array.isArray(value)) return { kind: 'list', items: value as Node[] };
    if (context?.source !== undefined) return scalar(context.source, context.source);
    return table(
      Object.entries(value as Record<string, Node>).map(([key, node]) => [key, { node }]),
    );
  };
  try {
    return JSON.parse(json, revive) as Node;
  } catch {
    return undefined;
  }
}

function checkJsonSize(json: string): void {
  let depth = 0;
  let values = 0;
  for (const [token] of json.matchAll(STRING_OR_PUNCTUATION)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    else if (!token.startsWith('"')) values++;
    if (depth > MAX_NESTING || values > MAX_VALUES) {
      throw new Unusable(
        'VALUE_INVALID',
        `its JSON has over ${MAX_VALUES} values or ${MAX_NESTING} levels`,
      );
    }
  }
}
