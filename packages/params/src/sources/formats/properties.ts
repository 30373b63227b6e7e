import { Properties } from 'properties-file/parser';
import { type Node, scalar, table } from '../tree.ts';
import { malformed } from './syntax.ts';

// Java drops a backslash before any other character. Doubling it keeps `\${`, and for lists `\,`.
const BEFORE_REFERENCE = /\\\\|\\(?=\$\{)/g;
const BEFORE_REFERENCE_OR_COMMA = /\\\\|\\(?=\$\{|,)/g;

export function parse(text: string, place: string): Node {
  const read = (escapes: RegExp): ReturnType<Properties['getProperties']> => {
    try {
      return new Properties(text.replace(escapes, '\\\\')).getProperties();
    } catch {
      const line = text
        .split('\n')
        .findIndex((each) => /^(?!\s*[#!]).*\\u(?![\da-f]{4})/i.test(each));
      throw malformed(
        place,
        line + 1,
        String.raw`\u needs four hex digits. Write \\ for a backslash`,
      );
    }
  };
  const forLists = text.includes('\\,') ? read(BEFORE_REFERENCE_OR_COMMA) : [];
  return table(
    read(BEFORE_REFERENCE).map(({ key, value, startingLineNumber: line }, index) => [
      key,
      { node: { ...scalar(value), asList: forLists[index]?.value ?? value }, line },
    ]),
  );
}
