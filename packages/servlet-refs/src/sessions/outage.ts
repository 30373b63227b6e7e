import { isPromise } from '@injectpoint/injection-point/internal';
import { HttpProblem } from '../errors.ts';

/** Calls a store, and turns any failure of it into a 503. */
export function ask<Answer>(call: () => Answer): Answer {
  return askAnd(call, (answer) => answer) as Answer;
}

/** As `ask`, and gives what `use` makes of the answer. What `use` throws is no outage. */
export function askAnd<Answer, T>(
  call: () => Answer | Promise<Answer>,
  use: (answer: Answer) => T,
): T | Promise<T> {
  let answer;
  try {
    answer = call();
  } catch (cause) {
    unavailable(cause);
  }
  return isPromise(answer) ? (answer as Promise<Answer>).then(use, unavailable) : use(answer);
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
