import type { InjectionPoint } from '@injectpoint/injection-point';
import {
  type Conversion,
  createConversion,
  describePoint,
  type Failure,
} from '@injectpoint/injection-point/internal';
import type { ContainerModuleLoadOptions } from 'inversify';
import { HttpProblem, ServletRefsError } from '../errors.ts';
import { Cookie } from '../http/cookies.ts';
import { plainInteger } from '../http/plain-text.ts';
import { activeContext, currentContext, singletonInProgress } from '../context/current.ts';
import type { RequestContext } from '../context/request-context.ts';
import { bodyConversion, fieldOfBody } from './body.ts';
import { defaultValueOf } from './default-value.ts';
import { paramReader, type Reader } from './param-value.ts';
import {
  captiveValue,
  type Declaration,
  describeValue,
  requestValues,
  serverInfo,
} from './qualifiers.ts';
import { sourceOf } from './sources.ts';

export function bindValues(module: ContainerModuleLoadOptions, server: string): void {
  serverInfo.load(module, () => () => server);
  requestValues.load(module, (point, options) => {
    const label = describeValue({ point, options });
    const user = `${label} in ${describePoint(point)}`;
    const read = readerOf(point, options);
    if (options.lazy) return (resolver) => ({ get: () => read(currentContext(user), resolver) });
    const noRequest = (): RequestContext => {
      const singleton = singletonInProgress();
      if (singleton === undefined) return currentContext(user);
      throw captiveValue('a singleton', [...new Set([singleton, point.owner.name, label])]);
    };
    return (resolver) => read(activeContext() ?? noRequest(), resolver);
  });
}

export function readerOf(point: InjectionPoint, options: Declaration): Reader {
  const name = options.name ?? point.member ?? '';
  if (options.kind === 'BodyParam') return bodyReader(point, name, options);
  const convert = conversionOf(point, name, options);
  if (options.kind === 'Param') return paramReader(name, options, convert);
  const source = sourceOf(name, options.kind, options);
  const isShaped = Boolean(options.list || options.schema || options.asCookie);
  const isText = !options.type && !isShaped;
  const isNumber = (options.type === 'int' || options.type === 'number') && !isShaped;
  return (context, resolver) => {
    const raw = source.read(context);
    if (typeof raw === 'string') {
      const plain = isText ? raw : isNumber ? plainInteger(raw) : undefined;
      if (plain !== undefined) return plain;
    }
    const outcome = convert(raw, resolver);
    return outcome.ok
      ? outcome.value
      : refuse(outcome, `${source.noun} "${name}"`, name, source.in);
  };
}

function bodyReader(point: InjectionPoint, name: string, options: Declaration): Reader {
  const path = options.whole ? [] : name.split('.');
  const user = `@BodyParam in ${describePoint(point)}`;
  const convert = bodyConversion(options, (type) =>
    conversionOf(point, name, { ...options, type }),
  );
  return (context, resolver) => {
    const outcome = convert(fieldOfBody(context, path, user), resolver);
    if (outcome.ok) return outcome.value;
    return refuse(outcome, options.whole ? 'body' : `field "${name}"`, name, 'body');
  };
}

function refuse({ code, reason }: Failure, what: string, parameter: string, place: string): never {
  throw new HttpProblem(
    code === 'VALUE_MISSING' ? 'VALUE_MISSING' : 'VALUE_INVALID',
    `The ${what} is not valid: ${reason}.`,
    { parameter, in: place },
  );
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
