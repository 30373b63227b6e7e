import { unescape } from 'node:querystring';
import type { RawValue } from '@injectpoint/injection-point/internal';
import { allCookies } from '../http/cookies.ts';
import { isPlainName, plainCookie } from '../http/plain-text.ts';
import type { RequestContext } from '../context/request-context.ts';
import { asSent } from '../http/raw-text.ts';
import type { Declaration } from './qualifiers.ts';

/** Where a kind of value is found in a request. */
export interface Source {
  /** For the problem document: its `in`, and the words for such a value. */
  readonly in: string;
  readonly noun: string;
  readonly read: (context: RequestContext) => RawValue;
}

export function sourceOf(
  name: string,
  kind: Exclude<Declaration['kind'], 'BodyParam'>,
  declaration: Declaration,
): Source {
  const { list, index } = declaration;
  const isPlain = isPlainName(name);
  switch (kind) {
    case 'RequestParam':
    case 'Param':
      return {
        in: 'parameters',
        noun: 'parameter',
        read: list
          ? (context) => unlessEmpty(context.parameterValues(name))
          : (context) => (isPlain ? context.plainlyNamedParameter(name) : context.parameter(name)),
      };
    case 'HeaderParam': {
      const exact = name.toLowerCase();
      const dashed = (
        declaration.name ?? name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-')
      ).toLowerCase();
      const read: Source['read'] = ({ exchange }) =>
        exchange.header(dashed) ?? exchange.header(exact);
      return { in: 'header', noun: 'header', read };
    }
    case 'CookieParam': {
      const readAll: Source['read'] = ({ exchange }) =>
        unlessEmpty(
          allCookies(exchange.cookieHeader).flatMap((found) =>
            found.name === name ? found.value : [],
          ),
        );
      return {
        in: 'cookie',
        noun: 'cookie',
        read: list
          ? readAll
          : (context) =>
              (isPlain ? plainCookie(context.exchange.cookieHeader, name) : undefined) ??
              context.cookie(name),
      };
    }
    case 'PathParam':
      return {
        in: 'path',
        noun: 'path parameter',
        read: (context) =>
          index === undefined ? routeParameter(context, name) : segment(context, index),
      };
    case 'ContextPath':
      return {
        in: 'path',
        noun: 'mount path',
        read: ({ origin, mountPath }) => origin.prefix + mountPath,
      };
  }
}

function unlessEmpty(values: string[]): RawValue {
  return values.length > 0 ? values : undefined;
}

function routeParameter({ routeParameters }: RequestContext, name: string): RawValue {
  const value = (routeParameters as Record<string, unknown> | undefined)?.[name];
  // Express gives a wildcard as an array, and a Fastify schema may have made a number of the text.
  if (Array.isArray(value)) return value.map(String);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? value : undefined;
}

function segment({ path, mountPath }: RequestContext, index: number): RawValue {
  const segmentsOf = (text: string): string[] => text.split('/').filter(Boolean);
  // Express matches a mount path in any case.
  const isUnderMount = `${path}/`.toLowerCase().startsWith(`${mountPath.toLowerCase()}/`);
  const text = segmentsOf(path)
    .slice(isUnderMount ? segmentsOf(mountPath).length : 0)
    .at(index);
  // Unlike decodeURIComponent, this does not throw at a stray percent sign.
  return text && unescape(asSent(text));
}
