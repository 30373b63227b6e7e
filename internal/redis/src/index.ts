export type { Driver } from './clients/driver.ts';
export { recognise } from './clients/recognise.ts';
export { hasHashTag } from './clients/slot.ts';
export type { CommandClient, Ioredis, NodeRedis, ScriptClient } from './clients/types.ts';
export { Connection } from './connection.ts';
export { isFromServer } from './failures.ts';
export { changeScript, plainScript, type Script } from './script.ts';
