import { tellSupervisor } from '../supervisor/link.ts';
import { context, type OpenMonitor } from '../thread/current.ts';
import { Holds } from './holds.ts';
import type { SharedMonitor } from './shared-monitor.ts';

/** One monitor as this thread knows it. */
export interface Attachment extends OpenMonitor {
  readonly holds: Holds;
  /** The public `Monitor` that stands for it. */
  monitor?: WeakRef<object>;
}

/** This file makes every entry of the map. */
const attachments = context.monitors as Map<string, Attachment>;

const unreachable = new FinalizationRegistry<string>((id) => {
  const attachment = attachments.get(id);
  if (!attachment || attachment.monitor?.deref() || attachment.holds.any) return;
  attachments.delete(id);
  tellSupervisor({ type: 'detach', serial: attachment.serial });
});

/**
 * Finds or makes this thread's record of a monitor. The supervisor is told now, before any entry,
 * so that it can free the monitor if the thread dies, at no cost to entering.
 */
export function attach(shared: SharedMonitor): Attachment {
  let attachment = attachments.get(shared.id);
  if (!attachment) {
    const serial = ++context.serial;
    attachment = { shared, serial, holds: new Holds(shared.lock, shared.name, serial) };
    attachments.set(shared.id, attachment);
    tellSupervisor({ type: 'attach', serial, buffer: shared.buffer });
  }
  return attachment;
}

/** Keeps the record for as long as `monitor` is reachable or held. */
export function keepFor(attachment: Attachment, monitor: object): void {
  attachment.monitor = new WeakRef(monitor);
  unreachable.register(monitor, attachment.shared.id);
}
