import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { failure, ThreadError } from '../errors.ts';
import { stackKb, withStackOf } from '../memory/stack.ts';
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import { connect, tellSupervisor, whenSupervisorIsLost } from '../supervisor/link.ts';
import type { Posted, StartRequest } from '../supervisor/messages.ts';
import { Control } from './control.ts';
import { context } from './current.ts';
import { captureEnvironment } from './environment.ts';
import { Mailbox } from './mailbox.ts';
import { type ThreadOptions, toVariables } from './options.ts';
import { type PackedError, unpackError } from './packed-error.ts';
import { notCloneable } from './transfer.ts';

/** Well within the stack of the supervisor, which has to read the environment data and post it on. */
const SUPERVISOR_READS_KB = 1500;

/** The one run of a `Thread`, on the starter's side: its start, and what it leaves behind. */
export class Run {
  readonly control: Control = new Control();
  /** The starter's number for the thread. */
  readonly serial: number = ++context.serial;
  readonly #name: string;
  #posted: Mailbox<Posted> | undefined;
  #crash: Mailbox<PackedError> | undefined;
  #whyOrphaned: (() => Error) | undefined;
  #result: { value: unknown } | { unreadable: Error } | undefined;
  #error: Error | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  start(url: string, monitor: SharedArrayBuffer, options: ThreadOptions): void {
    const { data, transferList = [], daemon, resourceLimits, execArgv } = options;
    const variables = toVariables(options.env);
    this.#copying('environment data', connect);
    const [values, life, crash] = [
      new MessageChannel(),
      new MessageChannel(),
      new MessageChannel(),
    ];
    const request: StartRequest = {
      type: 'start',
      serial: this.serial,
      job: { url, name: this.#name, port: values.port2, monitor, starterStackKb: stackKb },
      controlCells: this.control.cells,
      lifePort: life.port2,
      crashPort: crash.port2,
      environment: captureEnvironment(variables),
      resourceLimits,
      execArgv,
    };
    // Set first, because once the supervisor is told, the state is the thread's to write.
    this.control.state = 'RUNNABLE';
    try {
      // Tried first, as posting the data gives its buffers away.
      const { data: environmentData } = request.environment;
      if (environmentData.size > 0) {
        const trial = (): unknown => structuredClone(environmentData);
        this.#copying('environment data', () => withStackOf(SUPERVISOR_READS_KB, trial));
      }
      this.#copying('data', () => values.port1.postMessage(data, transferList), transferList);
      this.#copying('data', () => tellSupervisor(request, [values.port2, life.port2, crash.port2]));
    } catch (error) {
      this.control.state = 'NEW';
      for (const { port1 } of [values, life, crash]) port1.close();
      throw error;
    }
    this.#posted = new Mailbox(values.port1);
    this.#crash = new Mailbox(crash.port1);
    this.#follow(life.port1, monitor, daemon);
  }

  get result(): unknown {
    if (this.control.verdict !== 'returned') return undefined;
    try {
      this.#result ??= {
        value: (this.#posted?.take() as { result?: unknown } | undefined)?.result,
      };
    } catch (cause) {
      // The thread made sure that it can be read, but not with most of the stack in use.
      this.#result = { unreadable: failure('NOT_CLONEABLE', ['result', this.#name], { cause }) };
    }
    this.#closeMailboxes();
    if ('unreadable' in this.#result) throw this.#result.unreadable;
    return this.#result.value;
  }

  get error(): Error | undefined {
    const { verdict } = this.control;
    if (!verdict || verdict === 'returned') return undefined;
    this.#error ??= this.#readError();
    this.#closeMailboxes();
    return this.#error;
  }

  #readError(): Error {
    if (this.control.verdict === 'terminated') return failure('THREAD_TERMINATED', [this.#name]);
    if (this.control.verdict === 'orphaned') return this.#whyOrphaned!();
    try {
      if (this.control.verdict === 'crashed') return unpackError(this.#crash!.take()!);
      for (;;) {
        const posted = this.#posted!.take()!;
        if ('error' in posted) return unpackError(posted.error);
      }
    } catch (cause) {
      return failure('NOT_CLONEABLE', ['error', this.#name], { cause });
    }
  }

  #follow(life: MessagePort, monitor: SharedArrayBuffer, daemon: boolean | undefined): void {
    const { control } = this;
    const forget = whenSupervisorIsLost((why) => {
      if (!control.verdict) {
        this.#whyOrphaned = why;
        control.markEnded(control.verdictByReport ?? 'orphaned');
      }
      // The supervisor may have died before it rang. A `javaJoin` of this thread needs it at once.
      control.bell.ring();
      const shared = new SharedMonitor(monitor);
      shared.waitSet.notifyAll();
      void shared.notifyJoiners();
    });
    life.once('close', () => {
      const { verdict } = control;
      // Without one, the port was closed by the supervisor's death.
      if (!verdict) return;
      forget();
      if (verdict === 'returned' || verdict === 'threw') this.#posted?.weigh(control.reportKb);
      else this.#posted?.close();
    });
    // This port is what keeps the process alive while the thread runs.
    if (!daemon) life.ref();
  }

  #closeMailboxes(): void {
    this.#posted?.close();
    this.#crash?.close();
  }

  #copying(what: string, copy: () => void, transferList?: unknown): void {
    try {
      copy();
    } catch (cause) {
      const isCopy =
        what === 'data' ||
        (cause as Error).name === 'DataCloneError' ||
        (cause as Error).name === 'RangeError';
      if (!isCopy || cause instanceof ThreadError) throw cause;
      throw notCloneable(what, this.#name, cause, transferList);
    }
  }
}
