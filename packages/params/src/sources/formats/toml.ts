import { parse as parseToml, TomlError } from 'smol-toml';
import { type Node, type Scalar, scalar, toNode, toScalar } from '../tree.ts';
import { malformed } from './syntax.ts';
import { checkTomlSize, STRING_OR_COMMENT } from './toml-size.ts';

// The library keeps no source text: 1.10 becomes 1.1, and 30 February a day in March. So once it
// has accepted the file, floats and dates are turned into marked strings and it reads it again.
const TABLE_HEADER = String.raw`^[ \t]*\[\[?[\w.-]+\]\]?[ \t]*$`;
const FLOAT = String.raw`[+-]?\d[\d_]*(?:\.[\d_]+(?:e[+-]?[\d_]+)?|e[+-]?[\d_]+)`;
const DATE = String.raw`\d{4}-\d\d-\d\d(?:[T ]\d[\d:.Z+-]*)?|\d\d:[\d:.]+`;
const TOKEN = new RegExp(
  String.raw`${STRING_OR_COMMENT}|${TABLE_HEADER}|(?<![\w.:+-])(${FLOAT}|${DATE})(?=[ \t]*(?:[,\]}#]|$))`,
  'gim',
);
const MARK = '\uFDD0';

export function parse(text: string, place: string): Node {
  checkTomlSize(text, place);
  try {
    parseToml(text, { integersAsBigInt: true });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The first line is the library's own words, and the rest quotes the file.
    const problem = /^Invalid TOML document: (.*?)\.?$/m.exec(error.message)?.[1];
    throw malformed(place, error.line, problem ?? 'invalid syntax');
  }
  const marked = text.replace(TOKEN, (token, bare?: string) => (bare ? `"${MARK}${bare}"` : token));
  return toNode(parseToml(marked, { integersAsBigInt: true }), place, unmark);
}

function unmark(value: unknown): Scalar {
  if (typeof value !== 'string' || !value.startsWith(MARK)) return toScalar(value);
  const written = value.slice(1).replaceAll('_', '');
  return scalar(written, toScalar(Number(written)).json);
}
