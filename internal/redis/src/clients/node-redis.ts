import { type Driver, ignore, type Subscription } from './driver.ts';
import { slotOf } from './slot.ts';
import type { CommandClient, NodeRedis, ScriptClient } from './types.ts';

/** A Sentinel or cluster client: it manages its connections, one for subscriptions among them. */
interface Managed extends NodeRedis {
  readonly isOpen: boolean;
  unsubscribe(channel: string, listener: () => void): Promise<unknown>;
}

export interface Sentinel extends Managed {
  sendCommand(isReadonly: boolean, args: string[]): Promise<unknown>;
}

export interface Cluster extends Managed {
  /** Private, but the only place that has it. */
  readonly _options?: {
    readonly keyPrefix?: string | Buffer;
  };
  /** Private too: nothing public makes it look. */
  readonly _slots?: { rediscover?(first: undefined, except: Set<string>): Promise<void> };
  readonly slots: readonly ({ readonly master: { readonly address: string } } | undefined)[];
  nodeClient(node: object): CommandClient | Promise<CommandClient>;
}

/** All that a pool, or a wrapper with `eval` and `evalSha`, can do. */
export function scriptsOnly(client: ScriptClient, name: string): Driver {
  return {
    name,
    topology: 'single',
    state: () => (client.isReady === false ? 'down' : 'ready'),
    eval: (source, keys, args) => client.eval(source, { keys, arguments: args }),
    evalSha: (sha1, keys, args) => client.evalSha(sha1, { keys, arguments: args }),
  };
}

/** For a wrapper without `eval`. Plain commands get no key prefix. */
export function commandsOnly(client: CommandClient, name: string): Driver {
  const send = (...args: string[]): Promise<unknown> => client.sendCommand(args);
  return {
    name,
    topology: 'single',
    state: () => (client.isReady ? 'ready' : 'down'),
    eval: (source, keys, args) => send('EVAL', source, String(keys.length), ...keys, ...args),
    evalSha: (sha1, keys, args) => send('EVALSHA', sha1, String(keys.length), ...keys, ...args),
    primaryOf: () => ({ address: '', send }),
    follow: (channel, notify) => followOnCopy(client, channel, notify),
  };
}

export function single(client: ScriptClient & CommandClient): Driver {
  const name = 'a node-redis client';
  return { ...commandsOnly(client, name), ...scriptsOnly(client, name) };
}

export function sentinel(client: Sentinel): Driver {
  return {
    ...scriptsOnly(client, 'a node-redis Sentinel client'),
    topology: 'sentinel',
    // Not `isReady`: once it has given up looking for a primary, a command makes it look again.
    state: () => (client.isOpen ? 'ready' : 'down'),
    primaryOf: () => ({ address: '', send: (...args) => client.sendCommand(false, args) }),
    follow: (channel, notify) => followOnManaged(client, channel, notify),
  };
}

export function cluster(client: Cluster): Driver {
  // A client does not tell its version. This command came with 6.0.
  const isBefore6 = !('arGet' in client);
  return {
    ...scriptsOnly(client, 'a node-redis cluster client'),
    topology: 'cluster',
    caution: isBefore6
      ? 'The cluster client of node-redis 5 and earlier keeps calling a primary that has died, and does not find its successor. Upgrade "redis" to 6.'
      : undefined,
    state: () => (!client.isOpen ? 'down' : client.isReady === false ? 'connecting' : 'ready'),
    rediscover: isBefore6
      ? undefined
      : (silent) => void client._slots?.rediscover?.(undefined, silent).catch(ignore),
    primaryOf(key) {
      const node = client.slots[slotOf(client._options?.keyPrefix, key)]?.master;
      if (!node) throw new Error('no node serves the slot');
      return {
        address: node.address,
        send: async (...args) => (await client.nodeClient(node)).sendCommand(args),
      };
    },
    follow: (channel, notify) => followOnManaged(client, channel, notify),
  };
}

function followOnCopy(client: CommandClient, channel: string, notify: () => void): Subscription {
  const subscriber = client.duplicate();
  let isSubscribed = false;
  let isStopped = false;
  const disconnect = (): void => {
    if (subscriber.isOpen) subscriber.destroy();
  };
  // The client reconnects and subscribes again by itself.
  subscriber.on('error', ignore);
  subscriber.on('ready', () => {
    if (isStopped) return disconnect();
    if (isSubscribed) return notify();
    subscriber.subscribe(channel, notify).then(() => {
      isSubscribed = true;
      notify();
    }, ignore);
  });
  // Messages that came while the main connection was down could not be acted on.
  client.on('ready', notify);
  subscriber.unref();
  subscriber.connect().catch(ignore);
  return {
    stop() {
      isStopped = true;
      client.off('ready', notify);
      disconnect();
    },
  };
}

function followOnManaged(client: Managed, channel: string, notify: () => void): Subscription {
  let subscribing: Promise<void> | undefined;
  function repair(): void {
    if (subscribing || !client.isOpen || client.isReady === false) return;
    subscribing = client.subscribe(channel, notify).then(notify, () => (subscribing = undefined));
  }
  repair();
  return {
    repair,
    stop: () =>
      void subscribing
        ?.then(() => client.isOpen && client.unsubscribe(channel, notify))
        .catch(ignore),
  };
}
