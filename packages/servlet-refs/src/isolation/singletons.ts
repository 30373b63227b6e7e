import {
  type Binding,
  describeService,
  hookBindings,
  hookResolution,
  selfTest,
} from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { activeContext, buildOutsideRequest, singletonInProgress } from '../context/current.ts';
import { outsideRequest } from '../context/storage.ts';
import { ServletRefsError } from '../errors.ts';
import { misbinding } from './misbound.ts';

const SERVED = Symbol('servlet-refs container');
/** For each copy of Inversify: why it is refused, or `undefined` where it has passed. */
const verdicts = new WeakMap<object, ServletRefsError | undefined>();

/** From here on every singleton is built outside every request. Throws where that cannot be shown. */
export function isolateSingletons(container: Container): void {
  const ContainerClass = baseClassOf(container);
  if (!verdicts.has(ContainerClass)) verdicts.set(ContainerClass, install(ContainerClass));
  const refusal = verdicts.get(ContainerClass);
  if (refusal) throw refusal;
  if (!container.isCurrentBound(SERVED)) container.bind(SERVED).toConstantValue(true);
}

function install(ContainerClass: typeof Container): ServletRefsError | undefined {
  try {
    const isShortLived = hookBindings(ContainerClass, {
      isShortLived: () => activeContext() !== undefined,
      constrain: (binding, judge) => buildOutsideRequest(nameOf(binding), 'constraint', judge),
    });
    hookResolution(ContainerClass, {
      admit(binding, context) {
        const error = misbinding(binding.implementationType);
        // A container that has nothing to do with us, as in a unit test, may bind it as it likes.
        if (error && context.get(SERVED, { optional: true })) throw error;
        // A transient class holds only what it is given, and that is looked at in its turn.
        if (
          !isShortLived(binding) ||
          (binding.type === 'Instance' && binding.scope !== 'Singleton')
        )
          return true;
        const holder = singletonInProgress('singleton');
        if (holder !== undefined) throw keptFromChild(holder, nameOf(binding));
        return false;
      },
      buildSingleton: (binding, build) =>
        buildOutsideRequest(
          nameOf(binding),
          isShortLived(binding) ? 'short-lived' : 'singleton',
          build,
        ),
    });
    // Its containers are no request's, even where the first call is made within one.
    outsideRequest(() => selfTest(ContainerClass, singletonInProgress));
    return undefined;
  } catch (cause) {
    return new ServletRefsError(
      'INVERSIFY_UNSUPPORTED',
      'bindServletRefs: with this version of Inversify, singletons cannot be shown to be built ' +
        "outside requests, so one user's values could reach another. Install inversify@8.3, " +
        'or a newer @injectpoint/servlet-refs.',
      { cause },
    );
  }
}

function nameOf({ implementationType, serviceIdentifier }: Binding): string {
  return implementationType?.name || describeService(serviceIdentifier);
}

function keptFromChild(singleton: string, dependency: string): ServletRefsError {
  return new ServletRefsError(
    'CAPTIVE_DEPENDENCY',
    `${singleton} -> ${dependency}: ${singleton} is a singleton, so it would keep what one ` +
      "request's child container has bound, and serve it to later requests. " +
      `Bind ${dependency} with bindScoped, or make ${singleton} transient.`,
  );
}

/** The container may be of a subclass, or come from another copy of Inversify than ours. */
function baseClassOf(container: Container): typeof Container {
  let type: object = container.constructor;
  while (Object.getPrototypeOf(type) !== Function.prototype) type = Object.getPrototypeOf(type);
  return type as typeof Container;
}
