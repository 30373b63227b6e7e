import type { ParameterOptions } from '../../declare/declarations.ts';
import { declared } from '../../names/declared.ts';
import { isPlainData } from '../../plain-data.ts';
import { dottedPath } from '../../sources/key-path.ts';
import type { Part, Setting, Source } from '../../sources/source.ts';
import { toNode } from '../../sources/tree.ts';
import { leavesFilesUnread, warnOfNull, warnOfUnreadFile } from '../doubts.ts';
import { isFilled, type Lookup } from '../lookup.ts';
import type { Reader } from '../reader.ts';
import { Branch, serialise, type Tree } from './merged-tree.ts';
import { Merger } from './merger.ts';

export interface Merged {
  readonly text: string;
  /** Each place that gave a key, the highest first. */
  readonly origins: readonly string[];
}

const MAX_ORIGINS = 20;

/** A section built from the keys of every source, or nothing if none has any. Throws `Unusable`. */
export function mergeSection(
  name: string,
  options: ParameterOptions,
  lookup: Lookup,
  reader: Reader,
): Merged | undefined {
  const { trace } = reader;
  const { aliases = [] } = options;
  const wholes = lookup.settings(name, trace, { aliases, direct: true });
  const merger = new Merger(name, reader);
  const origins: string[] = [];
  if (options.default != null && isPlainData(options.default)) {
    merger.addWhole({
      node: toNode(options.default, name),
      key: name,
      origin: 'default',
      secret: false,
    });
  }

  const add = (rank: number, parts: readonly Part[]): void => {
    for (const whole of wholes.filter((each) => lookup.rankOf(each) === rank)) {
      origins.push(whole.origin);
      merger.addWhole(whole);
    }
    for (const part of parts) {
      const { source, key, origin } = part.setting;
      if (!merger.has(part) && isForAnother(part, name)) continue;
      if (source) source.markRead(key);
      else trace.names.add(key);
      if (isUnreadFile(part, merger)) warnOfUnreadFile(part.setting, name, trace);
      origins.push(origin);
      merger.addPart(part);
    }
  };
  for (const [rank, source] of [...lookup.sources.entries()].reverse()) {
    const unset = origins.length > 0 ? source.findNull(name) : undefined;
    if (unset) warnOfNull(name, unset.origin, origins.at(-1) as string, trace);
    add(rank, partsIn(source, name, aliases));
  }
  add(-1, lookup.overriddenParts(name));

  // Even the default alone is traced, as it may have a secret key.
  const text = merger.root && serialise(merger.root, name, trace);
  if (origins.length === 0 || text === undefined) return undefined;
  return { text, origins: [...new Set(origins.reverse())].slice(0, MAX_ORIGINS) };
}

/** `DB_PASSWORD_FILE`, where there is a key `password` and such files are not read. */
function isUnreadFile({ path, setting }: Part, merger: Merger): boolean {
  if (!leavesFilesUnread(setting.source) || path.steps.at(-1) !== 'FILE') return false;
  const withoutFile = { ...path, steps: path.steps.slice(0, -1) };
  return !merger.has({ path, setting }) && merger.has({ path: withoutFile, setting });
}

/** The items, as JSON, of a list of sections that is written key by key: `servers[0].port`. */
export function assembleItems(name: string, { parts = [] }: Setting, reader: Reader): string[] {
  const merger = new Merger(name, reader);
  for (const part of parts) merger.addPart(part);
  const items = merger.root instanceof Branch ? [...merger.root.children] : [];
  return items
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([, item]: [string, Tree]) => serialise(item, name, reader.trace));
}

/** The parts of a section under its name and its aliases, with the one that wins last. */
export function partsIn(source: Source, name: string, aliases: readonly string[] = []): Part[] {
  const byAlias = aliases
    .toReversed()
    .flatMap((alias) => [
      ...(source.options.unprefixed?.partsOf(alias) ?? []),
      ...source.partsOf(alias),
    ]);
  return [...byAlias, ...source.partsOf(name), ...aliasedKeys(source, name)];
}

/** Where `db.password` has the alias `PGPASSWORD`, that variable is a key of the section `db` too. */
function aliasedKeys(source: Source, section: string): Part[] {
  const { names, sections } = declared();
  if (!sections.has(section)) return [];
  return [...names].flatMap(([name, aliases]) => {
    if (aliases.length === 0 || !name.startsWith(`${section}.`)) return [];
    if (isFilled(source.find(name))) return [];
    const setting = aliases
      .flatMap((alias) => [source.find(alias), source.options.unprefixed?.find(alias)])
      .find(isFilled);
    return setting ? { path: dottedPath(name.slice(section.length)), setting } : [];
  });
}

/** `DB_URL` is for the parameter `dbUrl`, if there is one, and no new key of the section `db`. */
function isForAnother({ setting: { source, key } }: Part, section: string): boolean {
  const claimants = source?.claimantsOf(key) ?? [];
  if (claimants.length === 0) return false;
  const isWithin = (name: string): boolean => name.startsWith(`${section}.`);
  if (claimants.some(isWithin)) return false;
  return ![...declared().names].some(
    ([name, aliases]) => isWithin(name) && aliases.some((alias) => claimants.includes(alias)),
  );
}
