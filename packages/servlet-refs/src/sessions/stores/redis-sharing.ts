import { setImmediate } from 'node:timers';
import { type Connection, isFromServer, type Script, type Ticket } from '@injectpoint/redis-layer';
import { outsideRequest } from '../../context/storage.ts';

/** A script that takes any number of keys. */
export interface Command<Input, Result> {
  readonly script: Script;
  readonly canShare: (one: Input, other: Input) => boolean;
  readonly argsOf: (inputs: readonly Input[]) => string[];
  /** For one key. */
  readonly resultIn: (reply: string[]) => Result;
  /** For several, with `undefined` where no session was found. */
  readonly resultsIn: (reply: string[]) => (Result | undefined)[];
  readonly isFound: (result: Result) => boolean;
}

interface Waiting<Input, Result> {
  readonly key: string;
  readonly input: Input;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** Keeps one command short, because Redis does nothing else meanwhile. */
const MAX_KEYS = 32;
/** How long to send calls one by one, after a server has shown that it needs that. */
const DISTRUST = 60_000;

/** Decides which of a store's calls wait for the end of the event loop's turn. */
export class Sharing {
  #atTurnEnd: (() => void)[] | undefined;
  #trustedFrom: number;

  constructor(isPossible: boolean) {
    this.#trustedFrom = isPossible ? 0 : Infinity;
  }

  /**
   * A turn's first call does not, so a quiet server adds no delay. It also makes node-redis plan a
   * write to its socket just after ours, which the others catch; they would otherwise lose a turn.
   */
  mayWait(): boolean {
    if (this.#atTurnEnd) return true;
    if (performance.now() < this.#trustedFrom) return false;
    const tasks = (this.#atTurnEnd = [] as (() => void)[]);
    const end = (): void => {
      this.#atTurnEnd = undefined;
      for (const task of tasks) task();
    };
    outsideRequest(() => setImmediate(end));
    return false;
  }

  /** Only after `mayWait` has said yes. */
  atTurnEnd(task: () => void): void {
    this.#atTurnEnd!.push(task);
  }

  suspend(): void {
    this.#trustedFrom = performance.now() + DISTRUST;
  }
}

/**
 * Sends the calls of one turn as one command, which costs this process and Redis much less than a
 * command each.
 *
 * What looks like one server may be a proxy before several, which refuses such a command or sends
 * it to the first key's server. So only a call that found its session is believed, and the rest are
 * sent again, one by one. A change keeps its ticket then, because the shared command may have
 * applied it before failing on another key.
 */
export class SharedCommand<Input, Result> {
  readonly #redis: Connection;
  readonly #sharing: Sharing;
  readonly #command: Command<Input, Result>;
  /** This turn's calls, and those that the last turn left to it. */
  readonly #groups: Waiting<Input, Result>[][] = [];
  #overflow: Waiting<Input, Result>[][] = [];
  /** The keys of the changes among them. */
  readonly #changedKeys = new Set<string>();

  constructor(redis: Connection, sharing: Sharing, command: Command<Input, Result>) {
    this.#redis = redis;
    this.#sharing = sharing;
    this.#command = command;
  }

  run(key: string, input: Input): Promise<Result> {
    if (!this.#sharing.mayWait()) return this.runAlone(key, input);
    return new Promise((resolve, reject) => {
      const { script, canShare } = this.#command;
      const call = { key, input, resolve, reject };
      const group = this.#groups.at(-1);
      if (!group) this.#sharing.atTurnEnd(() => this.#endTurn());
      if (group && group.length < MAX_KEYS && canShare(group[0]!.input, input)) group.push(call);
      else this.#groups.push([call]);
      if (script.isChange) this.#changedKeys.add(key);
    });
  }

  /** Call it before each use of a key. Then nothing overtakes a change, and no command has a key twice. */
  makeWayFor(key: string): void {
    if (this.#changedKeys.size === 0 || !this.#changedKeys.has(key)) return;
    this.#sendAll(this.#overflow);
    this.#sendAll(this.#groups);
  }

  runAlone(key: string, input: Input, ticket?: Ticket): Promise<Result> {
    const { script, argsOf, resultIn } = this.#command;
    return this.#redis.run(script, [key], argsOf([input]), ticket).then(resultIn);
  }

  /** Redis answers all that came together at once. Sent apart, it works on the rest while we use the first. */
  #endTurn(): void {
    const rest = this.#groups.splice(1);
    this.#sendAll(this.#groups);
    if (rest.length === 0) return;
    this.#overflow = rest;
    setImmediate(() => this.#sendAll(rest));
  }

  #sendAll(groups: Waiting<Input, Result>[][]): void {
    for (const group of groups.splice(0)) {
      if (this.#changedKeys.size > 0) for (const { key } of group) this.#changedKeys.delete(key);
      this.#send(group);
    }
  }

  #send(group: Waiting<Input, Result>[]): void {
    const { key, input, resolve, reject } = group[0]!;
    if (group.length === 1) this.runAlone(key, input).then(resolve, reject);
    else if (!this.#command.script.isChange) void this.#runTogether(group);
    else void this.#redis.withTicket((ticket) => this.#runTogether(group, ticket));
  }

  async #runTogether(group: Waiting<Input, Result>[], ticket?: Ticket): Promise<void> {
    const { script, argsOf, resultsIn } = this.#command;
    let results: (Result | undefined)[] = [];
    try {
      const keys = group.map(({ key }) => key);
      const args = argsOf(group.map(({ input }) => input));
      results = resultsIn(await this.#redis.run(script, keys, args, ticket));
    } catch (error) {
      // Asking again after a timeout would double it.
      if (!isFromServer(error)) return group.forEach(({ reject }) => reject(error));
    }
    const doubtful: Waiting<Input, Result>[] = [];
    group.forEach((call, at) => {
      const result = results[at];
      if (result === undefined) doubtful.push(call);
      else call.resolve(result);
    });
    if (doubtful.length > 0) await this.#recheck(doubtful, ticket);
  }

  async #recheck(calls: Waiting<Input, Result>[], ticket?: Ticket): Promise<void> {
    const runs = calls.map(({ key, input }) => this.runAlone(key, input, ticket));
    // Where one fails by itself too, as a damaged session does, sharing was not the trouble.
    const results = await Promise.all(runs).catch(() => []);
    if (results.some(this.#command.isFound)) this.#sharing.suspend();
    await Promise.all(calls.map(({ resolve, reject }, at) => runs[at]!.then(resolve, reject)));
  }
}
