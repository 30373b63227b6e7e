import type { InjectionPoint } from '@injectpoint/injection-point';
import { ContainerView } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { parameterName, type ParameterOptions, qualifier } from '../declare/declarations.ts';
import { declared } from '../names/declared.ts';
import { ancestorsOf, skeleton } from '../names/spellings.ts';
import { Slot } from './slot.ts';
import type { Trace } from './trace.ts';

/** The first slot of a name speaks for it. */
export type Slots = readonly [Slot, ...Slot[]];

/** Which parameters a container has: those of its bound classes, and any that it has injected. */
export class Catalogue {
  readonly view: ContainerView;
  readonly #container: Container;
  readonly #prepare: (slots: Slot[]) => void;
  readonly #byPoint = new Map<InjectionPoint, Slot>();
  readonly #byName = new Map<string, [Slot, ...Slot[]]>();
  readonly #secrets = new Set<string>();
  #version = -1;

  /** `prepare` gives new slots their first reading. */
  constructor(container: Container, prepare: (slots: Slot[]) => void) {
    this.view = ContainerView.of(container);
    this.#container = container;
    this.#prepare = prepare;
  }

  /** Both of these go on to slots that are added meanwhile, such as those of a converter. */
  parameters(): Iterable<Slots> {
    return this.#byName.values();
  }

  *slots(): Iterable<Slot> {
    for (const slots of this.#byName.values()) yield* slots;
  }

  names(): string[] {
    return [...this.#byName.keys()];
  }

  find(name: string): Slots | undefined {
    return this.#byName.get(name);
  }

  /** The slots of a name, or else those of the merged section that has it as a key. */
  findHolder(name: string): Slots | undefined {
    const sections = ancestorsOf(String(name)).map((section) => this.find(section));
    return this.find(name) ?? sections.findLast((slots) => slots?.[0].options.merge);
  }

  /** Catches up with classes that have been bound or unbound. */
  refresh(): void {
    if (this.#version === this.view.version) return;
    this.#version = this.view.version;
    const points = [...this.view.boundClasses()].flatMap((type) => qualifier.pointsOf(type));
    const bound = new Map(points.map(({ point, options }) => [point, options]));
    for (const [point, slot] of this.#byPoint) {
      if (!bound.has(point) && !slot.injected) this.#remove(point, slot);
    }
    const fresh = [...bound].filter(([point]) => !this.#byPoint.has(point));
    this.#prepare(fresh.map(([point, options]) => this.#add(point, options)));
  }

  /** The slot of a point that is being injected, in this container or a child. */
  slotFor(point: InjectionPoint, options: ParameterOptions): Slot {
    const slot = this.#byPoint.get(point) ?? this.#add(point, options);
    this.#prepare([slot]);
    return slot;
  }

  /** The slots of a name. If no class declares it, it is declared here until one does. */
  findOrDeclare(name: string, options: ParameterOptions): Slots {
    if (!this.find(name)?.[0].point) this.refresh();
    const known = this.find(name);
    if (known) return known;
    const slot = new Slot(name, undefined, options, this.#container);
    this.#byName.set(name, [slot]);
    this.#prepare([slot]);
    return [slot];
  }

  isSecret({ names, hasSecretSource }: Trace): boolean {
    if (hasSecretSource) return true;
    // By skeleton, since `${DB_PASSWORD}` reaches the same variable as `db.password`.
    // Until a class of this container declares a name, any imported class speaks for it.
    const isMarked = (name: string): boolean =>
      (this.find(name)?.[0].point ? this.#secrets : declared().secrets).has(skeleton(name));
    return [...names].some(
      (name) =>
        isMarked(name) || ancestorsOf(name).some(isMarked) || declared().isPartOfSecret(name),
    );
  }

  #add(point: InjectionPoint, options: ParameterOptions): Slot {
    const slot = new Slot(parameterName(point, options), point, options, this.#container);
    const others = this.#byName.get(slot.name);
    if (others?.[0].point) others.push(slot);
    else this.#byName.set(slot.name, [slot]);
    // The class may bring a default, which `parameters.is` has not seen.
    if (others && !others[0].point) this.view.planCache.clearCache();
    if (options.secret) {
      for (const name of [slot.name, ...(options.aliases ?? [])]) this.#secrets.add(skeleton(name));
    }
    this.#byPoint.set(point, slot);
    return slot;
  }

  #remove(point: InjectionPoint, slot: Slot): void {
    const [first, ...rest] = this.find(slot.name)?.filter((other) => other !== slot) ?? [];
    if (first) this.#byName.set(slot.name, [first, ...rest]);
    else this.#byName.delete(slot.name);
    this.#byPoint.delete(point);
  }
}
