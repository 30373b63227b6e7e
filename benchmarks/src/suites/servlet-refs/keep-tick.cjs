// Preloaded into every server. On Node 24, a full garbage collection during start-up can leave
// process.nextTick on a slow path for good, which costs a server a fifth of its throughput. Whether
// it does is luck, and keeping one tick object alive takes that luck out of the comparison.
process.nextTick(() => {
  globalThis.keptTick = require('node:async_hooks').executionAsyncResource();
});
