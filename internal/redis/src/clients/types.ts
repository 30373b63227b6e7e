// These reach the published types, which must compile with neither client installed.

/** A node-redis client of any kind, or a wrapper of one that runs scripts. */
export interface ScriptClient {
  readonly isReady?: boolean;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  evalSha(sha1: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/** What `createClient`, `createSentinel` and `createCluster` of node-redis give. */
export interface NodeRedis extends ScriptClient {
  subscribe(channel: string, listener: () => void): Promise<unknown>;
}

/** A wrapper of node-redis's `createClient` that sends plain commands. */
export interface CommandClient {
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

/** A `Redis` or a `Cluster` of ioredis. */
export interface Ioredis {
  readonly status: string;
  eval(script: string, keyCount: number, ...args: string[]): Promise<unknown>;
  evalsha(sha1: string, keyCount: number, ...args: string[]): Promise<unknown>;
}
