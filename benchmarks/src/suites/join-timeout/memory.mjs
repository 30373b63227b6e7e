// Prints the kilobytes of resident memory that each of many live monitors takes, in a new process.
import { Monitor, Thread, threadDump } from '@injectpoint/join-timeout';

const { count, maxWaiters, supervised, bytes } = JSON.parse(process.argv[2]);
const make = bytes ? () => new SharedArrayBuffer(bytes) : () => new Monitor({ maxWaiters });

if (supervised) new Thread('data:text/javascript,export default () => {}').start().join();
// Long enough for that thread's own memory to have gone back.
await new Promise((resolve) => setTimeout(resolve, 300));

const before = process.memoryUsage.rss();
const kept = Array.from({ length: count }, make);
// The answer comes once the supervisor has heard of them all.
if (supervised) threadDump();
console.log((process.memoryUsage.rss() - before) / kept.length / 1024);
