import type { Container } from 'inversify';
import { InjectionError, tell } from '../errors.ts';
import { describeService } from '../inversify/describe-service.ts';
import { isPromise } from '../inversify/receiver.ts';
import { hears, ObserverIndex } from './observer-index.ts';
import { type EventType, observationsOf } from './observes.ts';

export interface Events {
  /** Calls every observer now. It never throws, and does not wait for asynchronous observers. */
  fire(event: object): void;
  /** The same, and resolves when every observer has finished. It never rejects. */
  fireAsync(event: object): Promise<void>;
  /** Whether anything would hear such an event, so that a sender can skip making it. */
  isObserved(type: EventType): boolean;
}

export interface EventsOptions {
  /** Receives an `OBSERVER_FAILED` error for each failure. The default is `console.error`. */
  readonly onError?: ((error: InjectionError) => void) | undefined;
}

/** Sends events to the `@Observes` methods of the beans bound in a container and its ancestors. */
export function createEvents(container: Container, options: EventsOptions = {}): Events {
  const index = new ObserverIndex(container);

  function report(place: string, event: object, cause: unknown): void {
    const error = new InjectionError(
      'OBSERVER_FAILED',
      `The observer ${place} failed on ${event.constructor.name}; see the cause. ` +
        'The sender and the other observers went on.',
      { cause },
    );
    tell(options.onError ?? console.error, error);
  }

  /** Runs a step, reports its failure, and returns a promise only where it is still running. */
  function attempt(place: string, event: object, step: () => unknown): unknown {
    try {
      const result = step();
      return isPromise(result) && result.then(undefined, (cause) => report(place, event, cause));
    } catch (cause) {
      return report(place, event, cause);
    }
  }

  function notify(bean: unknown, event: object): unknown[] {
    const methods = observationsOf(bean)
      .filter((observation) => hears(observation, event.constructor as EventType))
      .map(({ method }) => method);
    const observer = bean as Record<string | symbol, (event: object) => unknown>;
    return [...new Set(methods)].map((method) =>
      attempt(`${observer.constructor.name}.${String(method)}`, event, () =>
        observer[method]?.(event),
      ),
    );
  }

  function deliver(event: object): unknown[] {
    // One object can be bound under several identifiers.
    const told = new Set<unknown>();
    const notifyAll = (beans: unknown[]): Promise<unknown> =>
      Promise.all(
        beans.flatMap((bean) => (!told.has(bean) && told.add(bean) ? notify(bean, event) : [])),
      );
    return index.servicesFor(event.constructor as EventType).map((id) =>
      attempt(describeService(id), event, () => {
        const beans = index.beansOf(id);
        return Array.isArray(beans) ? notifyAll(beans) : beans.then(notifyAll);
      }),
    );
  }

  return {
    fire: (event) => void deliver(event),
    async fireAsync(event) {
      await Promise.all(deliver(event));
    },
    isObserved: (type) => index.servicesFor(type).length > 0,
  };
}
