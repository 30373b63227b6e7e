import {
  createQualifier,
  type QualifiedPoint,
  type QualifierCore,
} from '@injectpoint/injection-point/internal';
import { ServletRefsError } from '../errors.ts';
import type { ParamOptions } from './param-value.ts';

/** What a request value's decorator records. */
export interface Declaration extends ParamOptions {
  readonly kind:
    | 'RequestParam'
    | 'HeaderParam'
    | 'CookieParam'
    | 'PathParam'
    | 'BodyParam'
    | 'Param'
    | 'ContextPath';
  readonly index?: number;
  readonly whole?: boolean;
  readonly asCookie?: boolean;
}

export const requestValues: QualifierCore<Declaration> = createQualifier();
export const serverInfo: QualifierCore<undefined> = createQualifier();

/** Such as `@CookieParam username`. */
export function describeValue({ point, options }: Omit<QualifiedPoint<Declaration>, 'id'>): string {
  return `@${options.kind} ${options.name ?? point.member ?? ''}`.trimEnd();
}

/** `path` leads from the holder, which is of that `kind`, to a request value. */
export function captiveValue(kind: string, path: readonly string[]): ServletRefsError {
  return new ServletRefsError(
    'CAPTIVE_DEPENDENCY',
    `${path.join(' -> ')}: ${path[0]} is ${kind}, so it would keep one request's value and serve ` +
      'it to later ones. Declare it with lazy: true, and call get() each time you need it.',
  );
}
