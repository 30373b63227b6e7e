import type { ValueOptions } from '@injectpoint/injection-point';
import {
  type Conversion,
  isClass,
  isPromise,
  type Resolver,
} from '@injectpoint/injection-point/internal';
import type { Newable } from 'inversify';
import { ServletRefsError } from '../errors.ts';
import { currentContext } from '../context/current.ts';
import { defineSlot, type RequestContext } from '../context/request-context.ts';

export type Reader = (context: RequestContext, resolver: Resolver) => unknown;

/** The validation messages so far, by injection point. */
const messagesOf = defineSlot(() => new Map<object, readonly ParamMessage[]>());

/** A check that the container builds, so it can have dependencies. */
export interface Validator<T = unknown> {
  /** Returns a message to refuse the value, and nothing to accept it. */
  validate(value: T): string | undefined;
}

export interface ParamOptions extends ValueOptions {
  /** What the messages call it. The default is its name. */
  readonly label?: string;
  /** Run on a value that is present and has converted. */
  readonly validators?: readonly (
    | ((value: never) => string | undefined)
    | (new (...dependencies: never[]) => Validator<never>)
  )[];
  /** These replace the usual messages. `{label}` stands for the label. */
  readonly requiredMessage?: string;
  readonly converterMessage?: string;
  readonly validatorMessage?: string;
}

/** A parameter as it was sent, and what became of it. Put `undefined` in `T` if it may be absent. */
export type ParamValue<T> = {
  /** The first text that was sent, to put back in the form. */
  readonly raw: string | undefined;
  readonly rawValues: readonly string[];
  readonly messages: readonly string[];
} & (
  | { readonly valid: true; readonly value: T }
  | { readonly valid: false; readonly value: undefined }
);

export interface ParamMessage {
  /** The parameter's name. */
  readonly name: string;
  readonly text: string;
}

/** The messages of every `@Param` that the current request has read so far. */
export class ParamMessages implements Iterable<ParamMessage> {
  get all(): ParamMessage[] {
    const messages = [...messagesOf(currentContext('ParamMessages')).values()].flat();
    // Two classes may declare the same parameter.
    return [...new Map(messages.map((m) => [JSON.stringify(m), m])).values()];
  }

  get valid(): boolean {
    return this.all.length === 0;
  }

  [Symbol.iterator](): Iterator<ParamMessage> {
    return this.all.values();
  }
}

export function paramReader(name: string, options: ParamOptions, convert: Conversion): Reader {
  const { label = name, validators = [], required, list } = options;
  const word = (custom: string | undefined, reasons: string[]): string[] =>
    custom === undefined || reasons.length === 0
      ? reasons.map((reason) => `${label}: ${reason}`)
      : [custom.replaceAll('{label}', () => label)];

  const judge = (texts: string[], resolver: Resolver): { value?: unknown; messages: string[] } => {
    // A browser sends an empty field as empty text, which must not satisfy `required`.
    const isBlank = (list ? texts : texts.slice(0, 1)).every((text) => text.trim() === '');
    const outcome = convert(
      texts.length === 0 || (required && isBlank) ? undefined : texts,
      resolver,
    );
    if (!outcome.ok) {
      const refusal =
        outcome.from === 'schema' ? options.validatorMessage : options.converterMessage;
      const custom = outcome.code === 'VALUE_MISSING' ? options.requiredMessage : refusal;
      return { messages: word(custom, [outcome.reason]) };
    }
    const reasons = outcome.present
      ? validators.flatMap((validator) => validate(name, validator, outcome.value, resolver) || [])
      : [];
    const messages = word(options.validatorMessage, reasons);
    return messages.length > 0 ? { messages } : { value: outcome.value, messages };
  };

  return (context, resolver): ParamValue<unknown> => {
    const rawValues = context.parameterValues(name);
    const { value, messages } = judge(rawValues, resolver);
    messagesOf(context).set(
      judge,
      messages.map((text) => ({ name, text })),
    );
    const verdict =
      messages.length === 0
        ? { value, valid: true as const }
        : { value: undefined, valid: false as const };
    return { raw: rawValues[0], rawValues, ...verdict, messages };
  };
}

function validate(
  name: string,
  validator: Function,
  value: unknown,
  resolver: Resolver,
): string | undefined {
  const checker = isClass(validator, 'validate')
    ? resolver.get(validator as Newable<Validator>, { autobind: true })
    : { validate: validator as Validator['validate'] };
  let verdict: unknown;
  try {
    verdict = checker.validate(value);
  } catch (error) {
    return (error instanceof Error && error.message) || 'the value is not valid';
  }
  if (verdict === undefined || typeof verdict === 'string') return verdict;
  if (isPromise(verdict)) verdict.then(undefined, () => {});
  throw new ServletRefsError(
    'INVALID_OPTIONS',
    `A validator of @Param ${name} must return a message or undefined, synchronously.`,
  );
}
