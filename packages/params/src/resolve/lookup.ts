import { isDeepStrictEqual } from 'node:util';
import type { ValueOptions } from '@injectpoint/injection-point';
import type { Override, Text } from '../overrides/store.ts';
import type { Setting, Source } from '../sources/source.ts';
import { type Node, toNode } from '../sources/tree.ts';
import { checkDepth, expand, Unusable } from './expand.ts';
import { textOf } from './text-of.ts';

export const OVERRIDE = 'override';

/** What a value was made from. */
export class Trace {
  /** Every name that was looked up, set or not. Which of them are secret is asked later, as that can change. */
  readonly names: Set<string> = new Set();
  hasSecretSource = false;

  absorb(other: Trace): void {
    for (const name of other.names) this.names.add(name);
    this.hasSecretSource ||= other.hasSecretSource;
  }
}

/** Finds text by name in one fixed set of sources and overrides. */
export class Lookup {
  /** The one that wins comes first. */
  readonly sources: readonly Source[];
  readonly overrides: ReadonlyMap<string, Override>;
  readonly #references = new Map<string, { text: string | undefined; trace: Trace }>();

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
      [...this.overrides.keys(), ...other.overrides.keys()].filter(
        (name) => !isDeepStrictEqual(this.overrides.get(name), other.overrides.get(name)),
      ),
    );
    return ({ names }) => {
      for (const name of names) if (changed.has(name)) return true;
      return false;
    };
  }

  /** Everything that is set for a name, the winner first. */
  settings(name: string, trace: Trace): Setting[] {
    const settings = this.sources.flatMap((source) => source.find(name) ?? []);
    const override = this.overrides.get(name);
    if (override) {
      const { value, secret = false } = override;
      settings.unshift({ node: toNode(value, name), origin: OVERRIDE, secret, expands: false });
    }
    trace.names.add(name);
    // What takes the place of a secret is a secret too.
    trace.hasSecretSource ||= settings.some(({ secret }) => secret);
    return settings;
  }

  /** A setting as the text that a parameter with these options converts. Throws `Unusable`. */
  read(
    name: string,
    setting: Setting,
    options: ValueOptions,
    trace: Trace,
    path: string[] = [name],
  ): Text {
    const resolve = (other: string): string | undefined => this.#resolve(other, trace, path);
    traceSection(name, setting.node, trace);
    return textOf(setting.node, options, (text) =>
      setting.expands ? expand(text, resolve) : text,
    );
  }

  #resolve(name: string, outer: Trace, path: string[]): string | undefined {
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].join(' -> ');
      throw new Unusable('EXPANSION_FAILED', `its references form a cycle: ${cycle}`);
    }
    checkDepth(path.length);
    const known = this.#references.get(name);
    const trace = known?.trace ?? new Trace();
    try {
      if (known) return known.text;
      const setting = this.settings(name, trace).find(({ node }) => node.kind !== 'table');
      const options = { list: setting?.node.kind === 'list' };
      const found = setting && this.read(name, setting, options, trace, [...path, name]);
      const text = found === undefined ? undefined : joinText(found);
      this.#references.set(name, { text, trace });
      return text;
    } finally {
      // On failure too: the reason must be masked if a secret went into it.
      outer.absorb(trace);
    }
  }
}

/** A list as the one text that would give it. */
export function joinText(text: Text): string {
  if (typeof text === 'string') return text;
  // A backslash at the end of an item would escape the comma. The space is trimmed on reading.
  return text.map((item) => item.replaceAll(',', '\\,').replace(/\\$/, '\\ ')).join(',');
}

/** A section read as JSON shows the values of all the names within it. */
function traceSection(name: string, node: Node, trace: Trace): void {
  if (node.kind !== 'table') return;
  for (const [key, entry] of node.entries) {
    trace.names.add(`${name}.${key}`);
    traceSection(`${name}.${key}`, entry.node, trace);
  }
}
