import { isPromise } from '@injectpoint/injection-point/internal';
import { currentContext } from '../context/current.ts';
import type { Step } from '../context/phases.ts';
import { defineSlot, type RequestContext } from '../context/request-context.ts';
import { HttpRequest } from './http-request.ts';

/** What came of the `principal` option, once it has been asked. */
const answerOf = defineSlot((): { outcome?: PromiseSettledResult<unknown> } => ({}));

/** Asks the `principal` option who the user is. */
export function identifyWith(principal: (request: HttpRequest) => unknown): Step<RequestContext> {
  return (context) => {
    const answer = answerOf(context);
    const succeed = (value: unknown): undefined =>
      void (answer.outcome = { status: 'fulfilled', value });
    // A failure waits for a reader, so that pages which need no user are served in an outage.
    const fail = (reason: unknown): undefined =>
      void (answer.outcome = { status: 'rejected', reason });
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
    const context = currentContext('Principal');
    const { outcome } = answerOf(context);
    if (outcome?.status === 'rejected') throw outcome.reason;
    const user = outcome ? outcome.value : (context.route?.user ?? context.exchange.user);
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
