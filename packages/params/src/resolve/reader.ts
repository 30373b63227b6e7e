import type { ValueOptions } from '@injectpoint/injection-point';
import { MAX_SOURCE_CHARACTERS } from '../limits.ts';
import { declared } from '../names/declared.ts';
import type { Setting, Source } from '../sources/source.ts';
import type { Assignment, Node, Scalar } from '../sources/tree.ts';
import { isBlank, joinText, type Text } from '../text.ts';
import { type DotenvScope, expand } from './expand.ts';
import type { Lookup, Referred } from './lookup.ts';
import { type Expander, textOf } from './text-of.ts';
import { Trace } from './trace.ts';
import { checkDepth, Unusable } from './unusable.ts';

/** A value that is being expanded, and the name that led to it. */
interface Step {
  readonly name: string;
  readonly node: Node;
}

/** The place of a reference. */
interface Site {
  readonly setting: Setting;
  readonly assignment: Assignment | undefined;
  readonly path: readonly Step[];
  readonly trace: Trace;
  readonly skipsBlank: boolean;
}

/** What following one reference costs, in characters, apart from its text. */
const REFERENCE_COST = 64;

/** Turns the settings of one parameter into text, following their references. */
export class Reader {
  readonly trace: Trace;
  readonly #lookup: Lookup;
  #spent = 0;

  constructor(lookup: Lookup, trace: Trace) {
    this.#lookup = lookup;
    this.trace = trace;
  }

  /** A setting as the text that a parameter with these options converts. Throws `Unusable`. */
  read(name: string, setting: Setting, options: ValueOptions): Text {
    traceSection(name, setting.node, this.trace);
    return textOf(setting.node, options, this.expanderOf(name, setting));
  }

  expanderOf(name: string, setting: Setting): Expander {
    return this.#expander(setting, [{ name, node: setting.node }], this.trace);
  }

  #expander(setting: Setting, path: readonly Step[], trace: Trace, skipsAll = false): Expander {
    const { source, origin } = setting;
    const doubt = (sentence: string): void =>
      trace.warn('VALUE_AMBIGUOUS', `${origin} ${sentence}`);
    const expands = (node: Scalar): boolean =>
      source?.options.expands === true && node.assignment?.quote !== "'";
    return {
      doubt,
      takesType: (node) => node.unquoted === true && expands(node) && /(?<!\\)\$\{/.test(node.text),
      expand: (node, text, skips) => {
        const { assignment } = node;
        if (assignment?.isMangledPath) {
          doubt(
            'looks like a Windows path, but in double quotes \\n, \\r and \\t are escapes. Use single quotes.',
          );
        }
        if (!source || !expands(node) || !text.includes('$')) return text;
        const site = { setting, assignment, path, trace, skipsBlank: skips || skipsAll };
        const resolved = new Map<string, string | undefined>();
        const expanded = expand(assignment?.template ?? text, {
          doubt,
          skipsBlank: site.skipsBlank,
          dotenv: assignment && this.#dotenvScope(source, assignment),
          resolve: (name, above = false) => {
            const key = `${Number(above)}${name}`;
            if (!resolved.has(key)) resolved.set(key, this.#resolve(name, above, site));
            return resolved.get(key);
          },
        });
        this.#spend(expanded.length);
        return assignment ? expanded.replaceAll('\0', '$') : expanded;
      },
    };
  }

  #dotenvScope(file: Source, { quote }: Assignment): DotenvScope {
    const { sources, overrides } = this.#lookup;
    return {
      isUnescaped: quote === '"',
      isInFile: (name) => file.has(name),
      isSet: (name) =>
        overrides.has(name) ||
        sources.some((source) =>
          name.includes('-') ? source.find(name, { direct: true }) : source.has(name),
        ),
    };
  }

