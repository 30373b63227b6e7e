import { createEvents, type Events } from '@injectpoint/injection-point';
import { ContainerView } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { checkBindings } from '../scopes/guard.ts';
import { NamedBeans } from '../scopes/named-beans.ts';
import { APPLICATION, type Application } from './application.ts';
import {
  RequestDestroyed,
  RequestInitialized,
  ResponseDestroyed,
  ResponseInitialized,
} from './events.ts';

const REQUEST_EVENTS = [
  RequestInitialized,
  ResponseInitialized,
  ResponseDestroyed,
  RequestDestroyed,
];
const mounts = new WeakMap<Container, Mount>();

/** An application as one container sees it: the one that it was bound in, or a child of that. */
export class Mount {
  readonly container: Container;
  readonly application: Application;
  readonly events: Events;
  readonly namedBeans: NamedBeans;
  readonly #view: ContainerView;
  #checkedVersion = -1;
  #observedVersion = -1;
  #observed = false;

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
    if (mount.#checkedVersion !== mount.#view.version) {
      checkBindings(container);
      mount.#checkedVersion = mount.#view.version;
    }
    application.start(mount.events);
    return mount;
  }

  private constructor(container: Container, application: Application) {
    this.container = container;
    this.application = application;
    this.events = createEvents(container, { onError: application.report });
    this.namedBeans = new NamedBeans(container);
    this.#view = ContainerView.of(container);
  }

  /** Most applications observe no request events, and so need not pay for them. */
  get observesRequests(): boolean {
    if (this.#observedVersion !== this.#view.version) {
      this.#observed = REQUEST_EVENTS.some((type) => this.events.isObserved(type));
      this.#observedVersion = this.#view.version;
    }
    return this.#observed;
  }
}
