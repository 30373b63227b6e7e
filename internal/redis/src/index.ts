export type { Driver } from './clients/driver.ts';
export { recognise } from './clients/recognise.ts';
export { hasHashTag } from './clients/slot.ts';
export type { CommandClient, Ioredis, NodeRedis, ScriptClient } from './clients/types.ts';
export { Connection, type Ticket } from './connection.ts';
export { isFromServer } from './failures.ts';
export { changeEachScript, changeScript, plainScript, type Script } from './script.ts';
