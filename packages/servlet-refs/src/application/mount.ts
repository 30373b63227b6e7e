import { createEvents, type Events } from '@injectpoint/injection-point';
import type { Container } from 'inversify';
import type { Phases, Step } from '../context/phases.ts';
import type { Host, RequestContext } from '../context/request-context.ts';
import { type ErrorReporter, ServletRefsError } from '../errors.ts';
import { readForm } from '../http/form.ts';
import { checkBindings } from '../isolation/start-up-check.ts';
import { identifyWith } from '../objects/principal.ts';
import { HttpSession, SessionCreated } from '../sessions/http-session.ts';
import { useSessions } from '../sessions/request-session.ts';
import { watchingBeans } from '../stored-scopes/owner.ts';
import { announceRequests } from './announce.ts';
import { APPLICATION, type Application } from './application.ts';

const mounts = new WeakMap<Container, Mount>();

/** An application as one container sees it: the one that it was bound in, or a child of that. */
export class Mount implements Host {
  readonly container: Container;
  readonly application: Application;
  readonly events: Events;
  readonly report: ErrorReporter;
  readonly trustProxy: boolean | number | undefined;
  readonly contextPath: string | undefined;
  readonly unfinished: Set<Phases>;
  readonly #loadSession: Step<RequestContext>;
  readonly #identify: Step<RequestContext> | undefined;
  readonly #announce: (context: RequestContext) => void;

  /** Every adapter begins here: it refuses unsafe bindings, then starts the application. */
  static open(container: Container): Mount {
    const application = container.get<Application>(APPLICATION, { optional: true });
    if (!application) {
      throw new ServletRefsError(
        'NOT_BOUND',
        'This container has no servlet-refs bindings. Call bindServletRefs(container) first.',
      );
    }
    let mount = mounts.get(container);
    if (mount?.application !== application) {
      mounts.set(container, (mount = new Mount(container, application)));
    }
    checkBindings(container);
    application.start(mount.events);
    return mount;
  }

  private constructor(container: Container, application: Application) {
    const { report, sessions, options } = application;
    const events = createEvents(container, { onError: report });
    this.container = container;
    this.application = application;
    this.events = events;
    this.report = report;
    this.unfinished = application.unfinished;
    this.trustProxy = options.trustProxy;
    this.contextPath = options.contextPath?.replace(/\/$/, '');
    this.#loadSession = useSessions(this, {
      settings: sessions,
      onCreated: () => events.fire(new SessionCreated(new HttpSession())),
    });
    this.#identify = options.principal && watchingBeans(identifyWith(options.principal));
    this.#announce = announceRequests(container, events);
  }

  // A chain of methods and not a list of steps, which V8 cannot inline: every request comes here.
  prepare(context: RequestContext): Promise<unknown> | undefined {
    const form = readForm(context.exchange, this.application.formLimits);
    if (!form) return this.#prepareSession(context);
    return form.then((fields) => {
      context.ownForm = fields;
      return this.#prepareSession(context);
    });
  }

  #prepareSession(context: RequestContext): Promise<unknown> | undefined {
    const loading = this.#loadSession(context);
    return loading ? loading.then(() => this.#prepareUser(context)) : this.#prepareUser(context);
  }

  #prepareUser(context: RequestContext): Promise<unknown> | undefined {
    const finding = this.#identify?.(context);
    return finding ? finding.then(() => this.#start(context)) : this.#start(context);
  }

  #start(context: RequestContext): undefined {
    this.#announce(context);
    context.startHandling();
  }
}
