import { createEvents, type Events } from '@injectpoint/injection-point';
import type { Container } from 'inversify';
import { tell } from '@injectpoint/injection-point/internal';
import { ParameterError } from '../errors.ts';
import type { ParameterChanged } from '../resolve/parameter-changed.ts';

export interface Reporting {
  /** Hears of failures that no caller waits for: a watched reload, an observer, the store. */
  readonly onError?: ((error: Error & { code: string }) => void) | undefined;
  /** Hears of settings that may be wrong: misspelt keys, ambiguous values, whatever is passed over. */
  readonly onWarning?: ((warning: Error & { code: string }) => void) | undefined;
}

/** Tells observers, listeners and the owner's log, none of which can fail the sender. */
export class Notifier {
  readonly changeListeners: Listeners<ParameterChanged> = new Listeners(this);
  readonly updateListeners: Listeners<void> = new Listeners(this);
  readonly #reporting: Reporting;
  readonly #events: Events;

  constructor(container: Container, reporting: Reporting) {
    this.#reporting = reporting;
    this.#events = createEvents(container, { onError: (error) => this.error(error) });
  }

  announce(changes: readonly ParameterChanged[]): void {
    for (const change of changes) {
      this.changeListeners.call(change);
      this.#events.fire(change);
    }
    this.updateListeners.call();
  }

  error(error: Error & { code: string }): void {
    tell(this.#reporting.onError ?? console.error, error);
  }

  warn(warning: ParameterError): void {
    tell(this.#reporting.onWarning ?? printWarning, warning);
  }
}

class Listeners<Event> {
  readonly #subscriptions = new Set<{ listener: (event: Event) => unknown }>();
  readonly #notifier: Notifier;

  constructor(notifier: Notifier) {
    this.#notifier = notifier;
  }

  add(listener: (event: Event) => unknown): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  call(event: Event): void {
    // A copy, so that a listener added by another does not hear this event.
    for (const subscription of Array.from(this.#subscriptions)) {
      if (!this.#subscriptions.has(subscription)) continue;
      new Promise((resolve) => resolve(subscription.listener(event))).catch((cause: unknown) => {
        const message = 'A parameter listener failed; see the cause. The others went on.';
        this.#notifier.error(new ParameterError('OBSERVER_FAILED', message, { cause }));
      });
    }
  }
}

function printWarning({ code, message }: ParameterError): void {
  console.warn(`[${code}] ${message}`);
}
