/** One kind of client. A driver owns that client's quirks, and the rest of the layer knows none. */
export interface Driver {
  /** For messages: "an ioredis Cluster". */
  readonly name: string;
  readonly topology: 'single' | 'sentinel' | 'cluster';
  /** Why it may not get through a failover, and the cure. */
  readonly caution?: string | undefined;
  /** `connecting` is worth waiting for, and `down` is not. */
  state(): 'ready' | 'connecting' | 'down';
  /** The client puts its own key prefix before `keys`. */
  eval(source: string, keys: string[], args: string[]): Promise<unknown>;
  evalSha(sha1: string, keys: string[], args: string[]): Promise<unknown>;
  /** Absent if the client cannot be told which connection to use. */
  readonly primaryOf?: (key: string) => Primary;
  /** Makes a cluster client ask which nodes serve which slots, though not at these addresses. */
  readonly rediscover?: ((silent: Set<string>) => void) | undefined;
  /** Calls `notify` for each message, and whenever some may have been missed. */
  readonly follow?: (channel: string, notify: () => void) => Subscription;
}

/** The server that takes the writes to a key. */
export interface Primary {
  /** Tells apart the primaries of a cluster. */
  readonly address: string;
  send(command: string, ...args: string[]): Promise<unknown>;
}

export interface Subscription {
  /** Tries again, if subscribing failed and the client will not do so by itself. */
  repair?(): void;
  stop(): void;
}

export function ignore(): void {}
