import { askSupervisor } from '../supervisor/link.ts';
import { context, currentControl, currentOwnerId, plainName } from '../thread/current.ts';
import { type Snapshot, takeSnapshot, type ThreadInfo } from './snapshot.ts';

export interface ThreadDump extends Snapshot {
  /** The dump as text, for a log. */
  toString(): string;
}

/**
 * Lists every live `Thread` and the thread that started the first of them, with what each holds and
 * waits for. It needs nothing from those threads, so it works while they are stuck.
 */
export function threadDump(): ThreadDump {
  const snapshot = (askSupervisor({ type: 'dump' }) as Snapshot | undefined) ?? snapshotOfSelf();
  return Object.defineProperty(snapshot, 'toString', { value: () => format(snapshot) });
}

function snapshotOfSelf(): Snapshot {
  const held = [...context.monitors.values()].filter(({ shared }) => shared.lock.owner !== 0);
  return takeSnapshot([
    {
      ownerId: currentOwnerId,
      name: plainName(currentOwnerId),
      control: currentControl,
      monitors: new Map(held.map(({ serial, shared }) => [serial, shared])),
      children: new Map(),
    },
  ]);
}

/** Also keeps a line break in a name from passing for a line of the dump. */
const quote = (name: string): string => JSON.stringify(name);

function format({ threads, deadlocks }: Snapshot): string {
  const cycles = deadlocks.map((names) => [...names, names[0]!].map(quote).join(' -> '));
  return [...threads.flatMap(formatThread), ...cycles.map((cycle) => `Deadlock: ${cycle}`)].join(
    '\n',
  );
}

function formatThread({ name, state, holds, waitsFor }: ThreadInfo): string[] {
  const lines = [
    `${quote(name)} ${state}`,
    ...holds.map((held) => `  holds monitor ${quote(held)}`),
  ];
  if (!waitsFor) return lines;
  const holder = waitsFor.heldBy === undefined ? '' : `, held by ${quote(waitsFor.heldBy)}`;
  return [...lines, `  waits for ${waitsFor.kind} ${quote(waitsFor.name)}${holder}`];
}
