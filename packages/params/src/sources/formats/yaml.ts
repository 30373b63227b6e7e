import { isAlias, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import { MAX_VALUES } from '../../limits.ts';
import { tooLarge } from '../source.ts';
import { type Node, NULL, scalar, type Table, table, tooDeep, toScalar } from '../tree.ts';
import { inWords, lineFinder, malformed } from './syntax.ts';

export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  // The library's own check of keys, and its search for anchors, take quadratic time.
  const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
  const anchors = new Map<string, Node>();
  let merged = 0;

  // An unknown tag is only a warning, but `password: !x9 abc` would silently lose its start.
  const error =
    document.errors[0] ?? document.warnings.find((w) => w.code === 'TAG_RESOLVE_FAILED');
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(place);
  if (error) throw malformed(place, lineOf(error.pos[0]), inWords(error.code));

  const refuse = (at: ParsedNode, problem: string): Error =>
    malformed(place, lineOf(at.range[0]), problem);

  function visit(syntax: ParsedNode | null): Node {
    if (!syntax) return NULL;
    if (isAlias(syntax)) {
      const target = anchors.get(syntax.source);
      if (target) return target;
      throw refuse(syntax, 'an alias has no anchor before it. Quote a value that starts with *');
    }
    let node: Node;
    if (isScalar(syntax)) {
      node = syntax.value === null ? NULL : scalar(syntax.source, toScalar(syntax.value).json);
    } else if (isSeq(syntax)) {
      node = { kind: 'list', items: syntax.items.map(visit) };
    } else {
      node = visitMap(syntax);
    }
    if (syntax.anchor) anchors.set(syntax.anchor, node);
    return node;
  }

  function visitMap({ items }: YAMLMap.Parsed): Table {
    const node = table();
    const bases: Table[] = [];
    for (const { key, value } of items) {
      const name = isScalar(key) && key.value === null ? scalar(key.source) : visit(key);
      if (name.kind !== 'scalar')
        throw refuse(key, 'a key must be text. Quote a value that starts with {');
      const item = visit(value);
      if (isScalar(key) && key.type === 'PLAIN' && name.text === '<<') {
        for (const base of item.kind === 'list' ? item.items : [item]) {
          if (base.kind !== 'table') throw refuse(key, 'only mappings can be merged');
          bases.push(base);
        }
      } else {
        if (node.entries.has(name.text)) throw refuse(key, 'duplicate key');
        node.entries.set(name.text, { node: item, line: lineOf(key.range[0]) });
      }
    }
    for (const base of bases) {
      merged += base.entries.size;
      if (merged > MAX_VALUES) throw tooLarge(place, `over ${MAX_VALUES} merged keys`);
      for (const [name, entry] of base.entries) {
        if (!node.entries.has(name)) node.entries.set(name, entry);
      }
    }
    return node;
  }

  return visit(document.contents);
}
