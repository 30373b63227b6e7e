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
  readonly preparations: Step<RequestContext>[];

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
    const { report, formLimits, sessions, options } = application;
    const events = createEvents(container, { onError: report });
    this.container = container;
    this.application = application;
    this.events = events;
    this.report = report;
    this.unfinished = application.unfinished;
    this.trustProxy = options.trustProxy;
    this.contextPath = options.contextPath?.replace(/\/$/, '');
    this.preparations = [
      (context) => readForm(context.exchange, formLimits)?.then((form) => (context.ownForm = form)),
      useSessions(this, {
        settings: sessions,
        onCreated: () => events.fire(new SessionCreated(new HttpSession())),
      }),
      ...(options.principal ? [watchingBeans(identifyWith(options.principal))] : []),
      announceRequests(container, events),
    ];
  }
}
