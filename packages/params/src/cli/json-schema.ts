import { fold } from '../names/spellings.ts';
import { literalOf } from '../resolve/json-text.ts';
import type { Entry } from './entries.ts';
import { type Schema, valueSchema } from './value-schema.ts';

/** A name can be a parameter and a section at once. */
interface Level {
  entry?: Entry;
  readonly children: Map<string, Level>;
}

/**
 * Describes a configuration file. Nothing is required, as another source may set it. An unknown key
 * is refused within a section, and at the top only with `strict`: files keep anchors there.
 */
export function jsonSchema(entries: readonly Entry[], strict: boolean): string {
  const root: Level = { children: new Map() };
  for (const entry of entries) {
    for (const name of [entry.name, ...entry.aliases]) {
      let level = root;
      for (const key of name.split('.')) {
        level.children.set(key, level.children.get(key) ?? { children: new Map() });
        level = level.children.get(key) as Level;
      }
      level.entry ??= entry;
    }
  }
  const top = sectionSchema(root, '#');
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...top,
    properties: { $schema: { type: 'string' }, ...(top['properties'] as object) },
    additionalProperties: !strict,
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

function levelSchema(level: Level, pointer: string): Schema {
  const { entry, children } = level;
  if (!entry) return sectionSchema(level, pointer);
  const { description, defaultText, options } = entry;
  const isTyped = !options.list && ['int', 'number', 'boolean'].includes(options.type as string);
  const literal = isTyped && defaultText ? literalOf(defaultText) : undefined;
  const notes = { description, default: literal ? (JSON.parse(literal) as unknown) : defaultText };
  const { anyOf } = valueSchema(entry) as { anyOf: Schema[] };
  if (children.size === 0) return { ...notes, anyOf };
  return { ...notes, anyOf: [sectionSchema(level, `${pointer}/anyOf/0`), ...anyOf] };
}

function sectionSchema(level: Level, pointer: string): Schema {
  const properties = [...level.children].map(([key, child]) => [
    key,
    levelSchema(child, pointerTo(pointer, key)),
  ]);
  return {
    type: ['object', 'null'],
    properties: Object.fromEntries(properties),
    patternProperties: Object.fromEntries(otherSpellings(level, pointer, '')),
    additionalProperties: false,
  };
}

/** Editors offer the names in `properties`. These accept `page-size`, and `db.host` as one key. */
function* otherSpellings(
  level: Level,
  pointer: string,
  before: string,
): Generator<[string, Schema]> {
  for (const [key, child] of level.children) {
    const pattern = before + patternOf(key);
    const target = pointerTo(pointer, key);
    yield [`^${pattern}$`, { $ref: target }];
    const { list, merge } = child.entry?.options ?? {};
    if (list || merge) yield [`^${pattern}[.\\[]`, {}];
    yield* otherSpellings(child, child.entry ? `${target}/anyOf/0` : target, `${pattern}\\.`);
  }
}

function patternOf(key: string): string {
  const letters = Array.from(fold(key), (letter) => {
    const upper = letter.toUpperCase();
    return upper === letter ? letter.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&') : `[${letter}${upper}]`;
  });
  return /^[-_]|[-_]$/.test(key) ? `[-_]*${letters.join('[-_]*')}[-_]*` : letters.join('[-_]?');
}

function pointerTo(pointer: string, key: string): string {
  return `${pointer}/properties/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
}
