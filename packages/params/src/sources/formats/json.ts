import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_NESTING } from '../../limits.ts';
import { tooDeep, valueCounter } from '../size.ts';
import { type Node, NULL, scalar, table } from '../tree.ts';
import { inWords, lineFinder, malformed } from './syntax.ts';

export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  const count = valueCounter(place);
  const open: Node[] = [];
  let root = NULL;
  let key = '';
  let line = 0;

  function add(node: Node): void {
    const parent = open.at(-1);
    if (parent) count();
    else root = node;
    if (parent?.kind === 'list') parent.items.push(node);
    if (parent?.kind !== 'table') return;
    if (parent.entries.has(key)) throw malformed(place, line, 'duplicate key');
    parent.entries.set(key, { node, line });
  }

  function begin(node: Node): void {
    add(node);
    if (open.push(node) > MAX_NESTING + 1) throw tooDeep(place);
  }

  visit(
    text,
    {
      onObjectBegin: () => begin(table()),
      onArrayBegin: () => begin({ kind: 'list', items: [] }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        key = name;
        line = lineOf(offset);
      },
      onLiteralValue(value: unknown, offset, length) {
        const written = text.slice(offset, offset + length);
        if (typeof value === 'string') add(scalar(value));
        else add(value === null ? NULL : scalar(written, written));
      },
      // The parser would recover, and give what it could read of a truncated file.
      onError(code, offset) {
        throw malformed(place, lineOf(offset), inWords(printParseErrorCode(code)));
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
