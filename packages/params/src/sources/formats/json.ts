import { type Node as Syntax, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { type Node, NULL, scalar, table } from '../tree.ts';
import { inWords, lineFinder, malformed } from './syntax.ts';

export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  // The parser recovers from errors, and returns what it could read of a truncated file.
  const [error] = errors;
  if (error)
    throw malformed(place, lineOf(error.offset), inWords(printParseErrorCode(error.error)));

  function visit({ type, value, offset, length, children = [] }: Syntax): Node {
    if (type === 'null') return NULL;
    if (type === 'string') return scalar(value as string);
    if (type === 'array') return { kind: 'list', items: children.map(visit) };
    if (type !== 'object') {
      const written = text.slice(offset, offset + length);
      return scalar(written, written);
    }
    const node = table();
    for (const property of children) {
      const [key, item] = property.children as [Syntax, Syntax];
      const line = lineOf(key.offset);
      if (node.entries.has(key.value as string)) throw malformed(place, line, 'duplicate key');
      node.entries.set(key.value as string, { node: visit(item), line });
    }
    return node;
  }
  return root ? visit(root) : NULL;
}
