import { BUILT_IN_TYPES, splitList } from '@injectpoint/injection-point/internal';
import { MAX_MERGED_VALUES } from '../../limits.ts';
import { dottedPath } from '../../sources/key-path.ts';
import type { Part, Setting } from '../../sources/source.ts';
import { EMPTY, type Node, type Scalar, scalar, UNDEFINED } from '../../sources/tree.ts';
import { isBlank } from '../../text.ts';
import { throughFile } from '../indexed-list.ts';
import { literalOf, parseJson } from '../json-text.ts';
import { OVERRIDE } from '../lookup.ts';
import type { Reader } from '../reader.ts';
import { AS_WRITTEN, type Expander, toJson } from '../text-of.ts';
import { Unusable } from '../unusable.ts';
import { Branch, type Key, keysOf, type Leaf, type Tree } from './merged-tree.ts';

/** Where the nodes that are being laid over the tree come from. */
interface Layer {
  readonly origin: string;
  readonly expander: Expander;
  /** Its values have no types, so each takes that of the value that it replaces. */
  readonly isText: boolean;
  /** A new key of it stays a string, whatever its text looks like. */
  readonly isOpaque: boolean;
}

/** Lays settings over each other, key by key. An array is replaced whole, unless a key names one item. */
export class Merger {
  root: Tree | undefined;
  readonly #name: string;
  readonly #reader: Reader;
  #layer = 0;
  #values = 0;

  constructor(name: string, reader: Reader) {
    this.#name = name;
    this.#reader = reader;
  }

