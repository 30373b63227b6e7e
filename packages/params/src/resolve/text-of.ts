import type { ValueOptions } from '@injectpoint/injection-point';
import type { Text } from '../overrides/store.ts';
import type { Node } from '../sources/tree.ts';
import { Unusable } from './expand.ts';

type Expand = (text: string) => string;

/** Whether the type is given a section or an array as JSON. */
export function takesJson({ type }: ValueOptions): boolean {
  return type === 'json' || typeof type === 'function';
}

/** A node as the text that a parameter with these options converts. Throws `Unusable`. */
export function textOf(node: Node, options: ValueOptions, expand: Expand): Text {
  const single = (item: Node): string => {
    if (item.kind === 'scalar') return expand(item.text);
    if (item.kind === 'unreadable') throw new Unusable('VALUE_INVALID', item.reason);
    if (takesJson(options)) return toJson(item, expand);
    const found = { list: 'a list', table: 'a section', null: 'null' }[item.kind];
    throw new Unusable('VALUE_INVALID', `expected a single value, but found ${found}`);
  };
  if (!options.list) return single(node);
  if (node.kind === 'list') return node.items.map(single);
  if (node.kind !== 'scalar') return [single(node)];
  const { text, asList = text } = node;
  return typeof asList === 'string' ? expand(asList) : asList;
}

function toJson(node: Node, expand: Expand): string {
  if (node.kind === 'scalar') return node.json ?? JSON.stringify(expand(node.text));
  if (node.kind === 'list') return `[${node.items.map((item) => toJson(item, expand)).join()}]`;
  if (node.kind !== 'table') return 'null';
  const members = [...node.entries].map(
    ([key, entry]) => `${JSON.stringify(key)}:${toJson(entry.node, expand)}`,
  );
  return `{${members.join()}}`;
}
