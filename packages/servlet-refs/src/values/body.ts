import type { ValueOptions } from '@injectpoint/injection-point';
import type { Conversion, Outcome, RawValue } from '@injectpoint/injection-point/internal';
import type { RequestContext } from '../context/request-context.ts';
import { HttpProblem, ServletRefsError } from '../errors.ts';

export interface BodyParamOptions extends ValueOptions {
  /** Injects the whole body, and not one field of it. */
  readonly whole?: boolean;
}

const JSON_TYPE = /^application\/json\s*(?:;|$)/i;

/** The value at a dotted path of the parsed body, or with no path the body. `user` is for errors. */
export function fieldOfBody(
  context: RequestContext,
  path: readonly string[],
  user: string,
): unknown {
  let value = bodyOf(context, user);
  for (const key of path) {
    // Only what was sent: neither `constructor` nor an array's `length`.
    const isSent =
      typeof value === 'object' &&
      value !== null &&
      Object.prototype.propertyIsEnumerable.call(value, key);
    value = isSent ? (value as Record<string, unknown>)[key] : undefined;
  }
  return value;
}

function bodyOf({ route, exchange }: RequestContext, user: string): unknown {
  const body = route?.body === undefined ? exchange.parsedBody : route.body;
  const isPlaceholder = exchange.isBodyUnread && isEmptyObject(body);
  if (body !== undefined && !isPlaceholder) return body;
  if (!exchange.hasBody || ['GET', 'HEAD'].includes(exchange.method)) return undefined;
  if (!JSON_TYPE.test(exchange.contentType ?? '')) {
    throw new HttpProblem(
      'BODY_UNSUPPORTED',
      'No parser has read a body of this type. Send it as application/json.',
    );
  }
  throw new ServletRefsError(
    'BODY_NOT_PARSED',
    `${user} needs the JSON body, but no parser has run. Mount one ahead of this code, such as ` +
      'express.json(); under /fetch, first await request.json() or c.req.json().',
  );
}

function isEmptyObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  for (const _ in value) return false;
  return true;
}

/**
 * A parser has already given these values types, while the shared conversions start from text.
 * `conversionAs` makes the point's conversion, for its own type or another.
 */
export function bodyConversion(
  { type, list, schema, whole }: BodyParamOptions,
  conversionAs: (type: ValueOptions['type']) => Conversion,
): (value: unknown, resolver: Parameters<Conversion>[1]) => Outcome {
  const declared = conversionAs(type);
  const keepsShape = type === 'json' || (type === undefined && (whole || schema !== undefined));
  // The conversion of strings hands any item on as it is, to the schema if there is one.
  const untouched = conversionAs('string');
  // That of a custom type does the same for a default.
  const absent = keepsShape && type === undefined ? conversionAs(String) : declared;

  return (value, resolver) => {
    if (value === undefined || (value === null && !(keepsShape && schema && !list)))
      return absent(undefined, resolver);
    const items: unknown[] = list && Array.isArray(value) ? value : [value];
    if (keepsShape) return untouched(items as RawValue, resolver);
    for (const [index, item] of items.entries()) {
      const fault = faultOf(item, type);
      const reason = list ? `item ${index + 1}: ${fault}` : fault;
      if (fault && reason) return { ok: false, code: 'VALUE_INVALID', reason, from: 'built-in' };
    }
    return declared(items.map(String), resolver);
  };
}

function faultOf(item: unknown, type: ValueOptions['type']): string | undefined {
  if (typeof item === 'object') {
    const kind = item === null ? 'null' : Array.isArray(item) ? 'an array' : 'an object';
    return `expected a single value, but it is ${kind}`;
  }
  const isRounded = Number.isInteger(item) && !Number.isSafeInteger(item) && type !== 'number';
  return isRounded
    ? 'the number is too large for JSON to hold exactly; send it as a string'
    : undefined;
}
