import { AsyncLocalStorage } from 'node:async_hooks';

/** One level of a monitor, taken by an async task. */
export interface Section {
  /** Taken by `enterAsync`. No callback marks its extent, so any code may be acting for it. */
  readonly bare: boolean;
  open: boolean;
  /** The `waitAsync` that has given this level up, until it has taken it back. */
  suspendedBy?: Suspension | undefined;
  /** For a bare one, the wait that its caller had left pending when it asked. */
  readonly askedDuring?: Suspension | undefined;
}

/** The levels that a task will hold once it is let in. */
export interface Claim {
  readonly sections: readonly Section[];
  depth: number;
}

/** The levels that one `waitAsync` has given up. */
export interface Suspension extends Claim {
  /** The holds that they are levels of. */
  readonly of: object;
  /** Aborted when the caller turns out to have gone on without awaiting the wait. */
  readonly abandoned: AbortController;
  pending: boolean;
  /** Settles when the wait is over. */
  over?: Promise<unknown>;
}

const enclosingSections = new AsyncLocalStorage<readonly Section[]>();

/** The sections, of any monitor, whose callbacks led to the calling code. */
export const enclosing = (): readonly Section[] => enclosingSections.getStore() ?? [];

/** Runs `body` as the task that holds `section`. */
export function runInside<T>(section: Section, body: () => T): T {
  return enclosingSections.run([...enclosing().filter(({ open }) => open), section], body);
}

/** `enter` and `enterAsync` have no callback, so what follows their `waitAsync` is marked instead. */
const lastUnscopedWait = new AsyncLocalStorage<Suspension>();

export function markCaller(suspension: Suspension): void {
  lastUnscopedWait.enterWith(suspension);
}

/** The wait on `holds` that the calling code began after `enter` or `enterAsync`, if not over. */
export function unscopedWaitOfCaller(holds: object): Suspension | undefined {
  const suspension = lastUnscopedWait.getStore();
  return suspension?.pending && suspension.of === holds ? suspension : undefined;
}

/** The same for any kind of hold. */
export function waitOfCaller(holds: object): Suspension | undefined {
  const section = enclosing().findLast((each) => each.open && each.suspendedBy?.of === holds);
  return section?.suspendedBy ?? unscopedWaitOfCaller(holds);
}