  #resolve(name: string, above: boolean, site: Site): string | undefined {
    checkDepth(site.path.length);
    this.#spend(REFERENCE_COST);
    let blank: string | undefined;
    for (const setting of this.#candidates(name, above, site)) {
      const text = this.#follow(name, setting, site);
      if (!site.skipsBlank || !isBlank(text)) return text;
      blank ??= text;
    }
    return blank ?? this.#outsideProviders(name, site);
  }

  /** For a name that no provider sets, though the environment may. */
  #outsideProviders(name: string, { setting, assignment, trace }: Site): string | undefined {
    const environments = this.#lookup.sources.filter(
      ({ options }) => options.variablePrefix !== undefined,
    );
    const isUnlisted = environments.length === 0 && Object.hasOwn(process.env, name);
    // Without env() among the providers, a line would never see the variable that it passes on.
    if (isUnlisted && name === assignment?.key) return process.env[name];
    const warn = (cause: string): void =>
      trace.warn(
        'VALUE_AMBIGUOUS',
        `${setting.origin} refers to a variable that is set, but is not seen because ${cause}`,
      );
    if (isUnlisted && assignment) warn('env() is not among the providers. List it.');
    const hiding = environments.find(({ options }) => options.unprefixed?.has(name));
    if (hiding) {
      const prefix = hiding.options.variablePrefix;
      warn(
        `env() has a prefix: \${NAME} reads ${prefix}NAME. Rename the variable or the reference, ` +
          'or list an env() with no prefix first.',
      );
    }
    return undefined;
  }

  #candidates(
    name: string,
    above: boolean,
    { setting: from, assignment, path, trace }: Site,
  ): Setting[] {
    // `${PORT}` means a variable, and must not find the `port` key that it is the value of.
    const exact = !/\p{Ll}/u.test(name);
    const aliases = declared().names.get(name);
    return this.#lookup.settings(name, trace, { exact, aliases }).flatMap((setting) => {
      const { source, key, node } = setting;
      if (node.kind === 'table') return [];
      if (!assignment || source !== from.source) {
        // Where `.env` and `.env.prod` both pass a variable on, the lower one must not look back up.
        const isOwnAbove =
          name === assignment?.key &&
          source?.options.expands &&
          this.#lookup.rankOf(setting) < this.#lookup.rankOf(from);
        if (isOwnAbove) return [];
        const isByLikeness = key !== name && !source?.options.respells;
        return isByLikeness && path.some((step) => step.node === node) ? [] : setting;
      }
      // In a .env file, a line sees the lines above it, as in a shell.
      return (
        source?.before(setting, assignment.line) ?? (above || key === assignment.key ? [] : setting)
      );
    });
  }

  #follow(name: string, setting: Setting, { path, trace: outer, skipsBlank }: Site): string {
    const { node } = setting;
    const start = path.findIndex((step) => step.node === node);
    if (start !== -1) {
      const cycle = [...path.slice(start).map((step) => step.name), name].join(' -> ');
      throw new Unusable('EXPANSION_FAILED', `its references form a cycle: ${cycle}`);
    }
    const cache = this.#lookup.references[skipsBlank ? 'skippingBlanks' : 'plain'];
    const known: Referred | undefined = cache.get(node);
    const trace = known?.trace ?? new Trace();
    try {
      if (known) return known.text;
      const expander = this.#expander(setting, [...path, { name, node }], trace, skipsBlank);
      const found = textOf(node, { list: node.kind === 'list' }, expander);
      const text = joinText(found);
      cache.set(node, { text, trace });
      return text;
    } finally {
      // On failure too: the reason must be masked if a secret went into it.
      outer.absorb(trace);
      (outer.referred ??= new Set()).add(node);
      this.#spent += trace.names.size * REFERENCE_COST;
    }
  }

  /** Each value is limited, but a section of many could still fill the heap. */
  #spend(characters: number): void {
    this.#spent += characters;
    if (this.#spent <= MAX_SOURCE_CHARACTERS) return;
    const reason = `its references come to over ${MAX_SOURCE_CHARACTERS} characters in all`;
    throw new Unusable('EXPANSION_FAILED', reason, false);
  }
}

/** A section read as JSON shows the values of all the names within it. */
function traceSection(name: string, node: Node, trace: Trace): void {
  if (node.kind !== 'table') return;
  for (const [key, entry] of node.entries) {
    trace.names.add(`${name}.${key}`);
    traceSection(`${name}.${key}`, entry.node, trace);
  }
}
