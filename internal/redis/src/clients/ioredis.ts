import { type Driver, ignore, type Primary, type Subscription } from './driver.ts';
import { slotOf } from './slot.ts';
import type { Ioredis } from './types.ts';

export interface Client extends Ioredis {
  readonly isCluster?: boolean;
  readonly options: {
    readonly host?: string;
    readonly port?: number;
    readonly keyPrefix?: string | Buffer;
    readonly sentinels?: unknown;
    readonly role?: string;
    readonly failoverDetector?: boolean;
  };
  call(command: string, ...args: string[]): Promise<unknown>;
  connect(): Promise<unknown>;
  disconnect(): void;
  duplicate(): Client;
  subscribe(channel: string): Promise<unknown>;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
}

interface Cluster extends Client {
  /** The addresses that serve each slot, the primary first. */
  readonly slots: readonly (readonly string[] | undefined)[];
  nodes(): Client[];
  refreshSlotsCache(): void;
}

const NAMES = {
  single: 'an ioredis client',
  sentinel: 'an ioredis Sentinel client',
  cluster: 'an ioredis Cluster',
};

export function ioredis(client: Client): Driver {
  const { sentinels, failoverDetector } = client.options;
  const topology = client.isCluster ? 'cluster' : sentinels ? 'sentinel' : 'single';
  return {
    name: NAMES[topology],
    topology,
    caution:
      topology === 'sentinel' && !failoverDetector
        ? 'An ioredis Sentinel client without failoverDetector goes on writing to the old primary ' +
          'after a planned failover, and those writes are lost. Set failoverDetector: true.'
        : undefined,
    state() {
      const { status } = client;
      if (status === 'ready') return 'ready';
      // With `lazyConnect`, it is the first command that connects.
      if (status === 'wait') client.connect().catch(ignore);
      const isBroken = status === 'reconnecting' || status === 'close';
      return status === 'end' || (isBroken && topology === 'single') ? 'down' : 'connecting';
    },
    eval: (source, keys, args) => client.eval(source, keys.length, ...keys, ...args),
    evalSha: (sha1, keys, args) => client.evalsha(sha1, keys.length, ...keys, ...args),
    primaryOf: (key) =>
      topology === 'cluster'
        ? primaryIn(client as Cluster, key)
        : { address: '', send: (...args) => client.call(...args) },
    // It gives up on a silent node by itself.
    rediscover: topology === 'cluster' ? () => (client as Cluster).refreshSlotsCache() : undefined,
    follow: (channel, notify) => follow(client, channel, notify),
  };
}

function primaryIn(cluster: Cluster, key: string): Primary {
  const address = cluster.slots[slotOf(cluster.options.keyPrefix, key)]?.[0];
  const node = cluster.nodes().find(({ options }) => `${options.host}:${options.port}` === address);
  if (!address || !node) throw new Error('no node serves the slot');
  return { address, send: (...args) => node.call(...args) };
}

/** The copy lives only while the client is connected, so closing the client lets the process end. */
function follow(client: Client, channel: string, notify: () => void): Subscription {
  let subscriber: Client | undefined;
  function drop(): void {
    subscriber?.disconnect();
    subscriber = undefined;
  }
  function open(): void {
    drop();
    const copy = (subscriber = client.duplicate());
    copy.on('error', ignore);
    copy.on('message', notify);
    copy.on('ready', () => void copy.subscribe(channel).then(notify, ignore));
    if (copy.status === 'wait') copy.connect().catch(ignore);
  }
  client.on('ready', open);
  client.on('close', drop);
  if (client.status === 'ready') open();
  return {
    stop() {
      client.off('ready', open);
      client.off('close', drop);
      drop();
    },
  };
}
