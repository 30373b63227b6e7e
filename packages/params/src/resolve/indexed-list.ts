import { indexOf } from '../sources/key-path.ts';
import type { Part, Setting, Source } from '../sources/source.ts';
import type { Node } from '../sources/tree.ts';
import type { Trace } from './trace.ts';

/**
 * The list that `hosts[0]`, `hosts[1]` or `HOSTS_0`, `HOSTS_1` make in one source. With
 * `hasSections`, `servers[0].port` is a key of the first item, and the setting has `parts`.
 */
export function indexedList(
  source: Source,
  name: string,
  hasSections: boolean,
  trace: Trace,
): Setting | undefined {
  const items = new Map<number, Node>();
  const parts: Part[] = [];
  for (const part of source.partsOf(name)) {
    const index = indexOf(part.path.steps[0], part.path.isWords);
    if (index === undefined || source.claimantsOf(part.setting.key).length > 0) continue;
    const { path, setting } = throughFile(part);
    if (path.steps.length > 1 && !hasSections) continue;
    items.set(index, setting.node);
    parts.push({ path, setting });
    source.markRead(setting.key);
  }
  const first = parts[0]?.setting;
  if (!first) return undefined;
  if (!items.has(0)) {
    trace.warn(
      'KEYS_PASSED_OVER',
      `An item of "${name}" (${first.origin}) is passed over, because that source has no item 0. ` +
        'A list comes whole from one source: give every item there, counting from 0.',
    );
    return undefined;
  }
  const secret = parts.some(({ setting }) => setting.secret);
  const list = Array.from({ length: items.size }, (_, index) => items.get(index));
  const gap = list.indexOf(undefined);
  if (gap !== -1) return { ...first, secret, node: { kind: 'unreadable', reason: gapAt(gap) } };
  const isFlat = parts.every(({ path }) => path.steps.length === 1);
  const node: Node = { kind: 'list', items: list as Node[] };
  return { ...first, secret, node, parts: isFlat ? undefined : parts };
}

export function gapAt(index: number): string {
  return `a list skips the index ${index}; number its items from 0, with no gap`;
}

/** `HOSTS_0_FILE` gives `HOSTS_0`, where the source reads such files. */
export function throughFile(part: Part): Part {
  const { path, setting } = part;
  const fromFile = path.isWords ? setting.source?.followFile(setting) : undefined;
  return fromFile ? { path: { ...path, steps: path.steps.slice(0, -1) }, setting: fromFile } : part;
}
