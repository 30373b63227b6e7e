import { outsideRequest } from '../context/storage.ts';
import { SessionDestroyed } from './events.ts';
import { keepList } from './identity/handles.ts';
import { RECORD } from './names.ts';
import type { SessionSettings } from './options.ts';

/** Follows the sessions that the store drops by itself, if it tells. Returns how to stop. */
export function followDropped(
  { store, idleTimeout, report }: SessionSettings,
  fire: (event: SessionDestroyed) => void,
): (() => void) | undefined {
  // A store drops sessions in the course of other users' requests, which observers must not see.
  return store.onDropped?.((session, reason) =>
    outsideRequest(() => {
      if (!session.attributes.has(RECORD)) fire(new SessionDestroyed(reason, session.attributes));
      else if (reason === 'evicted') keepList(store, session, idleTimeout).catch(report);
    }),
  );
}
