import type { Events } from '@injectpoint/injection-point';
import { tell } from '@injectpoint/injection-point/internal';
import { checkLimits, type ErrorReporter, ServletRefsError } from '../errors.ts';
import { ServletContext } from '../objects/servlet-context.ts';
import type { Phases } from '../context/phases.ts';
import { outsideRequest } from '../context/storage.ts';
import type { FormLimits } from '../http/form.ts';
import { followDropped } from '../sessions/dropped.ts';
import { SessionDestroyed } from '../sessions/events.ts';
import { endHandle } from '../sessions/identity/end.ts';
import { type SessionSettings, sessionSettings } from '../sessions/options.ts';
import { ApplicationDestroyed, ApplicationInitialized } from './events.ts';
import type { ServletRefsOptions } from './options.ts';

// Not the class: asking about a class makes a container with `autobind` bind it.
export const APPLICATION: unique symbol = Symbol('servlet-refs application');

const LONGEST_TIMER = 2 ** 31 - 1;

/** What one `bindServletRefs` call sets up: its settings and its lifecycle. */
export class Application {
  readonly options: ServletRefsOptions;
  readonly formLimits: FormLimits;
  readonly sessions: SessionSettings;
  readonly servletContext: ServletContext;
  readonly report: ErrorReporter;
  readonly unfinished: Set<Phases> = new Set();
  #running: { events: Events; unsubscribe: (() => void) | undefined } | undefined;

  constructor(options: ServletRefsOptions) {
    const { maxFormBytes = 1024 * 1024, maxFormFields = 10_000, trustProxy, contextPath } = options;
    const hops = !trustProxy || trustProxy === true ? undefined : trustProxy;
    checkLimits('bindServletRefs', {
      maxFormBytes,
      maxFormFields,
      trustProxy: hops,
      closeTimeout: options.closeTimeout,
    });
    if (contextPath && !contextPath.startsWith('/')) {
      throw new ServletRefsError('INVALID_OPTIONS', 'bindServletRefs: start contextPath with "/".');
    }
    this.options = { ...options };
    this.formLimits = { bytes: maxFormBytes, fields: maxFormFields };
    this.servletContext = new ServletContext(options);
    this.report = (error) => tell(options.onError ?? console.error, error);
    this.sessions = sessionSettings(options.sessions, {
      report: this.report,
      warn: (warning) => tell(options.onWarning ?? options.onError ?? printWarning, warning),
    });
  }

  /** `events` reaches the observers of the adapter's container, which may be a child. */
  start(events: Events): void {
    if (this.#running) return;
    const unsubscribe = followDropped(this.sessions, (event) => events.fire(event));
    this.#running = { events, unsubscribe };
    events.fire(new ApplicationInitialized(this.servletContext));
  }

  /** Waits for what requests do after their responses, up to `closeTimeout`, and then stops. */
  async close(): Promise<void> {
    const { closeTimeout = 10_000 } = this.options;
    const remaining = (): Promise<unknown>[] =>
      [...this.unfinished].flatMap((request) => request.remainingWork ?? []);
    const late = Promise.withResolvers<'late'>();
    const timer = setTimeout(late.resolve, Math.min(closeTimeout, LONGEST_TIMER), 'late');
    for (let work = remaining(); work.length > 0; work = remaining()) {
      if ((await Promise.race([Promise.all(work), late.promise])) !== 'late') continue;
      this.report(
        new ServletRefsError(
          'CLOSE_TIMED_OUT',
          `close() stopped waiting after ${closeTimeout} ms, with waitUntil work or @preDestroy ` +
            `methods of ${remaining().length} request(s) still running. Shorten that work, or raise closeTimeout.`,
        ),
      );
      break;
    }
    clearTimeout(timer);
    return this.stop();
  }

  endSession(handle: string): Promise<boolean> {
    return endHandle(this.sessions, handle, (last) =>
      // The current request, if there is one, may well be another user's.
      outsideRequest(() => this.#running?.events.fire(new SessionDestroyed('invalidated', last))),
    );
  }

  stop(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    running?.unsubscribe?.();
    const event = new ApplicationDestroyed(this.servletContext);
    return running?.events.fireAsync(event) ?? Promise.resolve();
  }
}

function printWarning({ code, message }: ServletRefsError): void {
  console.warn(`[${code}] ${message}`);
}
