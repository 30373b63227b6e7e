import { setImmediate, setTimeout } from 'node:timers';
import type { RequestContext } from '../../context/request-context.ts';
import { outsideRequest } from '../../context/storage.ts';

// A request without tasks finds out by itself that it is over. But until it is closed, a timer
// that it started, or its idle socket's, keeps it in memory. Closing a few at a time costs much
// less than a listener on each response.

const BATCH = 16;
const LONGEST_WAIT = 100;

let ended: RequestContext[] = [];
let isTimed = false;

/** Takes a request whose response has been ended. */
export function closeSoon(context: RequestContext): void {
  if (ended.push(context) === BATCH) outsideRequest(() => setImmediate(closeEnded));
  else if (!isTimed) startTimer();
}

function startTimer(): void {
  isTimed = true;
  const expire = (): void => {
    isTimed = false;
    closeEnded();
  };
  outsideRequest(() => setTimeout(expire, LONGEST_WAIT).unref());
}

function closeEnded(): void {
  const batch = ended;
  ended = [];
  for (const context of batch) if (context.phase !== 'closed') watch(context);
}

function watch(context: RequestContext): void {
  context.exchange.watch?.(() => void context.close());
}
