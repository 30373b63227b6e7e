import { describeService, isPromise } from '@injectpoint/injection-point/internal';
import type { Container, ResolutionContext, ServiceIdentifier } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { bindInScope, onePerRequest } from './bind-bean.ts';
import { type Disposal, withDisposal } from './lifecycle.ts';

export interface ScopedOptions<T> {
  /** Called with the value when its request ends, as a `@preDestroy` method would be. */
  readonly dispose?: (value: T) => unknown;
}

export function bindScoped<T extends object>(
  container: Container,
  id: ServiceIdentifier<T>,
  factory: (context: ResolutionContext) => T | Promise<T>,
  { dispose }: ScopedOptions<T> = {},
): void {
  const name = describeService(id);
  const checked = (value: unknown): unknown => {
    if (typeof value === 'object' && value !== null) return value;
    throw new ServletRefsError(
      'INVALID_OPTIONS',
      `The factory that bindScoped was given for ${name} must return an object, because a ` +
        'singleton reaches it through a proxy. Wrap the value in one: { value }.',
    );
  };
  const disposals: Disposal[] = dispose ? [[`The dispose function of ${name}`, dispose]] : [];
  const build = withDisposal(name, disposals, (_context, resolver) => {
    const made = factory(resolver);
    return isPromise(made) ? made.then(checked) : checked(made);
  });
  bindInScope(container, { id, scope: 'request' }, onePerRequest(build));
}
