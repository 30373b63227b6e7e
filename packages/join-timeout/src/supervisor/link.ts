import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Transferable,
} from 'node:worker_threads';
import { failure, type ThreadError } from '../errors.ts';
import { Control } from '../thread/control.ts';
import { context, currentControl, currentOwnerId } from '../thread/current.ts';
import { findingEnvironmentKeys } from '../thread/environment.ts';
import { patrol, whileBlocked } from '../time/sleep.ts';
import type { Family } from '../watch/family.ts';
import { familyOf } from '../watch/workers.ts';
import type { Question, Request, SupervisorData } from './messages.ts';
import { spawn } from './spawn.ts';

const START_LIMIT_MS = 30_000;

type Mourner = (why: () => ThreadError) => void;

interface Supervisor {
  readonly control: Control;
  readonly family: Family;
  readonly dueAt: number;
  readonly canBePinged: boolean;
  readonly mourners: Set<Mourner>;
  error?: unknown;
}

/** The living supervisor that this thread started, if it did. */
let supervisor: Supervisor | undefined;

/** Starts the supervisor, unless this thread already has one. It never keeps the process alive. */
export function connect(): void {
  checkSupervisor();
  if (context.link) return;
  const { port1, port2: link } = new MessageChannel();
  const canBePinged = ping(port1);
  const { port1: news, port2: newsPort } = new MessageChannel();
  const control = new Control();
  const workerData: SupervisorData = {
    ownerId: currentOwnerId,
    controlCells: currentControl.cells,
    link,
    supervisorCells: control.cells,
    newsPort,
    preloads: hasOnlyPreloads(process.execArgv) ? process.execArgv : undefined,
  };
  const options = {
    workerData,
    transferList: [link, newsPort],
    execArgv: workerData.preloads && [],
  };
  const worker = findingEnvironmentKeys(() => spawn('supervisor.js', options));
  const dueAt = performance.now() + START_LIMIT_MS;
  const started: Supervisor = {
    control,
    family: familyOf(worker),
    dueAt,
    canBePinged,
    mourners: new Set(),
  };
  started.family.listenTo(news);
  worker.on('error', (error) => (started.error = error));
  worker.on('exit', () => lose(started));
  worker.unref();
  supervisor = started;
  context.link = port1;
  whileBlocked(checkSupervisor);
  tellSupervisor({ type: 'inherited', keys: [...(context.environmentKeys?.keys() ?? [])] });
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
  const isOver = (): boolean =>
    context.link !== link || Boolean((answer = receiveMessageOnPort(link)));
  currentControl.bell.until(isOver, Infinity);
  return answer?.message;
}

/** A preloaded module can keep the supervisor from ever starting, so a blocked thread has a limit. */
export function awaitSupervisor(deadline: number): void {
  patrol();
  const awaited = supervisor;
  if (!awaited) return;
  const { control, dueAt } = awaited;
  const isOver = (): boolean => control.runningAs !== 0 || supervisor !== awaited;
  if (control.bell.until(isOver, Math.min(deadline, dueAt)) || deadline < dueAt) return;
  throw failure('SUPERVISOR_FAILED', [`did not start within ${START_LIMIT_MS / 1000} s`]);
}

/** Gives the function that cancels it. A `Thread` is never told, as it dies with its supervisor. */
export function whenSupervisorIsLost(mourner: Mourner): () => void {
  const mourners = supervisor?.mourners.add(mourner);
  return () => void mourners?.delete(mourner);
}

/** `postMessage` gives true while the other end is open, although Node does not promise that. */
function ping(link: MessagePort): boolean {
  return (link.postMessage({ type: 'ping' } satisfies Request) as unknown) === true;
}

/**
 * Finds a dead supervisor without its `exit` event. Its threads are gone by then, as Node closes the
 * ports of a worker only after the workers that it started.
 */
function checkSupervisor(): void {
  if (supervisor?.canBePinged && !ping(context.link!)) lose(supervisor);
}

function lose(lost: Supervisor): void {
  if (supervisor !== lost) return;
  supervisor = context.link = undefined;
  lost.family.bury();
  const why = (): ThreadError =>
    failure('SUPERVISOR_FAILED', ['has stopped'], { cause: lost.error });
  for (const mourner of lost.mourners) mourner(why);
  lost.control.bell.ring();
  currentControl.bell.ring();
}

/**
 * A preload such as tsx triples the time the supervisor takes to start, so it skips them and hands
 * them on. With other options in the list it must inherit them all: a worker refuses to be given some.
 */
function hasOnlyPreloads(args: string[]): boolean {
  return args.every((arg) => !arg.startsWith('-') || /^(-r$|--require\b|--import\b)/.test(arg));
}
