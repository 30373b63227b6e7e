import type { Warning } from '../errors.ts';
import { declared } from '../names/declared.ts';
import { ancestorsOf, fold, skeleton, spellingsOf, variableName } from '../names/spellings.ts';
import { isBlank } from '../text.ts';
import { type Flat, flatten } from './flatten.ts';
import { type KeyPath, pathBelow, variablePath } from './key-path.ts';
import { countWhile } from './sorted.ts';
import { type Entry, type Node, NULL } from './tree.ts';

/** What one source says for one name. */
export interface Setting {
  readonly node: Node;
  readonly key: string;
  readonly origin: string;
  readonly secret: boolean;
  /** Absent for an override. */
  readonly source?: Source;
  /** Set for a list of sections that is written key by key. */
  readonly parts?: readonly Part[] | undefined;
}

/** A key that says something of a section or a list from outside it: `db.port`, `DB_PORT`, `hosts[0]`. */
export interface Part {
  readonly path: KeyPath;
  readonly setting: Setting;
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
  /** Whether `page-size` and `PAGE_SIZE` stand for `pageSize`. */
  readonly isLoose?: boolean;
  /** Whether it has only text, and no way to write a number or a boolean. */
  readonly isText?: boolean;
  readonly isFile?: boolean;
  readonly isCustom?: boolean;
  /** Set for the environment itself. The keys come without it. */
  readonly variablePrefix?: string;
  /** The whole environment, in which an alias is looked for too. */
  readonly unprefixed?: Source | undefined;
  /** Set where `NAME_FILE` stands for `NAME`. */
  readonly readFile?: ((path: string) => Node) | undefined;
  readonly overlay?: { profile: string; places: readonly string[]; exists: boolean } | undefined;
  readonly warnings?: readonly Warning[];
}

export interface Search {
  /** Leaves out keys that differ in case, dashes or underscores. */
  readonly exact?: boolean;
  /** Leaves out `NAME_FILE`. */
  readonly direct?: boolean;
}

/** The settings of one file or provider at one moment, by dotted name. */
export class Source {
  readonly options: SourceOptions;
  readonly #root: Node;
  readonly #flat: Flat;
  readonly #asked = new Set<string>();
  readonly #files = new Map<string, Node>();
  // Each index is built when it is first needed. A file with exact names needs none.
  #byLooseName: Map<string, string> | undefined;
  #nullsByLooseName: Map<string, string> | undefined;
  #parts: (Flat['compound'][number] & { loose: string })[] | undefined;

  constructor(root: Node, options: SourceOptions) {
    this.options = options;
    this.#root = root;
    this.#flat = flatten(root, options.place);
  }

