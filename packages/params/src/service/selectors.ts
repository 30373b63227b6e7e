import { isDeepStrictEqual } from 'node:util';
import { qualifier } from '../declare/declarations.ts';
import type { Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import type { ParameterChanged } from '../resolve/parameter-changed.ts';

/** The constraints that choose between bindings by the value of a parameter. */
export class Selectors {
  readonly #state: State;
  readonly #names = new Set<string>();
  readonly #constraints = new WeakSet<object>();

  constructor(state: State) {
    this.#state = state;
  }

  create(name: string, expected: string | number | boolean): () => boolean {
    const { catalogue } = this.#state;
    const type = typeof expected as 'string' | 'number' | 'boolean';
    const findSlot = (): Slot => catalogue.findOrDeclare(name, { type, required: false })[0];
    const constraint = (): boolean => {
      const slot = findSlot();
      this.#state.assertReadable(slot);
      const wanted = slot.convert(String(expected));
      return wanted.ok && wanted.present && isDeepStrictEqual(wanted.value, slot.good?.value);
    };
    findSlot();
    this.#names.add(name);
    this.#constraints.add(constraint);
    return constraint;
  }

  /** Inversify asks a constraint once and caches the plan, in child containers too. */
  invalidate(changes: readonly ParameterChanged[]): void {
    if (!changes.some(({ name }) => this.#names.has(name))) return;
    this.#state.catalogue.view.planCache.clearCache();
  }

  /** The slots that count in a check: not those that only an unchosen implementation has. */
  slotsInUse(): Slot[] {
    const { catalogue } = this.#state;
    if (this.#names.size === 0) return [...catalogue.slots()];
    const bindings = catalogue.view.services().flatMap((id) => catalogue.view.bindingsOf(id));
    const chosen = bindings.flatMap((binding) => {
      const { implementationType, isSatisfiedBy } = binding as typeof binding & {
        isSatisfiedBy: () => boolean;
      };
      if (!implementationType || this.#rulesOut(isSatisfiedBy)) return [];
      return qualifier.pointsOf(implementationType).map(({ point }) => point);
    });
    const points = new Set(chosen);
    return [...catalogue.slots()].filter(
      ({ point, injected }) => !point || injected || points.has(point),
    );
  }

  #rulesOut(constraint: () => boolean): boolean {
    try {
      return this.#constraints.has(constraint) && !constraint();
    } catch {
      // Its own parameter is broken, and the check is about to say so.
      return true;
    }
  }
}
