import { ballastFor } from '../memory/ballast.ts';
import { tellSupervisor } from '../supervisor/link.ts';
import { context, currentOwnerId, isThread, type OpenMonitor } from '../thread/current.ts';
import { ancestors, lineage, tell } from '../watch/news.ts';
import { Holds } from './holds.ts';
import type { SharedMonitor } from './shared-monitor.ts';

/** One monitor as this thread knows it. */
export interface Attachment extends OpenMonitor {
  readonly holds: Holds;
  readonly ballast: object;
  /** The public `Monitor` that stands for it. */
  monitor: WeakRef<object> | undefined;
}

/** This file makes every entry of the map. */
const attachments = context.monitors as Map<string, Attachment>;

/** The parent of a `Thread` is the supervisor, which has a line of its own. */
const audience = isThread ? ancestors : lineage;

/** Two copies of this package in one plain worker each count from 1. */
const COPY = Math.random();
const subject = (serial: number) => ({ ownerId: currentOwnerId, key: `${COPY}/${serial}` });

const unreachable = new FinalizationRegistry<Attachment>((attachment) => {
  const { id } = attachment.shared;
  if (attachments.get(id) !== attachment || attachment.monitor?.deref() || attachment.holds.any)
    return;
  attachments.delete(id);
  tellSupervisor({ type: 'detach', serial: attachment.serial });
  tell(audience, { type: 'detach', ...subject(attachment.serial) });
});

/**
 * Finds or makes this thread's record of a monitor. Those who would see the thread die are told now,
 * before any entry, so that they can free the monitor at no cost to entering.
 */
export function attach(shared: SharedMonitor): Attachment {
  const { id, buffer } = shared;
  let attachment = attachments.get(id);
  if (!attachment) {
    const serial = ++context.serial;
    tellSupervisor({ type: 'attach', serial, buffer });
    if (audience.length > 0) tell(audience, { type: 'attach', ...subject(serial), buffer });
    const ballast = ballastFor(buffer.byteLength);
    attachment = { shared, serial, holds: new Holds(shared, serial), ballast, monitor: undefined };
    attachments.set(id, attachment);
  }
  return attachment;
}

/** Keeps the record for as long as `monitor` is reachable or held. */
export function keepFor(attachment: Attachment, monitor: object): void {
  attachment.monitor = new WeakRef(monitor);
  unreachable.register(monitor, attachment);
}
