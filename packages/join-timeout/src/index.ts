export type { ThreadInfo } from './dump/snapshot.ts';
export { type ThreadDump, threadDump } from './dump/thread-dump.ts';
export { ThreadError, type ThreadErrorCode } from './errors.ts';
export { type AbortOptions, Monitor, type MonitorOptions } from './monitor/monitor.ts';
export type { ThreadState } from './thread/control.ts';
export { bindThreads, type ThreadDefaults, ThreadFactory } from './thread/factory.ts';
export { type JoinResult, Thread, type ThreadOptions } from './thread/thread.ts';
export { ThreadSelf } from './worker/self.ts';
