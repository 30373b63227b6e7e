import type { Events } from '@injectpoint/injection-point';
import { tell } from '@injectpoint/injection-point/internal';
import { checkLimits, type ErrorReporter, ServletRefsError } from '../errors.ts';
import { ServletContext } from '../objects/servlet-context.ts';
import { outsideRequest } from '../context/storage.ts';
import type { FormLimits } from '../http/form.ts';
import { SessionDestroyed } from '../sessions/events.ts';
import { type SessionSettings, sessionSettings } from '../sessions/options.ts';
import { ApplicationDestroyed, ApplicationInitialized } from './events.ts';
import type { ServletRefsOptions } from './options.ts';

// Not the class: asking about a class makes a container with `autobind` bind it.
export const APPLICATION: unique symbol = Symbol('servlet-refs application');

/** What one `bindServletRefs` call sets up: its settings and its lifecycle. */
export class Application {
  readonly options: ServletRefsOptions;
  readonly formLimits: FormLimits;
  readonly sessions: SessionSettings;
  readonly servletContext: ServletContext;
  readonly report: ErrorReporter;
  #running: { events: Events; unsubscribe: (() => void) | undefined } | undefined;

  constructor(options: ServletRefsOptions) {
    const { maxFormBytes = 1024 * 1024, maxFormFields = 10_000, trustProxy, contextPath } = options;
    const hops = !trustProxy || trustProxy === true ? undefined : trustProxy;
    checkLimits('bindServletRefs', { maxFormBytes, maxFormFields, trustProxy: hops });
    if (contextPath && !contextPath.startsWith('/')) {
      throw new ServletRefsError('INVALID_OPTIONS', 'bindServletRefs: start contextPath with "/".');
    }
    this.options = { ...options };
    this.formLimits = { bytes: maxFormBytes, fields: maxFormFields };
    this.sessions = sessionSettings(options.sessions);
    this.servletContext = new ServletContext(options);
    this.report = (error) => tell(options.onError ?? console.error, error);
  }

  /** `events` reaches the observers of the adapter's container, which may be a child. */
  start(events: Events): void {
    if (this.#running) return;
    // A store drops sessions in the course of other users' requests, which observers must not see.
    const unsubscribe = this.sessions.store.onDropped?.((session, reason) =>
      outsideRequest(() => events.fire(new SessionDestroyed(reason, session.attributes))),
    );
    this.#running = { events, unsubscribe };
    events.fire(new ApplicationInitialized(this.servletContext));
  }

  stop(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    running?.unsubscribe?.();
    const event = new ApplicationDestroyed(this.servletContext);
    return running?.events.fireAsync(event) ?? Promise.resolve();
  }
}
