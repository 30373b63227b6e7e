import type { ValueOptions } from '@injectpoint/injection-point';
import { isPlainData } from '../plain-data.ts';
import { type Node, type Scalar, toNode } from '../sources/tree.ts';
import { isBlank, joinText, type Text } from '../text.ts';
import { literalOf, parseJson } from './json-text.ts';
import { Unusable } from './unusable.ts';

/** Gives the scalars of one setting their final text. */
export interface Expander {
  /** With `skipsBlank`, a reference to a blank value takes its fallback. */
  expand(node: Scalar, text: string, skipsBlank: boolean): string;
  /** Whether a scalar with no type of its own takes that of its text, within JSON. */
  takesType(node: Scalar): boolean;
  doubt(sentence: string): void;
}

export const AS_WRITTEN: Expander = {
  expand: (_node, text) => text,
  takesType: () => false,
  doubt() {},
};

/** Whether the type is given a section or an array as JSON. */
export function takesJson({ type }: ValueOptions): boolean {
  return type === 'json' || typeof type === 'function';
}

/** A node as the text that a parameter with these options converts. Throws `Unusable`. */
export function textOf(node: Node, options: ValueOptions, expander: Expander = AS_WRITTEN): Text {
  const { type = 'string', list } = options;
  const expand = (item: Scalar, text: string): string => {
    const expanded = expander.expand(item, text, false);
    // Only a value that would count as absent looks again. A blank password in a URL stays blank.
    return type !== 'string' && isBlank(expanded) ? expander.expand(item, text, true) : expanded;
  };
  const single = (item: Node): string => {
    if (item.kind === 'scalar') return expand(item, item.text);
    if (item.kind === 'unreadable') throw new Unusable('VALUE_INVALID', item.reason);
    if (takesJson(options)) return toJson(item, expander);
    const found = { list: 'a list', table: 'a section', null: 'null' }[item.kind];
    throw new Unusable('VALUE_INVALID', `expected a single value, but found ${found}`);
  };
  if (!list) return single(node);
  if (node.kind === 'list') return node.items.map(single);
  if (node.kind !== 'scalar') return [single(node)];
  const { text, asList = text } = node;
  return typeof asList === 'string' ? listIn(expand(node, asList), options, expander) : asList;
}

/** The text that would give the default, where there is one. */
export function textOfDefault(name: string, options: ValueOptions): string | undefined {
  if (options.default == null || !isPlainData(options.default)) return undefined;
  try {
    return joinText(textOf(toNode(options.default, name), options));
  } catch {
    // The default does not fit the type, which the start-up check says.
    return undefined;
  }
}

/** The items of a JSON array. Any other text is left to be split at its commas. */
function listIn(text: string, options: ValueOptions, expander: Expander): Text {
  if (!/^\s*\[/.test(text)) return text;
  const array = parseJson(text);
  if (array?.kind === 'list') {
    if (options.type !== 'json') return textOf(array, options);
    return array.items.map((item) => toJson(item, AS_WRITTEN));
  }
  // `[::1],[::2]` and `[a-z]+` are items with brackets of their own.
  if (/^\s*\[(?:\s*["']|[^\],]*,)/.test(text) || /^\s*\[[\w./]+\]\s*$/.test(text)) {
    expander.doubt(
      'starts like an array but is not JSON, so it is split at commas and keeps its brackets. ' +
        'Write a,b or ["a","b"].',
    );
  }
  return text;
}

export function toJson(node: Node, expander: Expander): string {
  if (node.kind === 'scalar') return node.json ?? scalarToJson(node, expander);
  if (node.kind === 'list') return `[${node.items.map((item) => toJson(item, expander)).join()}]`;
  if (node.kind === 'unreadable') throw new Unusable('VALUE_INVALID', node.reason);
  if (node.kind === 'null') return 'null';
  const members = [...node.entries].map(
    ([key, entry]) => `${JSON.stringify(key)}:${toJson(entry.node, expander)}`,
  );
  return `{${members.join()}}`;
}

function scalarToJson(node: Scalar, expander: Expander): string {
  const text = expander.expand(node, node.text, false);
  if (!expander.takesType(node)) return JSON.stringify(text);
  // As for a parameter, blank is a string but no number.
  const typed = isBlank(text) ? expander.expand(node, node.text, true) : text;
  return literalOf(typed) ?? JSON.stringify(text);
}
