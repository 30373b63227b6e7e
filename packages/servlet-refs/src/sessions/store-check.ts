import { setTimeout } from 'node:timers/promises';
import { outsideRequest } from '../context/storage.ts';
import { ServletRefsError } from '../errors.ts';
import { keyOf, newId } from './identity/ids.ts';
import { RECORD } from './names.ts';
import type { SessionSettings } from './options.ts';

const checked = new WeakSet<SessionSettings>();

/** Warns, once, of a store that was written before `load` took `renew`. It takes no request's time. */
export function checkPassiveLoads(settings: SessionSettings): void {
  if (checked.has(settings)) return;
  checked.add(settings);
  // An outage is reported by the requests that meet it.
  outsideRequest(() => tryPassiveLoad(settings)).catch(() => checked.delete(settings));
}

async function tryPassiveLoad({ store, warnOnce }: SessionSettings): Promise<void> {
  const [key, life] = [keyOf(`probe ${newId()}`), 600_000];
  const attributes = new Map([[RECORD, '=""']]);
  await store.create(key, { deadline: Date.now() + life, attributes }, life);
  if (!(await store.load(key, 1, { renew: false }))) return;
  await setTimeout(20);
  if (await store.remove(key)) return;
  const message =
    'sessions.passive has no effect, because the store restarts the idle time at every load. ' +
    'Make its load(key, idleTimeout, options) leave the expiry alone where options.renew is false.';
  warnOnce('passive', () => new ServletRefsError('SESSION_STORE_OUTDATED', message));
}
