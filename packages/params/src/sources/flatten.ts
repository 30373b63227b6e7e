import { ParameterError } from '../errors.ts';
import { MAX_NAME_LENGTH, MAX_NESTING, MAX_SOURCE_CHARACTERS, MAX_VALUES } from '../limits.ts';
import { tooDeep, tooLarge } from './size.ts';
import { type Entry, type Node, UNDEFINED } from './tree.ts';

export interface Flat {
  /** By dotted name. Sections are kept under their own names too, for parameters of type `json`. */
  readonly entries: Map<string, Entry>;
  readonly nulls: Map<string, Entry>;
  /** The names whose own key has several steps, such as `a.b` or `a[0]`, and where that key starts. */
  readonly compound: { name: string; start: number; entry: Entry }[];
}

export function flatten(root: Node, place: string): Flat {
  if (root.kind !== 'table' && root.kind !== 'null') {
    throw new ParameterError(
      'SOURCE_MALFORMED',
      `${place} must hold names with their values, but it holds a single value or a list.`,
    );
  }
  checkSize(root, place);
  const { entries, nulls, compound }: Flat = { entries: new Map(), nulls: new Map(), compound: [] };
  const visit = (node: Node, prefix: string): void => {
    if (node.kind !== 'table') return;
    for (const [key, entry] of node.entries) {
      const name = prefix + key;
      if (name.length > MAX_NAME_LENGTH) {
        throw tooLarge(place, `a name of over ${MAX_NAME_LENGTH} characters`);
      }
      if (entry.node === UNDEFINED) continue;
      const { kind } = entry.node;
      // `[log] level=info` and `[log.level]` come to one name, and the value must not be lost.
      const givesWay = kind === 'table' && (entries.get(name)?.node.kind ?? kind) !== kind;
      if (!givesWay) (kind === 'null' ? nulls : entries).set(name, entry);
      if (/[.[]/.test(key)) compound.push({ name, start: prefix.length, entry });
      visit(entry.node, `${name}.`);
    }
  };
  visit(root, '');
  return { entries, nulls, compound };
}

/** Aliases share their nodes, and names their beginnings, so a small file can stand for an enormous tree. */
function checkSize(root: Node, place: string): void {
  let values = -1;
  let characters = 0;
  const visit = (node: Node, nameLength: number, depth: number): void => {
    if (depth > MAX_NESTING) throw tooDeep(place);
    characters += nameLength + (node.kind === 'scalar' ? node.text.length : 0);
    if (++values > MAX_VALUES || characters > MAX_SOURCE_CHARACTERS) {
      const limits = `${MAX_VALUES} values or ${MAX_SOURCE_CHARACTERS} characters`;
      throw tooLarge(place, `over ${limits}, with names and aliases counted in full`);
    }
    if (node.kind === 'list') for (const item of node.items) visit(item, 0, depth + 1);
    if (node.kind !== 'table') return;
    for (const [key, entry] of node.entries)
      visit(entry.node, nameLength + key.length + 1, depth + 1);
  };
  visit(root, 0, 0);
}
