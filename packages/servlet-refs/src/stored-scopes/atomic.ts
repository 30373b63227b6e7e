import { AsyncLocalStorage } from 'node:async_hooks';
import { ServletRefsError } from '../errors.ts';
import type { Draft } from '../sessions/changes/transaction.ts';
import type { Session } from '../sessions/session.ts';
import { type BeanState, stateOf } from './bean-state.ts';

type AsyncMethod = (...args: never[]) => Promise<unknown>;

/** One run of an atomic method, which the atomic methods that it calls become part of. */
interface Run {
  readonly session: Session;
  readonly join: (bean: BeanState) => void;
  isOver: boolean;
}

const runs = new AsyncLocalStorage<Run>();

/**
 * Runs an async method of a session, view or window bean on its current stored state, and stores
 * the result at once. It runs again if another request got in first, so keep side effects out of it.
 *
 * @example
 * @Atomic() async add(id: number) {
 *   this.copies.set(id, (this.copies.get(id) ?? 0) + 1);
 * }
 */
export function Atomic(): <Method extends AsyncMethod>(
  target: object,
  name: string | symbol,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  return (target, name, descriptor) => {
    const method = descriptor?.value;
    if (typeof method !== 'function' || typeof target === 'function') {
      throw new ServletRefsError(
        'INVALID_OPTIONS',
        `@Atomic() is on ${String(name)}, which is not a method of an instance. Put it on an async method.`,
      );
    }
    descriptor.value = async function (this: object, ...args: never[]) {
      const bean = stateOf(this);
      const call = (): Promise<unknown> => method.apply(this, args);
      // An instance that a unit test made by itself has no stored state.
      if (!bean) return call();
      const outer = runs.getStore();
      if (outer?.session !== bean.session || outer.isOver) return atomically(bean, call);
      outer.join(bean);
      return call();
    } as typeof method;
  };
}

function atomically(first: BeanState, call: () => Promise<unknown>): Promise<unknown> {
  const { session, request } = first;
  /** Every bean that any attempt has touched. */
  const touched = new Set<BeanState>();
  /** Those in the latest attempt. */
  let joined = new Set<BeanState>();
  const undo = (): void => {
    for (const bean of touched) bean.restore(session.attributes.encoded);
  };

  async function attempt(draft?: Draft): Promise<unknown> {
    undo();
    joined = new Set();
    const join = (bean: BeanState): void => {
      if (joined.has(bean)) return;
      // What the request changed before this call is kept, and stored with it.
      if (!touched.has(bean)) bean.stage();
      touched.add(bean);
      joined.add(bean);
      if (draft) bean.restore(draft.read(bean.covers));
    };
    const run: Run = { session, join, isOver: false };
    try {
      join(first);
      const result = await runs.run(run, call);
      for (const bean of joined)
        for (const [name, text] of bean.capture()) draft?.writes.set(name, text);
      return result;
    } finally {
      run.isOver = true;
    }
  }

  const locally = async (): Promise<unknown> => {
    request.checkNotFinal();
    return attempt();
  };
  return session.transact({ run: attempt, undo }, locally);
}
