import {
  createQualifier,
  type QualifiedPoint,
  type QualifierCore,
} from '@injectpoint/injection-point/internal';
import type { ParamOptions } from './param-value.ts';

/** What a request value's decorator records. */
export interface Declaration extends ParamOptions {
  readonly kind:
    | 'RequestParam'
    | 'HeaderParam'
    | 'CookieParam'
    | 'PathParam'
    | 'Param'
    | 'ContextPath';
  readonly index?: number;
  readonly asCookie?: boolean;
}

export const requestValues: QualifierCore<Declaration> = createQualifier();
export const serverInfo: QualifierCore<undefined> = createQualifier();

/** Such as `@CookieParam username`. */
export function describeValue({ point, options }: Omit<QualifiedPoint<Declaration>, 'id'>): string {
  return `@${options.kind} ${options.name ?? point.member ?? ''}`.trimEnd();
}
