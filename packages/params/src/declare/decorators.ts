import type { Injected, InjectionDecorator } from '@injectpoint/injection-point';
import type { Converted } from '@injectpoint/injection-point/internal';
import { declare, type ParameterOptions } from './declarations.ts';

type Default<Value> = Value | string | readonly (Value | string)[];

/** Inference lets extra keys through, and a misspelt `secret` would show the value. */
type OnlyKnown<Options> = Record<Exclude<keyof Options, keyof ParameterOptions>, never>;

type TypedOptions<Value> = Omit<ParameterOptions, 'type' | 'default'> & {
  readonly default?: Default<Value>;
  readonly type?: never;
};

/** A decorator of one type. It takes a default, or options. */
export interface TypedParameter<Value> {
  (defaultValue?: Value): InjectionDecorator<Value>;
  <const Options extends TypedOptions<Value>>(
    options: Options & OnlyKnown<Options>,
  ): InjectionDecorator<Injected<Options, Converted<Options, Value>>>;
}

function typed<Value>(
  decorator: string,
  type: 'string' | 'int' | 'number' | 'boolean',
): TypedParameter<Value> {
  return (given?: unknown) =>
    declare<never>(decorator, {
      ...(typeof given === 'object' ? given : { default: given }),
      type,
    });
}

/**
 * Injects a setting of any type, named `ClassName.member` unless `name` is given.
 *
 * @example
 * class Database { @Parameter({ name: 'db.url', type: 'url', secret: true }) url!: URL }
 */
export function Parameter<const Options extends ParameterOptions = ParameterOptions>(
  options?: Options & OnlyKnown<Options>,
): InjectionDecorator<Injected<Options>> {
  return declare('Parameter', options ?? {});
}

/** @example class Shop { @StringParameter('Books') title!: string } */
export const StringParameter: TypedParameter<string> = typed('StringParameter', 'string');

/** @example class Shop { @IntParameter({ default: 20, lazy: true }) pageSize!: Instance<number> } */
export const IntParameter: TypedParameter<number> = typed('IntParameter', 'int');

/** @example class Shop { @NumberParameter(0.2) taxRate!: number } */
export const NumberParameter: TypedParameter<number> = typed('NumberParameter', 'number');

/** @example class Shop { @BooleanParameter(false) sale!: boolean } */
export const BooleanParameter: TypedParameter<boolean> = typed('BooleanParameter', 'boolean');
