import { Properties } from 'properties-file/parser';
import { valueCounter } from '../size.ts';
import { type Node, table } from '../tree.ts';
import { malformed } from './syntax.ts';

// Java drops a backslash before any other character. Doubling it keeps `\${`, and for lists `\,`.
const KEPT = {
  expanded: { value: /\\\\|\\(?=\$\{)/g, list: /\\\\|\\(?=\$\{|,)/g },
  literal: { value: /\\\\/g, list: /\\\\|\\(?=,)/g },
};
/** The library keeps much for each line, so it is given a large file in pieces. */
const LINES_AT_ONCE = 10_000;

export function parse(text: string, place: string, expands: boolean): Node {
  const kept = expands ? KEPT.expanded : KEPT.literal;
  const count = valueCounter(place);
  const lines = text.split('\n');
  const root = table();
  for (let from = 0, to = 0; from < lines.length; from = to) {
    to = from + LINES_AT_ONCE;
    while (lines[to - 1]?.endsWith('\\')) to++;
    const piece = lines.slice(from, to);
    const read = (escapes: RegExp): ReturnType<Properties['getProperties']> => {
      try {
        return new Properties(piece.join('\n').replace(escapes, '\\\\')).getProperties();
      } catch {
        const index = piece.findIndex((each) => /^(?!\s*[#!]).*\\u(?![\da-f]{4})/i.test(each));
        const problem = String.raw`\u needs four hex digits. Write \\ for a backslash`;
        throw malformed(place, from + index + 1, problem);
      }
    };
    const hasComma = piece.some((line) => line.includes('\\,'));
    const forLists = hasComma ? read(kept.list).map(({ value }) => value) : [];
    for (const [index, { key, value, startingLineNumber }] of read(kept.value).entries()) {
      count();
      const asList = forLists[index] ?? value;
      const node = { kind: 'scalar', text: value, asList, unquoted: true } as const;
      root.entries.set(key, { node, line: from + startingLineNumber });
    }
  }
  return root;
}
