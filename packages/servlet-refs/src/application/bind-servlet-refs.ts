import { describeService } from '@injectpoint/injection-point/internal';
import {
  type Container,
  ContainerModule,
  type Newable,
  type ResolutionContext,
  type ServiceIdentifier,
} from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { Cookies } from '../objects/cookies.ts';
import { HttpRequest } from '../objects/http-request.ts';
import { HttpResponse } from '../objects/http-response.ts';
import { Principal } from '../objects/principal.ts';
import { ServletContext } from '../objects/servlet-context.ts';
import { activeContext } from '../context/current.ts';
import { bindRequestBean } from '../beans/bind-bean.ts';
import { bindScoped, type ScopedOptions } from '../beans/bind-scoped.ts';
import { bindByConsumer } from '../beans/consumers.ts';
import { type BeanClass, definitionOf } from '../beans/decorators.ts';
import { isolateSingletons } from '../isolation/singletons.ts';
import { checkService } from '../isolation/start-up-check.ts';
import { sessionOf } from '../sessions/request-session.ts';
import { bindStoredBean } from '../stored-scopes/bind-stored-bean.ts';
import { ViewState, WindowState } from '../stored-scopes/pages.ts';
import { HttpSession, HttpSessionStatus } from '../sessions/http-session.ts';
import { ParamMessages } from '../values/param-value.ts';
import { bindValues } from '../values/producers.ts';
import { APPLICATION, Application } from './application.ts';
import type { ServletRefsOptions } from './options.ts';

export interface ServletRefs {
  /** Binds more classes, each in the scope that its decorator names. */
  bindBeans(...beans: BeanClass[]): void;
  /**
   * Gives each request one value, made at its first use there, for a class that is not your own.
   * A singleton gets a proxy.
   *
   * @example
   * refs.bindScoped('db', () => pool.connect(), { dispose: (client) => client.release() });
   */
  bindScoped<T extends object>(
    id: ServiceIdentifier<T>,
    factory: (context: ResolutionContext) => T | Promise<T>,
    options?: ScopedOptions<T>,
  ): void;
  /**
   * Waits for `waitUntil` work and running `@preDestroy` methods, up to `closeTimeout`. Then fires
   * `ApplicationDestroyed`, and resolves when its observers have finished.
   */
  close(): Promise<void>;
  /** Ends the session with this `handle`, from anywhere, and tells whether it was still alive. */
  endSession(handle: string): Promise<boolean>;
}

// These hold no state: each call finds the current request. That makes them safe in any scope.
const FACADES: (new () => object)[] = [
  HttpRequest,
  HttpResponse,
  HttpSessionStatus,
  Cookies,
  Principal,
  ParamMessages,
  ViewState,
  WindowState,
];

/**
 * Makes request values, servlet objects and scopes injectable. An adapter then opens the requests.
 *
 * @example
 * bindServletRefs(container, { beans: [BookQuery] });
 * app.use(servletRefs(container));
 */
export function bindServletRefs(
  container: Container,
  options: ServletRefsOptions = {},
): ServletRefs {
  if (container.isBound(APPLICATION)) {
    throw new ServletRefsError(
      'ALREADY_BOUND',
      'bindServletRefs was already called on this container or a parent. ' +
        'To add classes, call bindBeans on its result.',
    );
  }
  const application = new Application(options);
  isolateSingletons(container);
  const session = new HttpSession();
  const startSession = (): HttpSession => {
    const context = activeContext();
    const state = context && sessionOf(context);
    // The page that follows a sign-out may well inject it, and must not start another.
    if (state && !state.wasInvalidated) state.open();
    return session;
  };

  container.load(
    new ContainerModule((module) => {
      module
        .bind(APPLICATION)
        .toConstantValue(application)
        // Returning the promise would make a synchronous `unbindAll` throw.
        .onDeactivation(() => void application.stop());
      module.bind(ServletContext).toConstantValue(application.servletContext);
      for (const Facade of FACADES) module.bind(Facade).toConstantValue(new Facade());
      bindByConsumer(container, HttpSession, 'session', startSession, () => session);
      bindValues(module, application.servletContext.serverInfo);
    }),
  );

  const refs: ServletRefs = {
    endSession: (handle) => application.endSession(handle),
    bindBeans(...beans) {
      for (const bean of new Set(beans)) bindBean(container, bean);
    },
    bindScoped(id, factory, scopedOptions) {
      refuseIfBound(container, id, 'was given to bindScoped');
      bindScoped(container, id, factory, scopedOptions);
    },
    close: () => application.close(),
  };
  refs.bindBeans(...(options.beans ?? []));
  return refs;
}

/** Binds a class in the scope that its decorator names, or the plain way where it has none. */
function bindBean(container: Container, type: BeanClass): void {
  refuseIfBound(container, type, 'is listed as a bean');
  const bean = definitionOf(type);
  if (!bean) container.bind(type as Newable).toSelf();
  else if (bean.scope === 'request') bindRequestBean(container, bean);
  else bindStoredBean(container, bean, checkService);
}

function refuseIfBound(container: Container, id: ServiceIdentifier, how: string): void {
  if (!container.isCurrentBound(id)) return;
  throw new ServletRefsError(
    'ALREADY_BOUND',
    `${describeService(id)} ${how}, but is already bound. Remove the other binding.`,
  );
}
