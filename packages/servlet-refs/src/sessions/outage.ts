import { isPromise } from '@injectpoint/injection-point/internal';
import { HttpProblem } from '../errors.ts';

/** Calls a store, and turns any failure of it into a 503. */
export function ask<Answer>(call: () => Answer): Answer {
  try {
    const answer = call();
    return isPromise(answer) ? (answer.then(undefined, unavailable) as Answer) : answer;
  } catch (cause) {
    return unavailable(cause);
  }
}

function unavailable(cause: unknown): never {
  throw outage(cause);
}

export function outage(cause: unknown): HttpProblem {
  const detail = 'The session store is not available. Try again shortly.';
  return new HttpProblem('SESSION_STORE_UNAVAILABLE', detail, { cause });
}

export function isOutage(error: unknown): boolean {
  return error instanceof HttpProblem && error.code === 'SESSION_STORE_UNAVAILABLE';
}

/** A store that has frozen never answers, and requests must not wait for it. */
export function withTimeout<T>(milliseconds: number, call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`The store gave no answer in ${milliseconds} ms.`));
    // After a long pause of this process the answer may be waiting unread, so look once more.
    const timer = setTimeout(() => setImmediate(fail), milliseconds);
    const stop = (): void => clearTimeout(timer);
    call.then(stop, stop);
    call.then(resolve, reject);
  });
}
