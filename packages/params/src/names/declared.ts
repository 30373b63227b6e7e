import { MAX_NAME_LENGTH } from '../limits.ts';
import { ancestorsOf, skeleton, spellingsOf } from './spellings.ts';

export interface Declaration {
  /** Asked late, because the decorator of a class runs after those of its members. */
  readonly name: () => string;
  readonly aliases?: readonly string[] | undefined;
  readonly secret?: boolean | undefined;
  readonly merge?: boolean | undefined;
  readonly list?: boolean | undefined;
}

/** The names of every class imported so far, bound or not. */
export class DeclaredNames {
  /** Each with its aliases. */
  readonly names: Map<string, readonly string[]> = new Map();
  /** Their dotted beginnings: `a` and `a.b` of `a.b.c`. */
  readonly sections: Set<string> = new Set();
  /** The skeletons of the secret ones, and of their aliases. */
  readonly secrets: Set<string> = new Set();
  readonly merged: Set<string> = new Set();
  /** The lists and merged sections, which read keys that only begin with their name. */
  readonly wholes: Set<string> = new Set();
  readonly #secretWholes = new Set<string>();
  readonly #bySkeleton = new Map<string, Set<string>>();

  add({ name: nameOf, aliases = [], secret, merge, list }: Declaration): void {
    const name = nameOf();
    this.names.set(name, [...new Set([...(this.names.get(name) ?? []), ...aliases])]);
    for (const section of ancestorsOf(name)) this.sections.add(section);
    if (merge) this.merged.add(name);
    if (merge || list) this.wholes.add(name);
    for (const each of [name, ...aliases]) {
      const bones = skeleton(each);
      if (secret) this.secrets.add(bones);
      if (secret && (merge || list)) this.#secretWholes.add(bones);
      this.#bySkeleton.set(bones, (this.#bySkeleton.get(bones) ?? new Set<string>()).add(each));
    }
  }

  /** Whether `TOKENS_0` or `DB_PASSWORD` is a piece of a secret list or merged section. */
  isPartOfSecret(key: string): boolean {
    if (this.#secretWholes.size === 0) return false;
    const ends = Array.from(key.slice(0, MAX_NAME_LENGTH).matchAll(/[_[]/g), ({ index }) => index);
    return ends.some((end) => this.#secretWholes.has(skeleton(key.slice(0, end))));
  }

  /** The names that a key is exactly or, in a source of variables, spells. */
  claimantsOf(key: string, isVariable: boolean): string[] {
    return [...(this.#bySkeleton.get(skeleton(key)) ?? [])].filter((name) =>
      isVariable ? spellingsOf(name).includes(key) : name === key,
    );
  }
}

const declarations: Declaration[] = [];
let index = new DeclaredNames();
let indexed = 0;

export function register(declaration: Declaration): void {
  declarations.push(declaration);
}

/** Call it when names that were registered may have changed. */
export function reindex(): void {
  index = new DeclaredNames();
  indexed = 0;
}

export function declared(): DeclaredNames {
  while (indexed < declarations.length) index.add(declarations[indexed++] as Declaration);
  return index;
}
