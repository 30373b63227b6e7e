import type { Injected, InjectionDecorator, ValueOptions } from '@injectpoint/injection-point';
import { checkValueOptions, type Converted, nameOf } from '@injectpoint/injection-point/internal';
import { Cookie } from '../http/cookies.ts';
import type { BodyParamOptions } from './body.ts';
import type { ParamOptions, ParamValue } from './param-value.ts';
import { type Declaration, requestValues, serverInfo } from './qualifiers.ts';

export interface CookieParamOptions extends Omit<ValueOptions, 'type'> {
  /** `Cookie` injects the object in place of its value. */
  readonly type?: ValueOptions['type'] | typeof Cookie;
}

export interface PathParamOptions extends ValueOptions {
  /** Takes a segment of the path by its position after the mount path, from 0. */
  readonly index?: number;
}

type CookieValue<Options> = Options extends { type: typeof Cookie }
  ? Converted<Omit<Options, 'type'>, Cookie>
  : Converted<Options>;

type BodyValue<Options> = Options extends { whole: true }
  ? Converted<Options, Converted<{ type: 'json' }>>
  : Converted<Options>;

/** A parameter of the query string, or else of the form. A string is short for `{ name }`. */
export function RequestParam<const Options extends ValueOptions = ValueOptions>(
  options?: Options | string,
): InjectionDecorator<Injected<Options>> {
  return named('RequestParam', options);
}

/** A header, in any case. A field called `userAgent` finds `User-Agent`. */
export function HeaderParam<const Options extends ValueOptions = ValueOptions>(
  options?: Options | string,
): InjectionDecorator<Injected<Options>> {
  return named('HeaderParam', options);
}

/** A cookie's value, or with `{ type: Cookie }` the object. Of duplicates, the first wins. */
export function CookieParam<const Options extends CookieParamOptions = CookieParamOptions>(
  options?: Options | string,
): InjectionDecorator<Injected<Options, CookieValue<Options>>> {
  if (typeof options !== 'object' || options.type !== Cookie) {
    return named('CookieParam', options as ValueOptions | string | undefined);
  }
  return named('CookieParam', { ...options, type: undefined, asCookie: true });
}

/** A route parameter by name, or a segment of the path by number. */
export function PathParam<const Options extends PathParamOptions = PathParamOptions>(
  options?: Options | string | number,
): InjectionDecorator<Injected<Options>> {
  const given: PathParamOptions | string | undefined =
    typeof options === 'number' ? { index: options } : options;
  if (typeof given !== 'object' || given.index === undefined) return named('PathParam', given);
  return named('PathParam', { name: String(given.index), ...given });
}

/**
 * A field of the body that the application's parser has made, by a dotted path.
 *
 * @example
 * @BodyParam({ name: 'line.copies', type: 'int' }) copies!: number;
 */
export function BodyParam<const Options extends BodyParamOptions = BodyParamOptions>(
  options?: Options | string,
): InjectionDecorator<Injected<Options, BodyValue<Options>>> {
  const isWhole = typeof options === 'object' && options.whole;
  return named('BodyParam', isWhole ? { ...options, name: 'body' } : options);
}

/** A request parameter that never throws: its text, value and messages, to show a form again. */
export function Param<const Options extends ParamOptions = ParamOptions>(
  options?: Options | string,
): InjectionDecorator<Injected<Options, ParamValue<Converted<Options>>>> {
  return named('Param', options);
}

/** The path that the application is mounted under: empty, or such as `/shop`. */
export function ContextPath<const Options extends Pick<ValueOptions, 'lazy'> = {}>(
  options?: Options,
): InjectionDecorator<Injected<Options>> {
  return requestValues.decorator('ContextPath', { lazy: options?.lazy, kind: 'ContextPath' });
}

/** The server's name and version. It is the same for every request, so a singleton can hold it. */
export function ServerInfo(): InjectionDecorator<string> {
  return serverInfo.decorator('ServerInfo', undefined);
}

function named<Value>(
  kind: Declaration['kind'],
  given: Omit<Declaration, 'kind'> | string | undefined,
): InjectionDecorator<Value> {
  const options = { ...(typeof given === 'string' ? { name: given } : given), kind };
  return requestValues.decorator(kind, options, (point) => {
    nameOf(kind, point, options.name);
    checkValueOptions(kind, point, options);
  });
}
