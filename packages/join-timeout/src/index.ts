export type { ThreadInfo } from './dump/snapshot.ts';
export { type ThreadDump, threadDump } from './dump/thread-dump.ts';
export { ThreadError, type ThreadErrorCode } from './errors.ts';
export { type AbortOptions, Monitor, type MonitorOptions } from './monitor/monitor.ts';
export type { WaitOptions } from './monitor/waiting.ts';
export type { ThreadState } from './thread/control.ts';
export {
  bindThreads,
  type ThreadContainer,
  type ThreadDefaults,
  ThreadFactory,
} from './thread/factory.ts';
export type { StopOptions, ThreadOptions } from './thread/options.ts';
export { type JoinResult, type StopResult, Thread } from './thread/thread.ts';
export { watchWorker } from './watch/workers.ts';
export { ThreadSelf } from './worker/self.ts';
