import { isPromise } from '@injectpoint/injection-point/internal';
import { currentContext } from '../context/current.ts';
import type { Step } from '../context/phases.ts';
import { defineSlot, type RequestContext } from '../context/request-context.ts';
import { HttpRequest } from './http-request.ts';

const finderOf = defineSlot((context) => ({
  find: (): unknown => context.route?.user ?? context.exchange.user,
}));

/** Asks the `principal` option who the user is. */
export function identifyWith(principal: (request: HttpRequest) => unknown): Step<RequestContext> {
  return (context) => {
    const finder = finderOf(context);
    const succeed = (user: unknown): undefined => void (finder.find = () => user);
    // A failure waits for a reader, so that pages which need no user are served in an outage.
    const fail = (error: unknown): undefined => {
      finder.find = () => {
        throw error;
      };
    };
    try {
      const user = principal(new HttpRequest());
      return isPromise(user) ? user.then(succeed, fail) : succeed(user);
    } catch (error) {
      return fail(error);
    }
  };
}

/** The current request's user, whoever it is at each call. */
export class Principal<User = unknown> {
  /** What the `principal` option gave, or else the request's `user`. */
  get user(): User | undefined {
    const user = finderOf(currentContext('Principal')).find();
    // Passport writes `null` at logout, and verifiers give `false` for a failed login.
    return user === null || user === false || user === '' ? undefined : (user as User);
  }

  get isAnonymous(): boolean {
    return this.user === undefined;
  }

  /** The user if it is text, or its `name`, `username`, `id` or `sub`; else `'anonymous'`. */
  get name(): string {
    const { user } = this;
    if (user === undefined) return 'anonymous';
    const { name, username, id, sub } = user as Record<string, unknown>;
    const found = [user, name, username, id, sub].find(
      (value) => typeof value === 'string' || typeof value === 'number',
    );
    return String(found ?? '');
  }
}
