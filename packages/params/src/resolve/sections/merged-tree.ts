import type { Warning } from '../../errors.ts';
import { MAX_NESTING } from '../../limits.ts';
import { camelCase, skeleton } from '../../names/spellings.ts';
import { indexOf, type KeyPath } from '../../sources/key-path.ts';
import { gapAt } from '../indexed-list.ts';
import type { Trace } from '../trace.ts';
import { Unusable } from '../unusable.ts';

/** A value as JSON, or why it has none. Neither a failure nor a warning counts once it is replaced. */
export interface Leaf {
  readonly json: string | Unusable;
  readonly origin: string;
  readonly warnings?: readonly Warning[];
}

export type Tree = Branch | Leaf;

/** An object or an array that is being built. */
export class Branch {
  readonly children: Map<string, Tree> = new Map();
  /** `HOSTS_0` may begin an array, but `CODES_404` does not: that shows when all the keys are in. */
  readonly kind: 'object' | 'array' | 'either';
  readonly origin: string;
  #alike: Map<string, { key: string; layer: number }> | undefined;

  constructor(kind: Branch['kind'], origin: string) {
    this.kind = kind;
    this.origin = origin;
  }

  /** The key that this one stands for. Two keys of one layer, such as `a-b` and `aB`, stay apart. */
  keyLike(written: string, layer: number): string | undefined {
    if (this.children.has(written)) return written;
    const alike = this.#alike?.get(skeleton(written) || written);
    return alike && alike.layer < layer ? alike.key : undefined;
  }

  set(key: string, child: Tree, layer: number): void {
    if (!this.children.has(key) && this.kind !== 'array') {
      (this.#alike ??= new Map()).set(skeleton(key) || key, { key, layer });
    }
    this.children.set(key, child);
  }
}

/** The keys that a path stands for, with those that the tree has already preferred to new ones. */
export function keysOf(root: Tree | undefined, { steps, isWords }: KeyPath, layer: number): Key[] {
  if (steps.length > MAX_NESTING) {
    throw new Unusable('VALUE_INVALID', `a key for it has more than ${MAX_NESTING} steps`);
  }
  const keys: Key[] = [];
  let tree = root;
  for (let at = 0; at < steps.length;) {
    if (steps[at] === '') {
      at++;
      continue;
    }
    // A key ends at the latest before an index in brackets, or a `__`.
    const stop = steps.findIndex(
      (step, index) => index > at && (step === '' || step.startsWith('[')),
    );
    const run = steps.slice(at, stop === -1 ? undefined : stop);
    const index = indexOf(run[0], isWords);
    const known =
      index === undefined || isWords
        ? longestKey(tree, run, stop === -1, isWords ? Infinity : layer)
        : undefined;
    const [key, length] =
      known ?? (index === undefined ? newKey(run, isWords) : [String(index), 1]);
    const within = index === undefined ? 'object' : isWords ? 'either' : 'array';
    tree = tree instanceof Branch ? tree.children.get(key) : undefined;
    keys.push({ key, within, exists: tree !== undefined });
    at += length;
  }
  return keys;
}

export interface Key {
  readonly key: string;
  /** What to make, if there is nothing yet to hold it. */
  readonly within: Branch['kind'];
  readonly exists: boolean;
}

/** `POOL_SIZE` is `poolSize` if there is one, and else a key of the section `pool`. */
function longestKey(
  tree: Tree | undefined,
  run: readonly string[],
  isEnd: boolean,
  layer: number,
): [string, number] | undefined {
  if (!(tree instanceof Branch)) return undefined;
  for (let length = run.length; length > 0; length--) {
    const key = tree.keyLike(run.slice(0, length).join('.'), layer);
    if (key === undefined) continue;
    const isLast = isEnd && length === run.length;
    if (isLast || tree.children.get(key) instanceof Branch) return [key, length];
  }
  return undefined;
}

function newKey(run: readonly string[], isWords: boolean): [string, number] {
  if (!isWords) return [run[0] ?? '', 1];
  const number = run.findIndex((word) => indexOf(word, true) !== undefined);
  const words = number === -1 ? run : run.slice(0, number);
  return [camelCase(words), words.length];
}

/** Also traces the name of each key, since any of them may be declared secret. Throws `Unusable`. */
export function serialise(tree: Tree, name: string, trace: Trace): string {
  function visit(each: Tree, path: string): string {
    trace.names.add(path);
    if (!(each instanceof Branch)) {
      if (typeof each.json !== 'string') throw Object.assign(each.json, { origin: each.origin });
      for (const { code, message } of each.warnings ?? []) trace.warn(code, message);
      return each.json;
    }
    const { children, kind } = each;
    const { origin } = [...children.values()].at(-1) ?? each;
    const items =
      kind === 'object'
        ? []
        : Array.from(children.keys(), (_, index) => children.get(String(index)));
    const gap = items.indexOf(undefined);
    if (kind !== 'object' && gap === -1)
      return `[${items.map((item) => visit(item as Tree, path)).join()}]`;
    if (kind === 'array')
      throw Object.assign(new Unusable('VALUE_INVALID', gapAt(gap)), { origin });
    const members = Array.from(
      children,
      ([key, child]) => `${JSON.stringify(key)}:${visit(child, `${path}.${key}`)}`,
    );
    return `{${members.join()}}`;
  }
  return visit(tree, name);
}
