import { currentContext } from '../request/current.ts';

/** The current request's user, whoever it is at each call. */
export class Principal<User = unknown> {
  /** What the `principal` option gave, or else the request's `user`. */
  get user(): User | undefined {
    const { user } = currentContext('Principal');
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
