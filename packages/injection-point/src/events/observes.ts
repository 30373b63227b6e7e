import { InjectionError } from '../errors.ts';

export type EventType<Event extends object = object> = abstract new (...args: never[]) => Event;

export interface Observation {
  readonly type: EventType;
  readonly method: string | symbol;
}

// A registered symbol, so that every inlined copy of this package sees every other's observers.
const OBSERVATIONS = Symbol.for('@injectpoint/observations');

type Observing = { [OBSERVATIONS]?: readonly Observation[] };

/**
 * Calls the method with each event of this class, or of a subclass, on every bound bean.
 *
 * @example
 * class Audit { @Observes(OrderPlaced) log(event: OrderPlaced): void {} }
 */
export function Observes<Event extends object>(
  type: EventType<Event>,
): <Method extends (event: Event) => unknown>(
  target: object,
  method: string | symbol,
  descriptor?: TypedPropertyDescriptor<Method>,
) => void {
  return (target, method) => {
    if (typeof method === 'object') {
      throw refuse('was compiled as a standard decorator. Set "experimentalDecorators": true.');
    }
    const isStatic = typeof target === 'function';
    const place = `${(isStatic ? target : target.constructor).name}.${String(method)}`;
    if (isStatic || typeof Reflect.get(target, method) !== 'function') {
      throw refuse(`cannot go on ${place}. Put it on an instance method.`);
    }
    if (typeof type !== 'function') {
      throw refuse(`on ${place} needs an event class. If you gave one, look for an import cycle.`);
    }
    // This starts from the inherited list, so a subclass observes what its base does.
    const others = observationsOf(target).filter((o) => o.type !== type || o.method !== method);
    Object.defineProperty(target, OBSERVATIONS, {
      value: [...others, { type, method }],
      configurable: true,
    });
  };
}

/** What an object, or a prototype, observes. */
export function observationsOf(bean: unknown): readonly Observation[] {
  if (typeof bean !== 'object' || bean === null) return [];
  // Asking with `in` first spares the proxies and mocks that answer, or refuse, every name.
  const found = OBSERVATIONS in bean ? (bean as Observing)[OBSERVATIONS] : undefined;
  return Array.isArray(found) ? found : [];
}

function refuse(problem: string): InjectionError {
  return new InjectionError('INVALID_OBSERVER', `@Observes ${problem}`);
}
