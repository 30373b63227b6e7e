// A worker cannot clean up after its own death, and takes every worker below it along. So it tells
// the parent of each worker above it, in advance, what there would be to clean up.
import {
  BroadcastChannel,
  getEnvironmentData,
  isMainThread,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
} from 'node:worker_threads';
import { currentOwnerId } from '../thread/current.ts';
import { whileBlocked } from '../time/sleep.ts';

export type News =
  | { type: 'born'; ownerId: number; name: string }
  | { type: 'gone'; ownerId: number }
  | { type: 'attach'; ownerId: number; key: string; buffer: SharedArrayBuffer }
  | { type: 'detach'; ownerId: number; key: string };

export type Channel = BroadcastChannel | MessagePort;

/** Environment data reaches a worker whoever starts it, a pool included. */
export const LINEAGE_KEY = '@injectpoint/join-timeout/lineage';

const inherited = (getEnvironmentData(LINEAGE_KEY) ?? []) as number[];

/** The workers above this thread. The main thread is not one: nothing outlives it. */
export const ancestors: readonly number[] = inherited.filter((id) => id !== currentOwnerId);

/** Those, and this thread if it is a worker. */
export const lineage: readonly number[] = isMainThread ? [] : [...ancestors, currentOwnerId];

if (!isMainThread) setEnvironmentData(LINEAGE_KEY, lineage);

/** The channel for news of one worker and all below it. It never keeps a thread alive. */
export function openChannel(ownerId: number, hear: (news: News) => void): BroadcastChannel {
  const channel = new BroadcastChannel(`@injectpoint/join-timeout/1/${ownerId}`);
  channel.onmessage = (event) => hear((event as { data: News }).data);
  channel.unref();
  return channel;
}

/** Takes what has been sent so far, without a turn of the event loop. */
export function drain(channel: Channel, hear: (news: News) => void): void {
  for (let next; (next = receiveMessageOnPort(channel as MessagePort));) hear(next.message as News);
}

const outlets = new Map<number, Channel>();
const ignore = (): void => {};

/** Whoever sends on a channel also receives, and an unread message would keep its buffer. */
function discardEchoes(): void {
  for (const outlet of outlets.values()) drain(outlet, ignore);
}

/** For a worker whose parent gave it a port. To hear a broadcast, Node first loads all of `fetch`. */
export function tellParentThrough(port: MessagePort): void {
  outlets.set(currentOwnerId, port);
}

/** Tells the parents of the workers in `audience`. */
export function tell(audience: readonly number[], news: News): void {
  for (const ownerId of audience) {
    if (!outlets.has(ownerId)) outlets.set(ownerId, openChannel(ownerId, ignore));
    outlets.get(ownerId)!.postMessage(news);
    whileBlocked(discardEchoes);
  }
  discardEchoes();
}