  /** Adds the whole section, or JSON text for it. */
  addWhole(setting: Setting): void {
    this.#layer++;
    const layer = this.#layerOf(setting);
    const { node } = setting;
    if (node.kind !== 'scalar') this.root = this.#over(this.root, node, layer);
    else {
      this.root = this.#guarded(layer, () => {
        const text = layer.expander.expand(node, node.text, true);
        if (isBlank(text)) return this.root;
        return this.#over(this.root, parseJson(text) ?? refuse('JSON'), asJson(layer));
      });
      // Keys from a higher source cannot make up for a section that could not be read.
      if (this.root && !(this.root instanceof Branch) && typeof this.root.json !== 'string') {
        throw Object.assign(this.root.json, { origin: layer.origin });
      }
    }
  }

  /** Whether the tree has the key that a part is for. */
  has({ path }: Part): boolean {
    return keysOf(this.root, path, Infinity).at(-1)?.exists ?? false;
  }

  addPart(given: Part): void {
    // `TLS_CA_FILE` is for the key `caFile` if there is one, and else names a file that holds `ca`.
    const { path, setting } = this.has(given) ? given : throughFile(given);
    this.#reader.trace.hasSecretSource ||= setting.secret;
    if (path.steps.length === 0) return this.addWhole(setting);
    const keys = keysOf(this.root, path, ++this.#layer);
    this.root = this.#at(this.root, keys, setting.node, this.#layerOf(setting));
  }

  #layerOf(setting: Setting): Layer {
    const { source, origin, secret } = setting;
    const expander = this.#reader.expanderOf(this.#name, setting);
    return {
      origin,
      expander,
      isText: source ? source.options.isText === true : origin === OVERRIDE,
      isOpaque: secret,
    };
  }

  #at(
    tree: Tree | undefined,
    [first, ...rest]: readonly Key[],
    node: Node,
    layer: Layer,
  ): Tree | undefined {
    if (!first) return this.#over(tree, node, layer);
    if (rest.length > 0) this.#count();
    const branch = tree instanceof Branch ? tree : new Branch(first.within, layer.origin);
    if (branch.kind === 'array' && !/^\d+$/.test(first.key)) {
      throw Object.assign(new Unusable('VALUE_INVALID', 'a list takes an index, not a key'), {
        origin: layer.origin,
      });
    }
    const child = this.#at(branch.children.get(first.key), rest, node, layer);
    if (!child) return tree;
    branch.set(first.key, child, this.#layer);
    return branch;
  }

  #over(below: Tree | undefined, node: Node, layer: Layer): Tree | undefined {
    const { origin, expander } = layer;
    this.#count();
    if (node.kind === 'null') return this.#nullOver(below, node, origin);
    if (node.kind === 'list') {
      const list = new Branch('array', origin);
      for (const [index, item] of node.items.entries()) {
        list.set(
          String(index),
          this.#over(undefined, item, layer) ?? { json: 'null', origin },
          this.#layer,
        );
      }
      return list;
    }
    if (node.kind !== 'table') {
      const isText = layer.isText && node.kind === 'scalar' && node.json === undefined;
      return this.#guarded(layer, () =>
        isText ? this.#textOver(below, node, layer) : { json: toJson(node, expander), origin },
      );
    }
    const branch =
      below instanceof Branch && below.kind !== 'array' ? below : new Branch('object', origin);
    for (const [written, entry] of node.entries) {
      const within = {
        ...layer,
        origin: entry.line ? origin.replace(/\d+$/, String(entry.line)) : origin,
      };
      // `pool.size` is a key as it stands, unless there is a section `pool` for it to go into.
      const keys = written.includes('.') ? keysOf(branch, dottedPath(written), this.#layer) : [];
      const key = branch.keyLike(written, this.#layer) ?? written;
      const only: Key[] = [{ key, within: 'object', exists: true }];
      this.#at(branch, keys[0]?.exists ? keys : only, entry.node, within);
    }
    return branch;
  }

  #nullOver(below: Tree | undefined, node: Node, origin: string): Tree | undefined {
    if (node === UNDEFINED) return below;
    if (!below || (!(below instanceof Branch) && below.json === 'null'))
      return { json: 'null', origin };
    if (node === EMPTY && below instanceof Branch) return below;
    const message =
      `${origin} has a null for a key of "${this.#name}". That counts as absent, so the value from ` +
      `${below.origin} stays in force. Give the key a value, or remove one of the two.`;
    if (!(below instanceof Branch))
      return { ...below, warnings: [{ code: 'NULL_IGNORED', message }] };
    this.#reader.trace.warn('NULL_IGNORED', message);
    return below;
  }

  #textOver(below: Tree | undefined, node: Scalar, layer: Layer): Tree | undefined {
    const { origin, expander } = layer;
    const type = typeOf(below);
    const text = expander.expand(node, node.text, type !== 'string' && type !== undefined);
    const asString = { json: JSON.stringify(text), origin };
    if (type === 'string') return asString;
    if (isBlank(text)) return type ? below : asString;
    if (type === 'number' || type === 'boolean') return { json: convert(type, text), origin };
    const isPlain = type === undefined && (layer.isOpaque || node.unquoted === false);
    if (isPlain) return asString;
    const parsed = /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
    if (parsed) return this.#over(below, parsed, asJson(layer));
    if (type === 'object')
      return refuse('a JSON object, as the value that it replaces is a section');
    if (type === undefined) {
      const literal = literalOf(text);
      if (literal && isRespelt(literal)) {
        expander.doubt(
          `is read as a number for a new key of "${this.#name}", which changes its text, as 1.10 ` +
            'becomes 1.1. Give the key a value in the default or a file, whose type it then takes.',
        );
      }
      return { json: literal ?? asString.json, origin };
    }
    const [first] = (below as Branch).children.values();
    const list = new Branch('array', origin);
    for (const [index, item] of splitList(text).entries()) {
      const like = first instanceof Branch ? undefined : first;
      const tree = this.#textOver(like, scalar(item), { ...layer, expander: AS_WRITTEN });
      list.set(String(index), tree as Tree, this.#layer);
    }
    return list;
  }

  /** Keeps a failure, and any warnings, with the leaf that they are about. */
  #guarded({ origin }: Layer, make: () => Tree | undefined): Tree | undefined {
    const { trace } = this.#reader;
    const earlier = trace.warnings;
    trace.warnings = [];
    let tree: Tree | undefined;
    try {
      tree = make();
    } catch (error) {
      if (!(error instanceof Unusable) || this.#values > MAX_MERGED_VALUES) throw error;
      tree = { json: error, origin };
    }
    const { warnings } = trace;
    trace.warnings = earlier;
    if (warnings.length === 0) return tree;
    if (tree && !(tree instanceof Branch)) return { ...tree, warnings } satisfies Leaf;
    for (const { code, message } of warnings) trace.warn(code, message);
    return tree;
  }

  #count(): void {
    if (++this.#values <= MAX_MERGED_VALUES) return;
    throw new Unusable('VALUE_INVALID', `its sources have over ${MAX_MERGED_VALUES} values for it`);
  }
}

function asJson(layer: Layer): Layer {
  return { ...layer, expander: AS_WRITTEN, isText: false };
}

/** The version `1.10` and the password `12e45` are numbers to JSON. A long integer has a warning of its own. */
function isRespelt(literal: string): boolean {
  return /\d[.eE]/.test(literal) && String(Number(literal)) !== literal.trim();
}

function typeOf(
  tree: Tree | undefined,
): 'string' | 'number' | 'boolean' | 'object' | 'array' | undefined {
  if (tree instanceof Branch) return tree.kind === 'object' ? 'object' : 'array';
  if (typeof tree?.json !== 'string' || tree.json === 'null') return undefined;
  if (tree.json.startsWith('"')) return 'string';
  return tree.json === 'true' || tree.json === 'false' ? 'boolean' : 'number';
}

function convert(type: 'number' | 'boolean', text: string): string {
  // The digits are kept, so that a long integer is dealt with as it is anywhere else.
  if (type === 'number' && /^-?[1-9]\d*$/.test(text)) return text;
  const value = BUILT_IN_TYPES[type](text.trim());
  return typeof value === type
    ? JSON.stringify(value)
    : refuse(`a ${type}, as the value that it replaces is one`);
}

function refuse(expected: string): never {
  throw new Unusable('VALUE_INVALID', `expected ${expected}`);
}