  find(name: string, { exact, direct }: Search = {}): Setting | undefined {
    const { entries } = this.#flat;
    const spellings = this.options.respells ? spellingsOf(name) : [name];
    const keys = spellings.filter((key) => entries.has(key));
    if (keys.length === 0 && !exact && this.options.isLoose) {
      const key = (this.#byLooseName ??= this.#index(entries)).get(this.#loosen(name));
      // A key that is exactly some other parameter's name is for that one alone.
      if (key !== undefined && this.claimantsOf(key).length === 0) keys.push(key);
    }
    for (const key of keys) this.#asked.add(key);
    const [key] = keys;
    const found = key === undefined ? undefined : this.#settingOf(key, entries.get(key) as Entry);
    return direct || !this.options.readFile ? found : this.#orFile(spellings, found);
  }

  /** The same key of a .env file as it stood before a line. */
  before({ key }: Setting, line: number): Setting | undefined {
    const last = this.#flat.entries.get(key) as Entry;
    const all = last.repeats ?? [last];
    const entry = all[countWhile(all, (each) => (each.line ?? 0) < line) - 1];
    return entry && this.#settingOf(key, entry);
  }

  has(key: string): boolean {
    return this.#flat.entries.has(key);
  }

  /** Where a `null` stands for the name, or for a section that holds it. */
  findNull(name: string): Setting | undefined {
    const { nulls } = this.#flat;
    if (nulls.size === 0) return undefined;
    for (const each of [name, ...ancestorsOf(name)]) {
      const index = this.options.isLoose
        ? (this.#nullsByLooseName ??= this.#index(nulls))
        : undefined;
      const key = index?.get(this.#loosen(each)) ?? each;
      const entry = nulls.get(key);
      // A heading whose keys are all commented out is not meant to remove anything.
      if (entry && (each === name || entry.node === NULL)) return this.#settingOf(key, entry);
    }
    return undefined;
  }

  /** The keys for a section or a list that are not written within it, the shortest first. */
  partsOf(name: string): Part[] {
    const { respells } = this.options;
    const prefix = this.#loosen(name);
    const depth = name.split('.').length;
    const sorted = (this.#parts ??= this.#sortParts());
    const from = countWhile(sorted, ({ loose }) => loose < prefix);
    const to = countWhile(sorted, ({ loose }) => loose < prefix || loose.startsWith(prefix));
    const parts = sorted.slice(from, to).flatMap(({ name: key, start, entry, loose }): Part[] => {
      let path: KeyPath | undefined;
      if (respells) path = variablePath(key, prefix);
      else if (/^(?:\.|\[\d+\])/.test(loose.slice(prefix.length))) {
        const below = pathBelow(key, depth);
        if (start < below.start) path = below.path;
      }
      return path?.steps.length ? [{ path, setting: this.#settingOf(key, entry) }] : [];
    });
    return parts.sort((a, b) => a.path.steps.length - b.path.steps.length);
  }

  /** What the file holds that a `NAME_FILE` variable names. Nothing, for any other setting. */
  followFile({ key, node, origin }: Setting): Setting | undefined {
    const { readFile } = this.options;
    if (!readFile || !key.endsWith('_FILE') || node.kind !== 'scalar') return undefined;
    // With `log.file` declared, LOG_FILE is its value and not a way to read `log`.
    if (isBlank(node.text) || this.claimantsOf(key).length > 0) return undefined;
    const rival = this.#flat.entries.get(key.slice(0, -'_FILE'.length))?.node;
    this.#asked.add(key);
    if (rival?.kind === 'scalar' && !isBlank(rival.text)) {
      const reason = 'the same variable without _FILE is set too; remove one of them';
      return { node: { kind: 'unreadable', reason }, key, origin, secret: true, source: this };
    }
    if (!this.#files.has(key)) this.#files.set(key, readFile(node.text));
    return { node: this.#files.get(key) as Node, key, origin, secret: true, source: this };
  }

  /** The declared names that a key of this source is plainly for. */
  claimantsOf(key: string): string[] {
    return declared().claimantsOf(key, this.options.respells ?? false);
  }

  markRead(key: string): void {
    this.#asked.add(key);
  }

  /** The keys that nothing has asked for, by themselves or as part of a section. */
  *unusedKeys(node: Node = this.#root, prefix = ''): Generator<Setting> {
    if (node.kind !== 'table') return;
    for (const [own, entry] of node.entries) {
      const key = prefix + own;
      const { kind } = entry.node;
      if (kind === 'null' || entry.isAnchor) continue;
      const isRead = this.#asked.has(key);
      if (kind !== 'table' && !isRead) yield this.#settingOf(key, entry);
      // Where a value has the section's name, it was the value that was read.
      if (!isRead || this.#flat.entries.get(key)?.node.kind !== 'table') {
        if (kind === 'table') yield* this.unusedKeys(entry.node, `${key}.`);
      }
    }
  }

  /** Every value that is not a section. */
  *values(): Generator<Node> {
    for (const { node, repeats } of this.#flat.entries.values()) {
      if (repeats) for (const entry of repeats) yield entry.node;
      else if (node.kind !== 'table') yield node;
    }
  }

  /** How a name is best written in this source. */
  spell(name: string): string {
    const { respells, variablePrefix = '' } = this.options;
    return respells ? variablePrefix + variableName(name) : name;
  }

  #orFile(spellings: readonly string[], found: Setting | undefined): Setting | undefined {
    for (const key of spellings.map((spelling) => `${spelling}_FILE`)) {
      const entry = this.#flat.entries.get(key);
      const fromFile = entry && this.followFile(this.#settingOf(key, entry));
      if (fromFile) return fromFile;
    }
    return found;
  }

  #settingOf(key: string, { node, line }: Entry): Setting {
    const { place, originOf, secret = false } = this.options;
    const origin = originOf?.(key) ?? (line ? `${place}:${line}` : place);
    return { node, key, origin, secret, source: this };
  }

  #loosen(name: string): string {
    const { respells, isLoose } = this.options;
    return respells ? skeleton(name) : isLoose ? fold(name) : name;
  }

  #index(entries: ReadonlyMap<string, Entry>): Map<string, string> {
    const index = new Map<string, string>();
    for (const key of entries.keys()) index.set(this.#loosen(key), key);
    return index;
  }

  #sortParts(): (Flat['compound'][number] & { loose: string })[] {
    const { entries, compound } = this.#flat;
    const keys = this.options.respells
      ? Array.from(entries, ([name, entry]) => ({ name, start: 0, entry }))
      : compound;
    return keys
      .map(({ name, start, entry }) => ({ name, start, entry, loose: this.#loosen(name) }))
      .sort((a, b) => (a.loose < b.loose ? -1 : Number(a.loose > b.loose)));
  }
}
