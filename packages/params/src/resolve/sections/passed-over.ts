import type { ParameterOptions } from '../../declare/declarations.ts';
import { skeleton } from '../../names/spellings.ts';
import type { Setting } from '../../sources/source.ts';
import type { Node } from '../../sources/tree.ts';
import { isBlank, type Text } from '../../text.ts';
import { parseJson } from '../json-text.ts';
import type { Lookup } from '../lookup.ts';
import type { Trace } from '../trace.ts';
import { Unusable } from '../unusable.ts';
import { partsIn } from './merge.ts';

const SHOWN = 5;

export interface Chosen {
  /** Absent where the default is served. */
  readonly setting: Setting | undefined;
  readonly text: Text | undefined;
  /** The settings that lost to it. */
  readonly below: readonly Setting[];
}

/** Warns of the keys that a section which is taken whole from one source leaves out. */
export function warnOfPassedOver(
  name: string,
  { aliases }: ParameterOptions,
  { setting, text, below }: Chosen,
  lookup: Lookup,
  trace: Trace,
): void {
  const rank = setting ? lookup.rankOf(setting) : Infinity;
  // What an operator has set is meant to replace it all.
  if (rank < 0) return;
  const parts = [
    ...lookup.overriddenParts(name),
    ...lookup.sources.flatMap((source) => partsIn(source, name, aliases)),
  ];
  if (parts.length === 0 && below.length === 0) return;

  const served = new Set(pathsIn(setting?.node.kind === 'table' ? setting.node : jsonIn(text)));
  const lost = parts.flatMap(({ path, setting: part }) => {
    const { node, source, key } = part;
    const isEmpty = node.kind === 'null' || (node.kind === 'scalar' && isBlank(node.text));
    if (isEmpty || trace.referred?.has(node)) return [];
    const isServed = served.has(skeleton(path.steps.join('')));
    // A key that the section lacks may well be a parameter of its own.
    if (!isServed && (!source || source.claimantsOf(key).length > 0)) return [];
    source?.markRead(key);
    return isServed && lookup.rankOf(part) > rank
      ? []
      : source
        ? part.origin
        : `the override of "${key}"`;
  });
  for (const { node, origin } of below) {
    const section = node.kind === 'scalar' ? jsonIn(node.text) : node;
    for (const path of pathsIn(section)) {
      if (served.has(path)) continue;
      lost.push(origin);
      break;
    }
  }
  const origins = [...new Set(lost)];
  if (origins.length === 0) return;
  const more = origins.length > SHOWN ? ` and ${origins.length - SHOWN} more` : '';
  trace.warn(
    'KEYS_PASSED_OVER',
    `"${name}" is taken whole from ${setting?.origin ?? 'its default'}, so keys for it are passed ` +
      `over in ${origins.slice(0, SHOWN).join(', ')}${more}. Declare it with merge: true to use ` +
      'them, or with merge: false if this is meant.',
  );
}

function jsonIn(text: Text | undefined): Node | undefined {
  try {
    return typeof text === 'string' ? parseJson(text) : undefined;
  } catch (error) {
    if (error instanceof Unusable) return undefined;
    throw error;
  }
}

/** The skeleton of the dotted name of each key. */
function* pathsIn(node: Node | undefined, prefix = ''): Generator<string> {
  if (node?.kind !== 'table') return;
  for (const [key, entry] of node.entries) {
    const path = prefix + skeleton(key);
    yield path;
    yield* pathsIn(entry.node, path);
  }
}
