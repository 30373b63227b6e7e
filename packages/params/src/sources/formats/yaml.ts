import {
  type CST,
  isAlias,
  isScalar,
  isSeq,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { MAX_VALUES } from '../../limits.ts';
import { tooLarge, valueCounter } from '../size.ts';
import { EMPTY, type Node, NULL, scalar, type Table, table, toScalar } from '../tree.ts';
import { lineFinder, malformed } from './syntax.ts';
import { readYaml } from './yaml-stream.ts';

/** A collection whose items may come in several pieces. */
interface Draft {
  readonly node: Table | Extract<Node, { kind: 'list' }>;
  /** What `<<` brings in, once the mapping's own keys are known. */
  readonly bases: Table[];
}

export function parse(text: string, place: string): Node {
  const lineOf = lineFinder(text);
  const count = valueCounter(place);
  const anchors = new Map<string, Node>();
  const drafts = new Map<CST.Token | undefined, Draft>();
  let merged = 0;

  const refuse = (offset: number, problem: string): Error =>
    malformed(place, lineOf(offset), problem);

  function visit(syntax: ParsedNode | null): Node {
    if (!syntax) return EMPTY;
    if (isAlias(syntax)) {
      const target = anchors.get(syntax.source);
      if (target) return target;
      throw refuse(
        syntax.range[0],
        'an alias has no anchor before it. Quote a value that starts with *',
      );
    }
    const node = isScalar(syntax)
      ? visitScalar(syntax)
      : finish(extend(drafts.get(syntax.srcToken), syntax));
    drafts.delete(syntax.srcToken);
    if (syntax.anchor) anchors.set(syntax.anchor, node);
    return node;
  }

  function extend(begun: Draft | undefined, syntax: YAMLMap.Parsed | YAMLSeq.Parsed): Draft {
    const draft = begun ?? {
      node: isSeq(syntax) ? { kind: 'list', items: [] } : table(),
      bases: [],
    };
    if (draft.node.kind === 'table') addPairs(draft.node, draft.bases, syntax as YAMLMap.Parsed);
    else {
      for (const item of (syntax as YAMLSeq.Parsed).items) {
        count();
        draft.node.items.push(visit(item));
      }
    }
    return draft;
  }

  function addPairs({ entries }: Table, bases: Table[], { items }: YAMLMap.Parsed): void {
    for (const { key, value } of items) {
      count();
      const [at] = key.range;
      const name = isScalar(key) && key.value === null ? scalar(key.source) : visit(key);
      if (name.kind !== 'scalar')
        throw refuse(at, 'a key must be text. Quote a value that starts with {');
      const node = visit(value);
      if (isScalar(key) && key.type === 'PLAIN' && name.text === '<<') {
        for (const base of node.kind === 'list' ? node.items : [node]) {
          if (base.kind !== 'table') throw refuse(at, 'only mappings can be merged');
          merged += base.entries.size || 1;
          if (merged > MAX_VALUES) throw tooLarge(place, `over ${MAX_VALUES} merged keys`);
          bases.push(base);
        }
      } else {
        if (entries.has(name.text)) throw refuse(at, 'duplicate key');
        entries.set(name.text, { node, line: lineOf(at), isAnchor: value?.anchor !== undefined });
      }
    }
  }

  return visit(
    readYaml(text, place, {
      items: (token, items) =>
        drafts.set(token, extend(drafts.get(token), items as YAMLMap.Parsed)),
      refuse,
    }),
  );
}

function visitScalar({ value, source, type, tag }: Scalar.Parsed): Node {
  if (value === null) return source === '' ? EMPTY : NULL;
  // Writing out an enormous bigint takes seconds.
  const isLong = typeof value === 'bigint' && source.length > 400;
  const json = isLong ? undefined : toScalar(value).json;
  return { kind: 'scalar', text: source, json, unquoted: type === 'PLAIN' && !tag };
}

function finish({ node, bases }: Draft): Node {
  if (node.kind !== 'table') return node;
  for (const base of bases) {
    for (const [name, entry] of base.entries) {
      if (!node.entries.has(name)) node.entries.set(name, entry);
    }
  }
  return node;
}
