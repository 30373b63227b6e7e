import { isPromise } from '@injectpoint/injection-point/internal';
import { defineSlot, type RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';

/** One scoped instance. With neither `instance` nor `pending`, it is under construction. */
export interface Entry {
  /** What it is an instance of; `undefined` once its building has failed. */
  owner: object | undefined;
  instance: object | undefined;
  /** Set while it is being built asynchronously. */
  pending: Promise<object> | undefined;
  /** The one that was added before it. */
  readonly older: Entry | undefined;
}

/** The instances of one scope. A request makes few, so a list is quicker than a map. */
export class ScopedInstances {
  #newest: Entry | undefined;

  find(owner: object): Entry | undefined {
    let entry = this.#newest;
    while (entry !== undefined && entry.owner !== owner) entry = entry.older;
    return entry;
  }

  /** A failure to build leaves no entry, so the next lookup tries again. */
  add(owner: object, build: () => unknown): Entry {
    const entry: Entry = { owner, instance: undefined, pending: undefined, older: this.#newest };
    this.#newest = entry;
    try {
      const built = build();
      if (!isPromise(built)) entry.instance = built as object;
      else {
        // The promise stands for the instance meanwhile, so that overlapping lookups share one.
        entry.pending = built.then((instance) => (entry.instance = instance as object));
        entry.pending.catch(() => (entry.owner = undefined));
      }
    } catch (error) {
      entry.owner = undefined;
      throw error;
    }
    return entry;
  }
}

export const requestInstances: (context: RequestContext) => ScopedInstances = defineSlot(
  () => new ScopedInstances(),
);

/** The instance, for a proxy, which cannot wait. */
export function ready(name: string, { instance, pending }: Entry): object {
  if (instance) return instance;
  throw new ServletRefsError(
    'BEAN_NOT_READY',
    !pending
      ? `${name} was used by one of its own dependencies while it was being built. Use it later.`
      : `${name} is built asynchronously, and a proxy cannot wait. ` +
          `Call await container.getAsync(${name}) earlier in the request.`,
  );
}
