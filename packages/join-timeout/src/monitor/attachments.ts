import { tellSupervisor } from '../supervisor/link.ts';
import { context } from '../thread/current.ts';
import { Holds } from './holds.ts';
import type { Monitor } from './monitor.ts';
import type { SharedMonitor } from './shared-monitor.ts';

/** One monitor as this thread knows it. */
export interface Attachment {
  readonly shared: SharedMonitor;
  readonly holds: Holds;
  readonly serial: number;
  monitor?: WeakRef<Monitor>;
}

const unreachable = new FinalizationRegistry<string>((id) => {
  const attachment = context.monitors.get(id);
  if (!attachment || attachment.monitor?.deref() || attachment.holds.any) return;
  context.monitors.delete(id);
  tellSupervisor({ type: 'detach', serial: attachment.serial });
});

/**
 * Finds or makes this thread's record of a monitor. The supervisor is told now, before any entry,
 * so that it can free the monitor if the thread dies, at no cost to entering.
 */
export function attach(shared: SharedMonitor): Attachment {
  let attachment = context.monitors.get(shared.id);
  if (!attachment) {
    const serial = ++context.serial;
    attachment = { shared, serial, holds: new Holds(shared.lock, shared.name, serial) };
    context.monitors.set(shared.id, attachment);
    tellSupervisor({ type: 'attach', serial, buffer: shared.buffer });
  }
  return attachment;
}

/** Keeps the record for as long as `monitor` is reachable or held. */
export function keepFor(attachment: Attachment, monitor: Monitor): void {
  attachment.monitor = new WeakRef(monitor);
  unreachable.register(monitor, attachment.shared.id);
}
