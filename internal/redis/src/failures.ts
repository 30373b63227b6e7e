import type { Driver } from './clients/driver.ts';

/** A failure that the layer itself finds, and that another attempt may not meet. */
export class Setback extends Error {}

// Inside a script, Redis 6 puts its own words before the code.
const PASSING =
  /(?:^|\s-)(?:READONLY|NOREPLICAS|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|LOADING|UNBLOCKED|MOVED|ASK)\b/;
// What a primary that has just been demoted says, with no code of its own.
const DEMOTED = /WAIT cannot be used with|access a non local key/;
const FROM_SERVER = /^[A-Z]{3,} /;

function textOf(error: unknown): string {
  return error instanceof Error ? error.message || error.constructor.name : String(error);
}

export function isScriptUnknown(error: unknown): boolean {
  return textOf(error).startsWith('NOSCRIPT');
}

/** Whether it is an answer, and not the lack of one. */
export function isFromServer(error: unknown): boolean {
  return FROM_SERVER.test(textOf(error));
}

/** Whether a failover that is under way explains it: a broken connection, or a server in a new role. */
export function mayPass(error: unknown, { topology }: Driver): boolean {
  if (error instanceof Setback) return true;
  const text = textOf(error);
  return (
    topology !== 'single' && (PASSING.test(text) || DEMOTED.test(text) || !isFromServer(error))
  );
}

/** The error as it can be logged. Redis and ioredis both attach a command's arguments to some. */
export function presentable(error: unknown, { topology }: Driver): Error {
  const whole = textOf(error);
  let text = whole.replace(/, with args .*/s, '');
  if (topology !== 'cluster' && /^(?:MOVED|CROSSSLOT) /.test(text)) {
    text += ' (the server is part of a cluster, and needs a cluster client)';
  }
  const isFit = error instanceof Error && text === error.message && !('command' in error);
  return isFit ? error : new Error(text);
}
