import type { Warning } from '../errors.ts';
import { declared } from '../names/declared.ts';
import { nameFinder } from '../names/name-finder.ts';
import { skeleton } from '../names/spellings.ts';
import type { Setting, Source } from '../sources/source.ts';
import type { Node } from '../sources/tree.ts';

// Each key is compared with each name, so a large file that others read too is only sampled.
const MAX_KEYS_COMPARED = 500;
const MAX_WARNINGS = 20;
const MAX_REFUSED = 100;
const REFERENCE = /\$\{\s*([^$\\{}:?+\s]*)(?=(\$\{)|)|\$([A-Za-z_]\w*)/g;

/**
 * A warning for each key that nothing reads and that is close to a known name. With `strict`, one
 * for every such key of a file.
 */
export function unusedKeys(
  sources: readonly Source[],
  names: readonly string[],
  strict: boolean,
): Warning[] {
  const closest = nameFinder(names);
  const prefixes = sources.flatMap(({ options }) => options.variablePrefix || []);
  markForOthers(sources, new Set(names));
  let isMentioned: ((key: string) => boolean) | undefined;
  const warnings: Warning[] = [];
  for (const source of sources) {
    const { variablePrefix: prefix, isFile } = source.options;
    const refuses = strict && isFile;
    let compared = 0;
    for (const { key, origin } of unreadIn(
      source,
      () => (isMentioned ??= markReferences(sources)),
    )) {
      // The whole environment is full of short words, such as PATH and USER, that are not ours.
      if (prefix === '' && key.length <= 5) continue;
      if (++compared > MAX_KEYS_COMPARED) break;
      const known = cureFor(key, source, prefixes, closest);
      if (known === undefined && !refuses) continue;
      const cure = known ?? 'Remove it, or declare a parameter for it.';
      warnings.push({
        code: 'KEY_UNUSED',
        message: `Nothing reads "${prefix ?? ''}${key}" (${origin}). ${cure}`,
      });
      if (warnings.length === (strict ? MAX_REFUSED : MAX_WARNINGS)) return warnings;
    }
  }
  return warnings;
}

/** What to do about a key that is plainly meant for a known name. */
function cureFor(
  key: string,
  source: Source,
  prefixes: readonly string[],
  closest: (key: string) => string | undefined,
): string | undefined {
  const { isFile, respells } = source.options;
  const prefix = isFile && respells ? prefixes.find((each) => key.startsWith(each)) : undefined;
  const unprefixed = prefix && closest(key.slice(prefix.length));
  if (unprefixed) {
    return `The prefix of env() is not used in a .env file. Did you mean "${source.spell(unprefixed)}"?`;
  }
  const name = closest(key);
  if (name === undefined) return undefined;
  const winner = skeleton(key) === skeleton(name) && source.find(name, { direct: true });
  return winner && winner.key !== key
    ? `"${name}" is set by ${winner.origin} too, which wins. Remove one of the two.`
    : `Did you mean "${source.spell(name)}"?`;
}

function* unreadIn(source: Source, mentions: () => (key: string) => boolean): Generator<Setting> {
  // Looking through every value for references is worth it only once there is a key in doubt.
  if (source.unusedKeys().next().done) return;
  const isMentioned = mentions();
  for (const setting of source.unusedKeys()) {
    if (setting.key !== '$schema' && !isMentioned(setting.key)) yield setting;
  }
}

/** The key of a class that is imported but not bound is no mistake. */
function markForOthers(sources: readonly Source[], bound: ReadonlySet<string>): void {
  const { names, wholes } = declared();
  for (const [name, aliases] of names) {
    if (bound.has(name)) continue;
    for (const source of sources) {
      for (const each of [name, ...aliases]) {
        source.find(each, { direct: true });
        if (wholes.has(name))
          for (const { setting } of source.partsOf(each)) source.markRead(setting.key);
      }
    }
  }
}

/**
 * Nor is a key that a value refers to, even one that has lost to another source or is a fallback.
 * Returns a test for the keys that a computed name, such as `${db.${region}.host}`, may stand for.
 */
function markReferences(sources: readonly Source[]): (key: string) => boolean {
  const names = new Set<string>();
  const beginnings = new Set<string>();
  const visit = (node: Node): void => {
    if (node.kind === 'list') for (const item of node.items) visit(item);
    if (node.kind === 'table') for (const entry of node.entries.values()) visit(entry.node);
    if (node.kind !== 'scalar' || !node.text.includes('$')) return;
    for (const [, name, isComputed, bare] of node.text.matchAll(REFERENCE)) {
      if (name && isComputed) beginnings.add(name);
      else if (name) names.add(name);
      if (node.assignment) names.add(bare ?? name?.split('-')[0] ?? '');
    }
  };
  for (const source of sources) {
    if (source.options.expands) for (const node of source.values()) visit(node);
  }
  for (const name of names) {
    for (const source of sources) source.find(name, { direct: true, exact: !/\p{Ll}/u.test(name) });
  }
  const starts = [...beginnings].slice(0, MAX_KEYS_COMPARED);
  return (key) => starts.some((start) => key.startsWith(start));
}
