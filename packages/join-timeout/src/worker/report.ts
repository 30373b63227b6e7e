import type { Transferable } from 'node:worker_threads';
import { withStackOf } from '../memory/stack.ts';
import type { Job, Posted } from '../supervisor/messages.ts';
import type { Report } from '../thread/control.ts';
import { currentControl } from '../thread/current.ts';
import { packError } from '../thread/packed-error.ts';
import { notCloneable } from '../thread/transfer.ts';

/** Reading a nested value takes up to twice the stack that posting it does. */
const SURELY_READABLE = 0.4;

/** Left for the code that asks for the result. */
const READER_KB = 24;

function memoryKb(): number {
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1024;
}

/**
 * Posts a thread's result or error to its starter. A join reads neither, so whatever could go wrong
 * in reading must be found here, while it can still decide the outcome.
 */
export class Reporter {
  readonly #job: Job;
  readonly #kbAtStart = memoryKb();

  constructor(job: Job) {
    this.#job = job;
  }

  result(result: unknown, transferList: Transferable[]): void {
    if (currentControl.report) return;
    try {
      if (result !== undefined) this.#postReadable({ result }, transferList);
    } catch (cause) {
      throw notCloneable('result', this.#job.name, cause, transferList);
    }
    this.#mark('result');
  }

  /** Only the first error counts. */
  error(thrown: unknown): void {
    if (currentControl.report === 'error') return;
    const posted: Posted = { error: packError(thrown, this.#job.starterStackKb) };
    this.#job.port.postMessage(posted);
    this.#mark('error');
  }

  /** A worker has a larger stack than the main thread, and can send what is too deep to read. */
  #postReadable(posted: { result: unknown }, transfer: Transferable[]): void {
    const { port, starterStackKb } = this.#job;
    if (isFlat(posted.result)) return port.postMessage(posted, transfer);
    try {
      withStackOf(starterStackKb * SURELY_READABLE, () => port.postMessage(posted, transfer));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const trial = withStackOf(starterStackKb - READER_KB, () =>
        structuredClone({ posted, transfer }, { transfer }),
      );
      port.postMessage(trial.posted, trial.transfer);
    }
  }

  #mark(report: Report): void {
    currentControl.markReported(report, Math.max(0, memoryKb() - this.#kbAtStart));
  }
}

function isFlat(value: unknown): boolean {
  return Object(value) !== value || ArrayBuffer.isView(value);
}
