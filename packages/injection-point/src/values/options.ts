import { InjectionError } from '../errors.ts';
import {
  describePoint,
  type InjectionPoint,
  type Instance,
} from '../qualifiers/injection-point.ts';
import { BUILT_IN_TYPES, type BuiltInValues } from './built-in-types.ts';
import type { StandardSchema } from './standard-schema.ts';

/** A conversion that the container builds, so it can have dependencies. Throw to refuse the text. */
export interface Converter<T = unknown> {
  convert(text: string): T;
}

export type ValueType =
  | keyof BuiltInValues
  | readonly string[]
  | ((text: string) => unknown)
  | (new (...dependencies: never[]) => Converter);

/** The options that every value qualifier takes. */
export interface ValueOptions {
  /** Derived from the member where it is left out. A constructor parameter must give one. */
  readonly name?: string;
  /** Used where the value is absent: text to convert, or a value of the type. */
  readonly default?: unknown;
  /** Makes an absent value with no default an error. */
  readonly required?: boolean;
  /** `'string'` unless given. */
  readonly type?: ValueType;
  /** Injects an array of the type. */
  readonly list?: boolean;
  /** Injects an `Instance<T>`, whose `get()` reads the value at that moment. */
  readonly lazy?: boolean;
  /** A synchronous Standard Schema, run on the converted value. Its output is injected. */
  readonly schema?: StandardSchema;
}

type ValueOf<Type> = Type extends keyof BuiltInValues
  ? BuiltInValues[Type]
  : Type extends readonly (infer Choice)[]
    ? Choice
    : Type extends new (...dependencies: never[]) => Converter<infer Value>
      ? Value
      : Type extends (text: string) => infer Value
        ? Value
        : never;

type Item<Options, Fallback> = Options extends { type: infer Type } ? ValueOf<Type> : Fallback;

/** The value that the options describe. `Fallback` is the type where they name none. */
export type Converted<Options, Fallback = string> = Options extends {
  schema: StandardSchema<infer Output>;
}
  ? Output
  : Options extends { list: true }
    ? Item<Options, Fallback>[]
    : Item<Options, Fallback>;

/** What a point with these options receives. */
export type Injected<Options, Value = Converted<Options>> = Options extends { lazy: true }
  ? Instance<Value>
  : Value;

/** Catches, as the class is defined, what the compiler would have caught in TypeScript. */
export function checkValueOptions(
  decorator: string,
  point: InjectionPoint,
  { type = 'string', schema }: ValueOptions,
): void {
  const refuse = (problem: string): InjectionError =>
    new InjectionError('INVALID_OPTIONS', `@${decorator} on ${describePoint(point)}: ${problem}.`);
  const isType =
    typeof type === 'string'
      ? Object.hasOwn(BUILT_IN_TYPES, type)
      : typeof type === 'function' || (Array.isArray(type) && type.length > 0);
  if (!isType) {
    throw refuse(
      `type must be ${Object.keys(BUILT_IN_TYPES).join(', ')}, a list of allowed strings, ` +
        'a function or a Converter class',
    );
  }
  if (schema !== undefined && typeof schema['~standard']?.validate !== 'function') {
    throw refuse('schema must be a Standard Schema, such as one from Zod, Valibot or ArkType');
  }
}
