import { isPromise } from '@injectpoint/injection-point/internal';
import { defineSlot, type RequestContext } from '../context/request-context.ts';
import { ServletRefsError } from '../errors.ts';

/** One scoped instance. With neither `instance` nor `pending`, it is under construction. */
export interface Entry {
  /** What it is an instance of. */
  readonly owner: object;
  instance: object | undefined;
  /** Set while it is being built asynchronously. */
  pending: Promise<object> | undefined;
}

/** The instances of one scope. A request makes few, so a list is quicker than a map. */
export class ScopedInstances {
  #entries: Entry[] = [];

  find(owner: object): Entry | undefined {
    for (const entry of this.#entries) if (entry.owner === owner) return entry;
    return undefined;
  }

  /** A failure to build leaves no entry, so the next lookup tries again. */
  add(owner: object, build: () => unknown): Entry {
    const entry: Entry = { owner, instance: undefined, pending: undefined };
    this.#entries.push(entry);
    try {
      const built = build();
      if (!isPromise(built)) entry.instance = built as object;
      else {
        // The promise stands for the instance meanwhile, so that overlapping lookups share one.
        entry.pending = built.then((instance) => (entry.instance = instance as object));
        entry.pending.catch(() => this.#remove(entry));
      }
    } catch (error) {
      this.#remove(entry);
      throw error;
    }
    return entry;
  }

  #remove(entry: Entry): void {
    this.#entries = this.#entries.filter((other) => other !== entry);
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
