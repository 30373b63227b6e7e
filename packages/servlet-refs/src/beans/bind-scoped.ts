import { describeService, isPromise } from '@injectpoint/injection-point/internal';
import type { Container, ResolutionContext, ServiceIdentifier } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { bindInScope, onePerRequest } from './bind-bean.ts';
import { type Disposal, withDisposal } from './lifecycle.ts';

export interface ScopedOptions<T> {
  /** Called with the value when its request ends, as a `@preDestroy` method would be. */
  readonly dispose?: (value: T) => unknown;
  /** Says that the value is a function, as knex's and axios's are, so that its proxy is one too. */
  readonly callable?: boolean;
}

export function bindScoped<T extends object>(
  container: Container,
  id: ServiceIdentifier<T>,
  factory: (context: ResolutionContext) => T | Promise<T>,
  { dispose, callable = false }: ScopedOptions<T> = {},
): void {
  const name = describeService(id);
  const checked = (value: unknown): unknown => {
    if (typeof value === (callable ? 'function' : 'object') && value !== null) return value;
    throw new ServletRefsError(
      'INVALID_OPTIONS',
      `The factory that bindScoped was given for ${name} must return an object, or with ` +
        '{ callable: true } a function, because a singleton reaches it through a proxy. ' +
        'Wrap any other value in an object: { value }.',
    );
  };
  const disposals: Disposal[] = dispose ? [[`The dispose function of ${name}`, dispose]] : [];
  const build = withDisposal(name, disposals, (_context, resolver) => {
    const made = factory(resolver);
    return isPromise(made) ? made.then(checked) : checked(made);
  });
  bindInScope(container, { id, scope: 'request', callable }, onePerRequest(build));
}
