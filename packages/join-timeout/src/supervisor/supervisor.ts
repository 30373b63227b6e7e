// The entry of the one worker that starts every `Thread`. A blocked thread gets no `error` or `exit`
// event, and a dying worker may run no code at all. This worker never blocks, so it sees each death
// and writes it to shared memory, where a blocked thread can see it too.
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Worker,
  workerData,
} from 'node:worker_threads';
import { type ObservedThread, takeSnapshot } from '../dump/snapshot.ts';
import { failure } from '../errors.ts';
import { keep, type KeptBuffer } from '../memory/ballast.ts';
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import { Control, type Verdict } from '../thread/control.ts';
import { createContext, currentOwnerId, ownerIdOf, plainName } from '../thread/current.ts';
import { putOn } from '../thread/environment.ts';
import { packError } from '../thread/packed-error.ts';
import { tellParentThrough } from '../watch/news.ts';
import { familyOf } from '../watch/workers.ts';
import type { Request, RunnerData, StartRequest, SupervisorData } from './messages.ts';
import { spawn } from './spawn.ts';

interface Member extends ObservedThread {
  readonly link: MessagePort;
  readonly monitors: Map<number, KeptBuffer>;
  readonly children: Map<number, Member>;
  /** The rest is for a `Thread`, and not for the thread that started the supervisor. */
  worker?: Worker;
  end?: (exitCode: number) => void;
  isTerminated?: boolean;
  /** Node crashes if a port is read during its own `close` event. */
  isLinkClosed?: boolean;
  lastTurn?: NodeJS.Timeout;
}

/** How long the callbacks that a thread left due may run after its function has returned. */
const LAST_TURN_MS = 500;

const root = workerData as SupervisorData;
const members = new Map<number, Member>();

/** The keys of the environment data that this worker has now. */
let environmentKeys: unknown[] = [];

function admit(ownerId: number, name: string, control: Control, link: MessagePort): Member {
  const member: Member = { ownerId, name, control, link, monitors: new Map(), children: new Map() };
  members.set(ownerId, member);
  link.on('message', (request: Request) => handle(member, request));
  link.on('close', () => (member.isLinkClosed = true));
  return member;
}

/** Handles what a thread has sent so far. Messages on different ports arrive in no fixed order. */
function catchUp(member: Member): void {
  for (let next; !member.isLinkClosed && (next = receiveMessageOnPort(member.link));)
    handle(member, next.message as Request);
}

function handle(sender: Member, request: Request): void {
  switch (request.type) {
    case 'attach':
      return void sender.monitors.set(request.serial, keep(request.buffer));
    case 'detach':
      return void sender.monitors.delete(request.serial);
    case 'inherited':
      environmentKeys = request.keys;
      return;
    case 'start':
      return start(sender, request);
    case 'interrupt':
      return rouse(sender.children.get(request.serial));
    case 'terminate':
      return terminate(sender.children.get(request.serial));
    case 'returned':
      return limitLastTurn(sender);
    case 'exiting':
      clearTimeout(sender.lastTurn);
      delete sender.lastTurn;
      return;
    case 'exited':
      return sender.end?.(request.code);
    case 'name':
      return answer(sender, members.get(request.ownerId)?.name);
    case 'dump':
      members.forEach(catchUp);
      return answer(sender, takeSnapshot([...members.values()]));
    case 'ping':
      return;
  }
}

function answer(asker: Member, message: unknown): void {
  asker.link.postMessage(message);
  asker.control.bell.ring();
}

function start(starter: Member, request: StartRequest): void {
  const { job, serial, lifePort, crashPort } = request;
  const control = new Control(request.controlCells);
  const { port1: link, port2: threadLink } = new MessageChannel();

  const announce = (verdict: Verdict, crash?: unknown): void => {
    // Sent first, so that whoever sees the thread ended can read how.
    if (verdict === 'crashed') crashPort.postMessage(packError(crash, job.starterStackKb));
    control.markEnded(verdict);
    void new SharedMonitor(job.monitor).notifyJoiners();
    starter.control.bell.ring();
    for (const port of [link, lifePort, crashPort]) port.close();
  };

  let worker: Worker;
  try {
    worker = spawnRunner(request, control, threadLink);
  } catch (error) {
    return announce('crashed', error);
  }
  const member = admit(ownerIdOf(worker.threadId), job.name, control, link);
  const family = familyOf(worker);
  family.introduce(member.ownerId, job.name);
  starter.children.set(serial, member);

  let crash: { error: unknown } | undefined;
  member.worker = worker;
  member.end = (exitCode) => {
    delete member.end;
    bury(member);
    starter.children.delete(serial);
    const reported = control.verdictByReport;
    if (crash && reported !== 'threw') announce('crashed', crash.error);
    else if (reported) announce(reported);
    else if (member.isTerminated) announce('terminated');
    else announce('crashed', failure('THREAD_EXITED', [job.name, exitCode]));
  };
  worker.on('error', (error) => (crash ??= { error }));
  const afterDeath = (exitCode: number): void => {
    // The family last: it tells the threads above that nothing of this one is left to clean up.
    bury(member);
    family.bury();
    member.end?.(exitCode);
  };
  worker.prependListener('exit', afterDeath);
  // Node closes the ports of a terminated worker before it waits for its pending requests.
  link.on('close', () => member.isTerminated && member.end && afterDeath(1));
}

function spawnRunner(request: StartRequest, control: Control, link: MessagePort): Worker {
  const { job, environment, resourceLimits, execArgv = root.preloads } = request;
  const env = putOn(environment, environmentKeys);
  environmentKeys = [...environment.data.keys()];
  const joinTimeoutContext = createContext(control, link);
  return spawn('runner.js', {
    name: job.name,
    workerData: { job, environmentKeys, joinTimeoutContext } satisfies RunnerData,
    transferList: [link, job.port],
    env,
    resourceLimits,
    execArgv,
  });
}

/** Wakes a thread from `Monitor.wait`. Its interrupter may not have the monitor that it waits on. */
function rouse(member: Member | undefined): void {
  if (!member) return;
  // Read first: the thread attached its target before it parked, so catching up then finds it.
  const { target } = member.control;
  catchUp(member);
  const buffer = member.monitors.get(target)?.buffer;
  if (buffer) new SharedMonitor(buffer).waitSet.rouse();
}

/** A thread whose function has returned has finished, even if a callback that it left never ends. */
function limitLastTurn(member: Member): void {
  member.lastTurn = setTimeout(() => {
    catchUp(member);
    if (member.lastTurn) terminate(member);
  }, LAST_TURN_MS);
}

function terminate(member: Member | undefined): void {
  if (!member) return;
  member.isTerminated = true;
  void member.worker?.terminate();
}

function bury(member: Member): void {
  catchUp(member);
  clearTimeout(member.lastTurn);
  members.delete(member.ownerId);
  for (const { buffer } of member.monitors.values())
    new SharedMonitor(buffer).cleanUpAfter(member.ownerId, member.name);
  member.monitors.clear();
  member.children.forEach(terminate);
}

tellParentThrough(root.newsPort);
admit(root.ownerId, plainName(root.ownerId), new Control(root.controlCells), root.link);
new Control(root.supervisorCells).markRunning(currentOwnerId);
