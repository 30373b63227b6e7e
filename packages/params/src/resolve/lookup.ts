import { isDeepStrictEqual } from 'node:util';
import type { ParameterOptions } from '../declare/declarations.ts';
import { ancestorsOf } from '../names/spellings.ts';
import type { Override } from '../overrides/store.ts';
import { dottedPath } from '../sources/key-path.ts';
import type { Part, Search, Setting, Source } from '../sources/source.ts';
import { type Node, toNode } from '../sources/tree.ts';
import { indexedList } from './indexed-list.ts';
import { takesJson } from './text-of.ts';
import type { Trace } from './trace.ts';

export const OVERRIDE = 'override';

export type Wanted = Pick<ParameterOptions, 'aliases' | 'list' | 'type'> & Search;

/** What a reference to one value gave. */
export interface Referred {
  readonly text: string;
  readonly trace: Trace;
}

export function isFilled(setting: Setting | undefined): boolean {
  return setting !== undefined && (setting.node.kind !== 'scalar' || setting.node.text !== '');
}

/** Finds settings by name in one fixed set of sources and overrides. */
export class Lookup {
  /** The one that wins comes first. */
  readonly sources: readonly Source[];
  readonly overrides: ReadonlyMap<string, Override>;
  /** So that a value is expanded once, however often it is referred to. */
  readonly references: Record<'plain' | 'skippingBlanks', WeakMap<Node, Referred>> = {
    plain: new WeakMap(),
    skippingBlanks: new WeakMap(),
  };

  constructor(sources: readonly Source[], overrides: ReadonlyMap<string, Override>) {
    this.sources = sources;
    this.overrides = overrides;
  }

  /** The same, with one override replaced or removed. */
  with(name: string, override: Override | undefined): Lookup {
    const overrides = new Map(this.overrides);
    if (override) overrides.set(name, override);
    else overrides.delete(name);
    return new Lookup(this.sources, overrides);
  }

  /** Returns a test of whether what was traced here may read differently in another lookup. */
  comparedTo(other: Lookup): (trace: Trace) => boolean {
    if (other.sources !== this.sources) return () => true;
    const changed = new Set(
      [...this.overrides.keys(), ...other.overrides.keys()]
        .filter((name) => !isDeepStrictEqual(this.overrides.get(name), other.overrides.get(name)))
        // A new key changes the section that holds it.
        .flatMap((name) => [name, ...ancestorsOf(name)]),
    );
    return ({ names }) => {
      for (const name of names) if (changed.has(name)) return true;
      return false;
    };
  }

  /** Everything that is set for a name, the winner first, and at most one from each source. */
  settings(name: string, trace: Trace, wanted: Wanted = {}): Setting[] {
    const settings = [this.#override(name) ?? []].flat();
    const { aliases = [], list } = wanted;
    for (const source of this.sources) {
      const findIn = (within: Source | undefined, each: string): Setting | undefined =>
        within?.find(each, wanted) ??
        (list && within ? indexedList(within, each, takesJson(wanted), trace) : undefined);
      const found = [findIn(source, name)];
      // An alias is often a name that a platform has chosen, which has no prefix.
      for (const each of aliases)
        found.push(findIn(source, each), findIn(source.options.unprefixed, each));
      const present = found.filter((setting) => setting !== undefined);
      // A template's `DB_URL=` must not hide the `DATABASE_URL` beside it.
      const best = present.find(isFilled) ?? present[0];
      if (best) settings.push(best);
    }
    trace.names.add(name);
    for (const alias of aliases) trace.names.add(alias);
    // What takes the place of a secret is a secret too.
    trace.hasSecretSource ||= settings.some(({ secret }) => secret);
    return settings;
  }

  /** The overrides of keys within a section, the shortest first. */
  overriddenParts(section: string): Part[] {
    return [...this.overrides.keys()]
      .filter((name) => name.startsWith(`${section}.`))
      .map((name) => ({
        path: dottedPath(name.slice(section.length)),
        setting: this.#override(name) as Setting,
      }))
      .sort((a, b) => a.path.steps.length - b.path.steps.length);
  }

  /** Zero for the source that wins, and below zero for an override. */
  rankOf({ source }: Setting): number {
    return this.sources.findIndex(
      (each) => source && (each === source || each.options.unprefixed === source),
    );
  }

  #override(name: string): Setting | undefined {
    const override = this.overrides.get(name);
    if (!override) return undefined;
    const { value, secret = false } = override;
    return { node: toNode(value, name), key: name, origin: OVERRIDE, secret };
  }
}
