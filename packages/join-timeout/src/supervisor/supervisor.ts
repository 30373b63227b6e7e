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
import { SharedMonitor } from '../monitor/shared-monitor.ts';
import { Control } from '../thread/control.ts';
import { createContext, currentOwnerId, ownerIdOf, plainName } from '../thread/current.ts';
import { packError } from '../thread/packed-error.ts';
import type { Request, RunnerData, StartRequest, SupervisorData } from './messages.ts';
import { spawn } from './spawn.ts';

interface Member extends ObservedThread {
  readonly link: MessagePort;
  readonly monitors: Map<number, SharedMonitor>;
  readonly children: Map<number, Member>;
  worker?: Worker;
  /** Why it was stopped, for when it reported nothing. */
  stoppedBy?: unknown;
}

const root = workerData as SupervisorData;
const members = new Map<number, Member>();

function admit(ownerId: number, name: string, control: Control, link: MessagePort): Member {
  const member: Member = { ownerId, name, control, link, monitors: new Map(), children: new Map() };
  members.set(ownerId, member);
  link.on('message', (request: Request) => handle(member, request));
  return member;
}

/** Handles what a thread has sent so far. Messages on different ports arrive in no fixed order. */
function catchUp(member: Member): void {
  for (let next; (next = receiveMessageOnPort(member.link));)
    handle(member, next.message as Request);
}

function handle(sender: Member, request: Request): void {
  switch (request.type) {
    case 'attach':
      return void sender.monitors.set(request.serial, new SharedMonitor(request.buffer));
    case 'detach':
      return void sender.monitors.delete(request.serial);
    case 'start':
      return start(sender, request);
    case 'interrupt':
      return rouse(sender.children.get(request.serial));
    case 'terminate':
      return terminate(sender.children.get(request.serial));
    case 'name':
      return answer(sender, members.get(request.ownerId)?.name);
    case 'dump':
      members.forEach(catchUp);
      return answer(sender, takeSnapshot([...members.values()]));
  }
}

function answer(asker: Member, message: unknown): void {
  asker.link.postMessage(message);
  asker.control.bell.ring();
}

function start(starter: Member, request: StartRequest): void {
  const { job, serial, resourceLimits, execArgv = root.preloads } = request;
  const control = new Control(request.controlCells);
  const { port1: link, port2: threadLink } = new MessageChannel();
  const data: RunnerData = { job, joinTimeoutContext: createContext(control, threadLink) };

  const announce = (reason: unknown): void => {
    link.close();
    // Sent first, so that whoever sees the thread ended can read how.
    request.deathPort.postMessage(packError(reason));
    control.markEnded();
    void notifyJoiners(new SharedMonitor(job.monitor));
    starter.control.bell.ring();
  };

  let worker: Worker;
  try {
    worker = spawn('runner.js', {
      name: job.name,
      workerData: data,
      transferList: [threadLink, job.port],
      resourceLimits,
      execArgv,
    });
  } catch (error) {
    return announce(error);
  }
  const member = admit(ownerIdOf(worker.threadId), job.name, control, link);
  member.worker = worker;
  starter.children.set(serial, member);
  worker.on('error', (error) => (member.stoppedBy ??= error));
  worker.on('exit', (code) => {
    bury(member);
    starter.children.delete(serial);
    announce(member.stoppedBy ?? failure('THREAD_EXITED', [job.name, code]));
  });
}

/** Wakes a thread from `Monitor.wait`. Its interrupter may not have the monitor that it waits on. */
function rouse(member: Member | undefined): void {
  if (!member) return;
  // Read first: the thread attached its target before it parked, so catching up then finds it.
  const { target } = member.control;
  catchUp(member);
  member.monitors.get(target)?.waitSet.rouse();
}

function terminate(member: Member | undefined): void {
  if (!member) return;
  member.stoppedBy ??= failure('THREAD_TERMINATED', [member.name]);
  void member.worker?.terminate();
}

function bury(member: Member): void {
  catchUp(member);
  members.delete(member.ownerId);
  for (const monitor of member.monitors.values()) monitor.cleanUpAfter(member.ownerId, member.name);
  member.children.forEach(terminate);
}

/**
 * A Java thread calls `notifyAll` on itself as it ends. A holder of the monitor may just have seen
 * the thread alive and be about to wait, so the notify comes once the monitor has been let go.
 */
async function notifyJoiners({ lock, waitSet }: SharedMonitor): Promise<void> {
  while (lock.owner !== 0) await lock.released();
  waitSet.notifyAll();
}

admit(root.ownerId, plainName(root.ownerId), new Control(root.controlCells), root.link);
new Control(root.supervisorCells).markRunning(currentOwnerId);
