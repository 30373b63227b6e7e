import { describeService, hookResolution, selfTest } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import { buildOutsideRequest, singletonInProgress } from '../context/current.ts';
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
    hookResolution(ContainerClass, {
      admit({ implementationType }, context) {
        const error = misbinding(implementationType);
        // A container that has nothing to do with us, as in a unit test, may bind it as it likes.
        if (error && context.get(SERVED, { optional: true })) throw error;
      },
      buildSingleton: ({ implementationType, serviceIdentifier }, build) =>
        buildOutsideRequest(implementationType?.name || describeService(serviceIdentifier), build),
    });
    selfTest(ContainerClass, singletonInProgress);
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

/** The container may be of a subclass, or come from another copy of Inversify than ours. */
function baseClassOf(container: Container): typeof Container {
  let type: object = container.constructor;
  while (Object.getPrototypeOf(type) !== Function.prototype) type = Object.getPrototypeOf(type);
  return type as typeof Container;
}
