import { ParameterError } from '../errors.ts';
import { MAX_NAME_LENGTH, MAX_NESTING, MAX_SOURCE_CHARACTERS, MAX_VALUES } from '../limits.ts';
import { spellingsOf, variableName } from './spellings.ts';
import { type Entry, type Node, tooDeep } from './tree.ts';

/** What one source says for one name. */
export interface Setting {
  readonly node: Node;
  readonly origin: string;
  readonly secret: boolean;
  readonly expands: boolean;
}

export interface SourceOptions {
  /** The file or provider. It is the origin too, with the line, unless `originOf` is given. */
  readonly place: string;
  readonly originOf?: (key: string) => string;
  readonly secret?: boolean | undefined;
  /** Whether `${...}` is a reference. */
  readonly expands?: boolean;
  /** Whether names are also looked for as environment variables spell them. */
  readonly respells?: boolean;
  /** Set for the environment itself. The keys come without it. */
  readonly variablePrefix?: string;
}

/** The settings of one file or provider at one moment, by dotted name. */
export class Source {
  readonly options: SourceOptions;
  readonly #entries = new Map<string, Entry>();
  readonly #asked = new Set<string>();

  constructor(root: Node, options: SourceOptions) {
    this.options = options;
    if (root.kind !== 'table' && root.kind !== 'null') {
      throw new ParameterError(
        'SOURCE_MALFORMED',
        `${options.place} must hold names with their values, but it holds a single value or a list.`,
      );
    }
    checkSize(root, options.place);
    this.#flatten(root, '');
  }

  find(name: string): Setting | undefined {
    const { respells, secret = false, expands = false } = this.options;
    let found: Setting | undefined;
    for (const key of respells ? spellingsOf(name) : [name]) {
      const entry = this.#entries.get(key);
      if (!entry) continue;
      this.#asked.add(key);
      found ??= { node: entry.node, origin: this.#originOf(key, entry), secret, expands };
    }
    return found;
  }

  /** The keys that nothing has asked for, by themselves or as part of a section. */
  unusedKeys(): { key: string; origin: string }[] {
    return [...this.#entries]
      .filter(([key, { node }]) => node.kind !== 'table' && !this.#asked.has(key))
      .filter(([key]) => !ancestorsOf(key).some((section) => this.#asked.has(section)))
      .map(([key, entry]) => ({ key, origin: this.#originOf(key, entry) }));
  }

  /** How a name is best written in this source. */
  spell(name: string): string {
    const { respells, variablePrefix = '' } = this.options;
    return respells ? variablePrefix + variableName(name) : name;
  }

  #originOf(key: string, { line }: Entry): string {
    const { place, originOf } = this.options;
    return originOf?.(key) ?? (line ? `${place}:${line}` : place);
  }

  // Sections are kept under their own names too, for parameters of type `json`.
  #flatten(node: Node, prefix: string): void {
    if (node.kind !== 'table') return;
    for (const [key, entry] of node.entries) {
      const name = prefix + key;
      if (name.length > MAX_NAME_LENGTH) {
        throw tooLarge(this.options.place, `a name of over ${MAX_NAME_LENGTH} characters`);
      }
      const { kind } = entry.node;
      // `[log] level=info` and `[log.level]` come to one name, and the value must not be lost.
      const givesWay = kind === 'table' && (this.#entries.get(name)?.node.kind ?? kind) !== kind;
      if (kind !== 'null' && !givesWay) this.#entries.set(name, entry);
      this.#flatten(entry.node, `${name}.`);
    }
  }
}

/** `a.b.c` gives `a` and `a.b`. */
export function ancestorsOf(name: string): string[] {
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}

/** Aliases share their nodes, so a small file can stand for an enormous tree. */
function checkSize(root: Node, place: string): void {
  let values = 0;
  let characters = 0;
  const visit = (node: Node, key: string, depth: number): void => {
    if (depth > MAX_NESTING) throw tooDeep(place);
    characters += key.length + (node.kind === 'scalar' ? node.text.length : 0);
    if (++values > MAX_VALUES || characters > MAX_SOURCE_CHARACTERS) {
      const limits = `${MAX_VALUES} values or ${MAX_SOURCE_CHARACTERS} characters`;
      throw tooLarge(place, `over ${limits}, with aliases counted in full`);
    }
    if (node.kind === 'list') for (const item of node.items) visit(item, '', depth + 1);
    if (node.kind !== 'table') return;
    for (const [name, entry] of node.entries) visit(entry.node, name, depth + 1);
  };
  visit(root, '', 0);
}

export function tooLarge(place: string, what: string): ParameterError {
  return new ParameterError('SOURCE_TOO_LARGE', `${place} has ${what}. Make it smaller.`);
}
