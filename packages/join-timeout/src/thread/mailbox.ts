import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { ballastFor } from '../memory/ballast.ts';

/** An open port is never collected, and neither is what waits on it. */
const unread = new FinalizationRegistry<MessagePort>((port) => port.close());

/** Long enough for any join that was pending to have returned. */
const WEIGH_AFTER_MS = 100;
const MOST_BALLAST_KB = 1024 * 1024;

/** A port whose messages stay encoded until somebody asks, as decoding takes time with their size. */
export class Mailbox<Message> {
  /** Counts for the unread messages with the garbage collector. */
  ballast: object | undefined;
  #port: MessagePort | undefined;

  constructor(port: MessagePort) {
    this.#port = port;
    unread.register(this, port, this);
  }

  /** Decodes the next message. It works on a thread that has been blocked, and has had no events. */
  take(): Message | undefined {
    return this.#port && (receiveMessageOnPort(this.#port)?.message as Message | undefined);
  }

  /** Says how much is waiting, so that results which nobody reads do not pile up. */
  weigh(kb: number): void {
    if (!this.#port || kb < 1024) return;
    const add = (): unknown =>
      this.#port && (this.ballast = ballastFor(Math.min(kb, MOST_BALLAST_KB) * 1024));
    setTimeout(add, WEIGH_AFTER_MS).unref();
  }

  close(): void {
    this.#port?.close();
    this.#port = this.ballast = undefined;
    unread.unregister(this);
  }
}
