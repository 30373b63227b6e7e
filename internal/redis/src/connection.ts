import { randomBytes } from 'node:crypto';
import type { Driver } from './clients/driver.ts';
import { isScriptUnknown, mayPass, presentable, Setback } from './failures.ts';
import { Lookout } from './lookout.ts';
import { Replicas } from './replicas.ts';
import { type Effect, listIn, plainScript, type Script } from './script.ts';
import { ServerClock } from './server-clock.ts';

export interface ConnectionOptions {
  /** Milliseconds for a call, with all its attempts. */
  readonly timeout: number;
  /** How many replicas a primary has, if a change is to wait for them. */
  readonly replicas?: number | undefined;
  /** Sends each script whole, for a user who may not run EVALSHA. */
  readonly sendSource?: boolean;
}

/** What makes the copies of a change one change. */
export interface Ticket {
  readonly number: number;
  /** By this process's clock. The timeout runs from then. */
  readonly issuedAt: number;
}

interface Call {
  readonly script: Script;
  readonly keys: string[];
  readonly args: string[];
  /** For a change: the same in every attempt. */
  readonly ticket: Ticket | undefined;
  /** What the latest attempt did. */
  effect: Effect;
}

/** The longest delay of a timer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const NOTHING = plainScript(' return {}');
const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 100;

/**
 * Runs scripts on a user's client. A call is answered or fails within the timeout, and is tried
 * again meanwhile if a failover is in the way. A change is applied at most once.
 */
export class Connection {
  readonly #driver: Driver;
  readonly #timeout: number;
  readonly #sendSource: boolean;
  readonly #replicas: Replicas | undefined;
  readonly #lookout: Lookout | undefined;
  readonly #clock = new ServerClock();
  readonly #sender = randomBytes(6).toString('base64url');
  /** The numbers of the changes that are under way, the oldest first. */
  readonly #unsettled = new Set<number>();
  #count = 0;

  constructor(driver: Driver, { timeout, replicas, sendSource = false }: ConnectionOptions) {
    this.#driver = driver;
    this.#timeout = Math.min(timeout, LONGEST_TIMEOUT);
    this.#sendSource = sendSource;
    this.#replicas = replicas ? new Replicas(driver, replicas, timeout) : undefined;
    this.#lookout = driver.rediscover && new Lookout(driver, timeout);
  }

  /** Gives the script's own values as text, whatever types the client maps replies to. */
  run(script: Script, keys: string[], args: string[], shared?: Ticket): Promise<string[]> {
    const own = script.isChange && !shared ? this.#issue() : undefined;
    const call: Call = { script, keys, args, ticket: shared ?? own, effect: 'none' };
    return this.#persist(
      keys[0]!,
      call.ticket && this.#replicas ? () => this.#replicate(call) : () => this.#send(call),
      shared ? Math.max(1, shared.issuedAt + this.#timeout - performance.now()) : this.#timeout,
      own,
    );
  }

  /** The runs that are given this ticket change each key once between them, and share one timeout. */
  async withTicket(work: (ticket: Ticket) => Promise<unknown>): Promise<void> {
    const ticket = this.#issue();
    try {
      await work(ticket);
    } finally {
      this.#unsettled.delete(ticket.number);
    }
  }

  /** Asks the key's server for its time, where no recent reply may have told it. */
  readClock(key: string): Promise<unknown> {
    // Only a command with a key makes a cluster client look for a primary that has changed.
    if (this.#driver.topology === 'cluster') return this.run(NOTHING, [key], []);
    return this.#persist(
      key,
      async () => {
        const sentAt = performance.now();
        const [seconds, micros] = (await this.#driver.primaryOf!(key).send('TIME')) as unknown[];
        this.#clock.learn(millisecondsOf(seconds, micros), sentAt);
      },
      this.#timeout,
    );
  }

  #issue(): Ticket {
    this.#unsettled.add(++this.#count);
    return { number: this.#count, issuedAt: performance.now() };
  }

  #persist<T>(key: string, attempt: () => Promise<T>, timeLeft: number, own?: Ticket): Promise<T> {
    const driver = this.#driver;
    return new Promise((resolve, reject) => {
      let isOver = false;
      let setback: unknown;
      let pause = FIRST_PAUSE;
      const end = (): void => {
        isOver = true;
        clearTimeout(timer);
        clearInterval(watch);
        if (own) this.#unsettled.delete(own.number);
      };
      const fail = (error: unknown): void => {
        end();
        reject(presentable(error, driver));
      };
      const expire = (): void => {
        if (isOver) return;
        const last = setback ? ` (${presentable(setback, driver).message})` : '';
        fail(new Error(`no answer came within ${this.#timeout} ms${last}`));
      };
      // After a stall of this process, a reply may be waiting in the socket. Let it be read first.
      const timer = setTimeout(() => setImmediate(expire), timeLeft);
      const watch = this.#lookout?.watch(key);
      const retry = (error: unknown): void => {
        if (isOver) return;
        if (!mayPass(error, driver)) return fail(error);
        setback = error;
        setTimeout(begin, pause);
        pause = Math.min(pause * 2, LONGEST_PAUSE);
      };
      const succeed = (value: T): void => {
        end();
        resolve(value);
      };
      const begin = (): void => {
        if (isOver) return;
        try {
          // A client that is not connected would queue the command, with no bound on their number.
          const state = driver.state();
          if (state === 'ready') attempt().then(succeed, retry);
          else (state === 'down' ? fail : retry)(new Setback('the client is not connected'));
        } catch (error) {
          retry(error);
        }
      };
      begin();
    });
  }

  #send(call: Call, sendSource = this.#sendSource): Promise<string[]> {
    const { script, keys, ticket } = call;
    const args = ticket ? [...call.args, this.#textOf(ticket)] : call.args;
    const sentAt = performance.now();
    const read = (reply: unknown): string[] => {
      const values = listIn(reply);
      const micros = values.pop();
      this.#clock.learn(millisecondsOf(values.pop(), micros), sentAt);
      call.effect = values.pop() as Effect;
      // If there is time left, the estimate of the server's clock was wrong, and is now mended.
      if (call.effect === 'late') throw new Setback('the write came too late, and was not applied');
      return values;
    };
    if (sendSource) return this.#driver.eval(script.source, keys, args).then(read);
    return this.#driver.evalSha(script.sha1, keys, args).then(read, (error: unknown) => {
      if (isScriptUnknown(error)) return this.#send(call, true);
      throw error;
    });
  }

  #textOf({ number, issuedAt }: Ticket): string {
    // A change expires before its caller gives up.
    const deadline = issuedAt + this.#timeout * 0.9;
    const oldest = Math.min(number, this.#unsettled.values().next().value ?? number);
    return `${this.#sender} ${number} ${oldest} ${this.#clock.at(deadline)},`;
  }

  /**
   * A client may send WAIT to a new primary that never had the change. So the change is sent once
   * more afterwards: only a primary that knows it as a repeat ends the call.
   */
  async #replicate(call: Call): Promise<string[]> {
    const values = await this.#send(call);
    if (call.effect === 'none') return values;
    await this.#replicas!.catchUp(call.keys[0]!);
    const again = await this.#send(call);
    if (call.effect === 'applied') throw new Setback('the primary changed during the write');
    return again;
  }
}

/** From the two parts of Redis's TIME. */
function millisecondsOf(seconds: unknown, micros: unknown): number {
  return Number(seconds) * 1000 + Math.floor(Number(micros) / 1000);
}
