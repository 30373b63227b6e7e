export { launchChromium } from './chromium.ts';
export { undocumentedCodes } from './error-codes.ts';
export { collectGarbage } from './garbage.ts';
export { findProgram, hasProgram } from './programs.ts';
export { type RedisServer, startRedis } from './redis.ts';
export {
  type RedisCluster,
  type RedisSentinels,
  startCluster,
  startSentinels,
  until,
} from './redis-topologies.ts';
export {
  compilePages,
  compileSamples,
  extractSamples,
  runExample,
  runSamples,
  type Samples,
} from './samples.ts';
export { compile, scratchFolder } from './typescript.ts';
export { freePort } from './redis.ts';
