import { hash } from 'node:crypto';
import { inspect } from 'node:util';
import { ScopedInstances } from '../beans/scoped-instances.ts';
import type { Step } from '../context/phases.ts';
import { defineSlot, type RequestContext } from '../context/request-context.ts';
import { Principal } from '../objects/principal.ts';
import { OWNER } from '../sessions/names.ts';
import { sessionOf } from '../sessions/request-session.ts';
import type { Session } from '../sessions/session.ts';

// Where something else signs users in, as Passport on express-session does, our session outlives a
// change of user. So it notes whose beans it holds. Each owner's beans are stored under an era of
// their own, which a slow request of the one before cannot write into.

interface Owner {
  /** Hashes: of who it is, and of the id of their express-session. */
  readonly user?: string;
  readonly login?: string;
  readonly era: string;
}

const IDENTIFIERS = ['id', '_id', 'sub', 'oid', 'uid', 'userId', 'username', 'email', 'name'];
const BEAN_NAME = /^(?:session|view|window):/;

/** One user's beans in one request. */
export interface Tenancy {
  /** Goes before the key of each. */
  readonly era: string;
  readonly instances: ScopedInstances;
  /** The view and the window that the request has entered. */
  readonly pages: Map<string, string>;
}

const memoOf = defineSlot<{
  session?: Session;
  user?: unknown;
  tenancy?: Tenancy;
  isFindingUser?: boolean;
  isExempt?: boolean;
}>(() => ({}));

/** The current user's beans in this session. It drops those of any user before. */
export function tenancyOf(context: RequestContext, session: Session): Tenancy {
  const memo = memoOf(context);
  // It is the `principal` option that asks. A user who is found in a bean would be lost with it.
  if (memo.isFindingUser) memo.isExempt = true;
  const user = memo.isExempt ? undefined : userOf(session);
  const known = memo.session === session ? memo.tenancy : undefined;
  if (known && memo.user === user) return known;

  const { attributes } = session;
  const before = ownerOf(session);
  // After a sign-out, the request's user is still the one who has left.
  const isUnowned = memo.isExempt || sessionOf(context).wasInvalidated;
  const owner = isUnowned ? before : nextOwner(before, user, loginOf(context));
  const { era } = owner;
  if (era !== before.era) {
    attributes.forgetBeans();
    for (const name of attributes.namesUnder(''))
      if (BEAN_NAME.test(name)) attributes.note(name, undefined);
  }
  if (owner !== before) attributes.note(OWNER, owner);
  const tenancy =
    known?.era === era ? known : { era, instances: new ScopedInstances(), pages: new Map() };
  Object.assign(memo, { session, user, tenancy });
  return tenancy;
}

/** Wraps the step that runs the `principal` option, to learn whether that uses a stored bean. */
export function watchingBeans(findUser: Step<RequestContext>): Step<RequestContext> {
  return (context) => {
    const memo = memoOf(context);
    const done = (): undefined => void (memo.isFindingUser = false);
    memo.isFindingUser = true;
    return findUser(context)?.then(done) ?? done();
  };
}

function ownerOf({ attributes }: Session): Owner {
  return (attributes.copyOf(OWNER) as Owner | undefined) ?? { era: '' };
}

function userOf(session: Session): unknown {
  try {
    return new Principal().user;
  } catch (error) {
    // Nobody can say who is asking, which matters only if the beans belong to somebody.
    if (ownerOf(session).user !== undefined) throw error;
    return undefined;
  }
}

function nextOwner(before: Owner, principal: unknown, login: string | undefined): Owner {
  // Overlapping requests must all arrive at the same era.
  const nextEra = (): string => `${digest(`${before.era} ${before.user}`).slice(0, 8)}@`;
  if (principal === undefined) {
    // A route may just not have looked for the user. A sign-out also replaces the express-session.
    const hasSignedOut = before.login && login && before.login !== login;
    return hasSignedOut ? { era: nextEra() } : before;
  }
  const user = digest(identityOf(principal));
  const era = before.user === undefined || before.user === user ? before.era : nextEra();
  return login ? { user, login, era } : { user, era };
}

function identityOf(user: unknown): string {
  if (typeof user !== 'object') return String(user as string);
  const fields = user as Record<string, { toString(): string } | undefined>;
  for (const name of IDENTIFIERS) {
    // An object counts if it has a text of its own, as a database's id does.
    const text = fields[name]?.toString?.();
    if (text && text !== '[object Object]') return text;
  }
  return inspect(user, { depth: 4, sorted: true });
}

function loginOf(context: RequestContext): string | undefined {
  const request = context.exchange.rawRequest as { sessionStore?: unknown; sessionID?: unknown };
  return request?.sessionStore && typeof request.sessionID === 'string'
    ? digest(request.sessionID)
    : undefined;
}

function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 22);
}
