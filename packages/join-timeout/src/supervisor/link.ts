import {
  MessageChannel,
  receiveMessageOnPort,
  SHARE_ENV,
  type Transferable,
} from 'node:worker_threads';
import { failure, type ThreadError } from '../errors.ts';
import { Control } from '../thread/control.ts';
import { context, currentControl, currentOwnerId } from '../thread/current.ts';
import type { Question, Request, SupervisorData } from './messages.ts';
import { spawn } from './spawn.ts';

const START_LIMIT_MS = 30_000;

/** The supervisor that this thread started, if it did. */
let supervisor: { control: Control; dueAt: number; error?: unknown } | undefined;

/** Starts the supervisor, unless this thread already has one. It never keeps the process alive. */
export function connect(): void {
  if (context.link) return;
  const { port1, port2: link } = new MessageChannel();
  const control = new Control();
  const workerData: SupervisorData = {
    ownerId: currentOwnerId,
    controlCells: currentControl.cells,
    link,
    supervisorCells: control.cells,
    preloads: hasOnlyPreloads(process.execArgv) ? process.execArgv : undefined,
  };
  const worker = spawn('supervisor.js', {
    workerData,
    transferList: [link],
    // So that each thread starts from the environment of the moment.
    env: SHARE_ENV,
    execArgv: workerData.preloads && [],
  });
  const started: typeof supervisor = { control, dueAt: performance.now() + START_LIMIT_MS };
  worker.on('error', (error) => (started.error = error));
  worker.on('exit', () => (context.link = undefined));
  worker.unref();
  supervisor = started;
  context.link = port1;
  for (const { serial, shared } of context.monitors.values()) {
    tellSupervisor({ type: 'attach', serial, buffer: shared.buffer });
  }
}

/** Does nothing while there is no supervisor. */
export function tellSupervisor(request: Request, transferList?: readonly Transferable[]): void {
  context.link?.postMessage(request, transferList);
}

/** Blocks for the answer, so that it serves a thread that is about to block again. */
export function askSupervisor(question: Question): unknown {
  const { link } = context;
  if (!link) return undefined;
  awaitSupervisor(Infinity);
  tellSupervisor(question);
  let answer: { message: unknown } | undefined;
  currentControl.bell.until(() => Boolean((answer = receiveMessageOnPort(link))), Infinity);
  return answer?.message;
}

/** A blocked thread would never hear that the supervisor failed to start, so it is given a limit. */
export function awaitSupervisor(deadline: number): void {
  if (!supervisor) return;
  const { control, dueAt } = supervisor;
  const isUp = control.bell.until(() => control.runningAs !== 0, Math.min(deadline, dueAt));
  if (isUp || deadline < dueAt) return;
  throw supervisorFailure(`did not start within ${START_LIMIT_MS / 1000} s`);
}

export function supervisorFailure(reason: string): ThreadError {
  return failure('SUPERVISOR_FAILED', [reason], { cause: supervisor?.error });
}

/**
 * A preload such as tsx triples the time the supervisor takes to start, so it skips them and hands
 * them on. With other options in the list it must inherit them all: a worker refuses to be given some.
 */
function hasOnlyPreloads(args: string[]): boolean {
  return args.every((arg) => !arg.startsWith('-') || /^(-r$|--require\b|--import\b)/.test(arg));
}
