import { parse as parseDotenv } from 'dotenv';
import { type Node, scalar, table } from '../tree.ts';
import { lineFinder, malformed } from './syntax.ts';

const QUOTED = ['"', "'", '`'].map((quote) => `${quote}(?:\\\\${quote}|[^${quote}])*${quote}`);
const BLANK = /(?:\s+|#.*)*/y;
const ASSIGNMENT = new RegExp(
  String.raw`(?:export[ \t]+)?([\w.-]+)(?:[ \t]*=|:[ \t])[ \t]*((?:${QUOTED.join('|')})[ \t]*(?:#.*)?|(?![ \t"'\x60])[^\n]*)(?:\n|$)`,
  'y',
);

/** dotenv skips what it cannot read and gives no lines, so it is handed one assignment at a time. */
export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  const root = table();
  for (let offset = 0; ; offset = ASSIGNMENT.lastIndex) {
    BLANK.lastIndex = offset;
    BLANK.test(text);
    if (BLANK.lastIndex === text.length) return root;
    const line = lineOf(BLANK.lastIndex);
    ASSIGNMENT.lastIndex = BLANK.lastIndex;
    const [, key, written] = ASSIGNMENT.exec(text) ?? [];
    if (!key) throw malformed(place, line, 'expected NAME=value, with any quote closed at its end');
    root.entries.set(key, { node: scalar(parseDotenv(`value=${written}`)['value'] ?? ''), line });
  }
}
