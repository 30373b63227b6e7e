import { currentContext } from '../context/current.ts';
import { allCookies, type Cookie } from '../http/cookies.ts';

/** The current request's cookies, in the order sent, duplicates included. */
export class Cookies implements Iterable<Cookie> {
  /** The value of the first cookie of that name. */
  get(name: string): string | undefined {
    return currentContext('Cookies').cookie(name);
  }

  [Symbol.iterator](): Iterator<Cookie> {
    return allCookies(currentContext('Cookies').exchange.cookieHeader).values();
  }
}
