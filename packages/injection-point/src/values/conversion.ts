import type { Newable, ResolutionContext } from 'inversify';
import { InjectionError } from '../errors.ts';
import { isPromise } from '../inversify/receiver.ts';
import { describePoint, type InjectionPoint } from '../qualifiers/injection-point.ts';
import { BUILT_IN_TYPES } from './built-in-types.ts';
import type { Converter, ValueOptions, ValueType } from './options.ts';
import { Refusal } from './refusal.ts';
import { splitList } from './split-list.ts';
import { describeIssue } from './standard-schema.ts';
import { isConverterClass } from './value-type.ts';

/** Text as it was found. A list splits one text at commas; a single value takes the first of many. */
export type RawValue = string | readonly string[] | undefined;

export interface Failure {
  readonly ok: false;
  readonly code: 'VALUE_MISSING' | 'VALUE_INVALID' | 'DEFAULT_INVALID';
  /** A clause, with no capital or full stop. */
  readonly reason: string;
  /** Whose words the reason is. A user's converter or schema may quote the value; ours never do. */
  readonly from: 'built-in' | 'converter' | 'schema';
}

export type Outcome =
  | { readonly ok: true; readonly value: unknown; readonly present: boolean }
  | Failure;

/** A container or a resolution context, to build `Converter` classes with. */
export type Resolver = Pick<ResolutionContext, 'get'>;

/** Bad text gives a failure. Only a fault in the program throws. */
export type Conversion = (raw: RawValue, resolver: Resolver) => Outcome;

class ConverterRefusal extends Refusal {}

const ABSENT = Symbol('absent');
const AUTOBIND = { autobind: true };
const MISSING: Failure = {
  ok: false,
  code: 'VALUE_MISSING',
  reason: 'a value is required, but none was given',
  from: 'built-in',
};

/** Works out once, for a point, all that does not depend on the text. */
export function createConversion(point: InjectionPoint, options: ValueOptions): Conversion {
  const { type = 'string', list = false, required = false, schema } = options;
  const parse = parserFor(point, type);
  const fallback = defaultAsText(options);

  // Only the default of a custom type can hold items that are not text.
  const convertItem = (item: unknown, resolver: Resolver): unknown => {
    if (typeof item !== 'string' || type === 'string') return item;
    return item.trim() === '' ? ABSENT : parse(item, resolver);
  };

  const convertList = (items: readonly unknown[], resolver: Resolver): unknown => {
    const values = [];
    for (const [index, item] of items.entries()) {
      const value = convertItem(item, resolver);
      if (value instanceof Refusal) {
        const Kind = value instanceof ConverterRefusal ? ConverterRefusal : Refusal;
        return new Kind(`item ${index + 1}: ${value.reason}`);
      }
      if (value !== ABSENT) values.push(value);
    }
    return values.length === 0 && items.length > 0 ? ABSENT : values;
  };

  const convert = (found: unknown, resolver: Resolver): unknown => {
    if (found === undefined) return ABSENT;
    if (!list || found === null) return convertItem(found, resolver);
    if (typeof found !== 'string') return convertList([found].flat(), resolver);
    if (type !== 'string' && found.trim() === '') return ABSENT;
    return convertList(splitList(found), resolver);
  };

  const finish = (value: unknown, present: boolean): Outcome => {
    if (value instanceof Refusal) {
      return failure(
        present,
        value.reason,
        value instanceof ConverterRefusal ? 'converter' : 'built-in',
      );
    }
    if (!schema) return { ok: true, value, present };
    const result = synchronous(point, 'schema', schema['~standard'].validate(value));
    if (!result.issues) return { ok: true, value: result.value, present };
    return failure(present, result.issues.map(describeIssue).join('; '), 'schema');
  };

  return (raw, resolver) => {
    const given = convert(list || typeof raw === 'string' ? raw : raw?.[0], resolver);
    if (given !== ABSENT) return finish(given, true);
    const byDefault = convert(fallback, resolver);
    if (byDefault !== ABSENT) return finish(byDefault, false);
    return required ? MISSING : { ok: true, value: list ? [] : undefined, present: false };
  };
}

function failure(present: boolean, reason: string, from: Failure['from']): Failure {
  return present
    ? { ok: false, code: 'VALUE_INVALID', reason, from }
    : { ok: false, code: 'DEFAULT_INVALID', reason: `the default is wrong: ${reason}`, from };
}

function parserFor(
  point: InjectionPoint,
  type: ValueType,
): (text: string, resolver: Resolver) => unknown {
  if (typeof type === 'string') {
    const parse = BUILT_IN_TYPES[type];
    return (text) => parse(text.trim());
  }
  if (typeof type !== 'function') {
    const refusal = new Refusal(`expected one of ${type.join(', ')}`);
    return (text) => (type.includes(text.trim()) ? text.trim() : refusal);
  }
  const isClass = isConverterClass(type);
  return (text, resolver) => {
    // Outside the `try`: a converter that cannot be built is not the text's fault.
    const converter = isClass
      ? resolver.get(type as Newable<Converter>, AUTOBIND)
      : { convert: type };
    let value;
    try {
      value = converter.convert(text);
    } catch (error) {
      return new ConverterRefusal(error instanceof Error ? error.message : String(error));
    }
    return synchronous(point, 'converter', value);
  };
}

function synchronous<T>(point: InjectionPoint, what: string, result: T | Promise<T>): T {
  if (!isPromise(result)) return result;
  // Nobody will wait for it, and its rejection would end the process.
  result.then(undefined, () => {});
  throw new InjectionError(
    'ASYNC_CONVERSION',
    `The ${what} of ${describePoint(point)} returned a promise. Make it synchronous.`,
  );
}

/** As text, a default is checked like any value, and no two injections share one mutable object. */
function defaultAsText({ default: given, type = 'string', list }: ValueOptions): unknown {
  if (typeof type === 'function') return given;
  const asText = (value: unknown): unknown => {
    if (value === undefined || value === null || typeof value === 'string') return value;
    if (type === 'json') return JSON.stringify(value);
    return value instanceof Date ? (value.toJSON() ?? 'invalid') : String(value as number);
  };
  return list && Array.isArray(given) ? given.map(asText) : asText(given);
}
