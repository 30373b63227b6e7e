import { messageOf, ParameterError } from '../errors.ts';

/** The part of a node-redis client that is used, so that its types are not needed to compile. */
export interface RedisClient {
  readonly isReady: boolean;
  sendCommand(args: string[], options?: { abortSignal?: AbortSignal }): Promise<unknown>;
  duplicate(): Subscriber;
  on(event: 'ready', listener: () => void): unknown;
  off(event: 'ready', listener: () => void): unknown;
}

interface Subscriber {
  readonly isOpen: boolean;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: () => void): Promise<unknown>;
  on(event: 'error' | 'ready', listener: () => void): unknown;
  unref(): void;
  destroy(): void;
}

export function unavailable(why: string): ParameterError {
  return new ParameterError(
    'OVERRIDES_UNAVAILABLE',
    `The overrides in Redis cannot be reached: ${why}. The last good values stay. Try again when it is back.`,
  );
}

/** Sends a command now or not at all: the client by itself would queue it until Redis is back. */
export async function send(client: RedisClient, args: string[], timeout: number): Promise<unknown> {
  if (!client.isReady) throw unavailable('the client is not connected');
  const abort = new AbortController();
  const expiry = Promise.withResolvers<never>();
  const timer = setTimeout(() => {
    // After a stall of this process, a reply may be waiting in the socket. Let it be read first.
    setImmediate(() => {
      expiry.reject(new Error(`no answer came within ${timeout} ms`));
      abort.abort();
    });
  }, timeout);
  try {
    return await Promise.race([
      client.sendCommand(args, { abortSignal: abort.signal }),
      expiry.promise,
    ]);
  } catch (error) {
    // Redis goes on to quote the arguments of a command that it does not know.
    throw unavailable(messageOf(error).replace(/, with args .*/s, ''));
  } finally {
    clearTimeout(timer);
  }
}

/** Calls `notify` for each message, and whenever some may have been missed. Returns how to stop. */
export function follow(client: RedisClient, channel: string, notify: () => void): () => void {
  const subscriber = client.duplicate();
  let isSubscribed = false;
  let isStopped = false;
  const disconnect = (): void => {
    if (subscriber.isOpen) subscriber.destroy();
  };
  // The client reconnects and subscribes again by itself, and the poll covers for it meanwhile.
  subscriber.on('error', () => {});
  subscriber.on('ready', () => {
    if (isStopped) return disconnect();
    if (isSubscribed) return notify();
    subscriber.subscribe(channel, notify).then(
      () => {
        isSubscribed = true;
        notify();
      },
      () => {},
    );
  });
  // Messages that came while the main connection was down could not be acted on.
  client.on('ready', notify);
  subscriber.unref();
  subscriber.connect().catch(() => {});
  return () => {
    isStopped = true;
    client.off('ready', notify);
    disconnect();
  };
}
