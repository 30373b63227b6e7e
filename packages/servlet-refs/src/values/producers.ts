import type { InjectionPoint } from '@injectpoint/injection-point';
import {
  type Conversion,
  createConversion,
  describePoint,
  type Resolver,
} from '@injectpoint/injection-point/internal';
import type { ContainerModuleLoadOptions } from 'inversify';
import type { Application } from '../application/application.ts';
import { HttpProblem, ServletRefsError } from '../errors.ts';
import { Cookie } from '../objects/cookies.ts';
import { currentContext } from '../request/current.ts';
import type { RequestContext } from '../request/request-context.ts';
import { checkValueConsumer } from '../scopes/guard.ts';
import { defaultValueOf } from './default-value.ts';
import { paramReader } from './param-value.ts';
import { type Declaration, describeValue, requestValues, serverInfo } from './qualifiers.ts';
import { sourceOf } from './sources.ts';

export type Reader = (context: RequestContext, resolver: Resolver) => unknown;

export function bindValues(module: ContainerModuleLoadOptions, application: Application): void {
  serverInfo.load(module, () => () => application.servletContext.serverInfo);
  requestValues.load(module, (point, options) => {
    const label = describeValue({ point, options });
    const user = `${label} in ${describePoint(point)}`;
    const read = readerOf(point, options);
    if (options.lazy) return (resolver) => ({ get: () => read(currentContext(user), resolver) });
    return (resolver) => {
      checkValueConsumer(resolver, label);
      return read(currentContext(user), resolver);
    };
  });
}

export function readerOf(point: InjectionPoint, options: Declaration): Reader {
  const name = options.name ?? point.member ?? '';
  const convert = conversionOf(point, name, options);
  if (options.kind === 'Param') return paramReader(name, options, convert);
  const source = sourceOf(name, options);
  return (context, resolver) => {
    const outcome = convert(source.read(context), resolver);
    if (outcome.ok) return outcome.value;
    throw new HttpProblem(
      outcome.code === 'VALUE_MISSING' ? 'VALUE_MISSING' : 'VALUE_INVALID',
      `The ${source.noun} "${name}" is not valid: ${outcome.reason}.`,
      { parameter: name, in: source.in },
    );
  };
}

function conversionOf(point: InjectionPoint, name: string, options: Declaration): Conversion {
  const convert = createConversion(point, {
    ...options,
    default: defaultValueOf(point) ?? options.default,
    type: options.asCookie ? (value: string) => new Cookie(name, value) : options.type,
  });
  return (raw, resolver) => {
    const outcome = convert(raw, resolver);
    if (outcome.ok || outcome.code !== 'DEFAULT_INVALID') return outcome;
    // This is the program's fault, so the client is not told that its request is bad.
    throw new ServletRefsError(outcome.code, `${describePoint(point)}: ${outcome.reason}.`);
  };
}
