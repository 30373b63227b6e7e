import { isDeepStrictEqual } from 'node:util';
import type { InjectionPoint, Instance } from '@injectpoint/injection-point';
import {
  type Conversion,
  createConversion,
  type Resolver,
} from '@injectpoint/injection-point/internal';
import type { ParameterOptions } from '../declare/declarations.ts';
import { messageOf } from '../errors.ts';
import { copy, isObject, isPlainData } from '../plain-data.ts';
import type { Text } from '../text.ts';
import { type Converted, evaluate, type Good, type Reading } from './evaluate.ts';
import type { Lookup } from './lookup.ts';

/** One injection point's view of a parameter. Points of one name can differ in default and schema. */
export class Slot {
  readonly name: string;
  readonly point: InjectionPoint | undefined;
  readonly options: ParameterOptions;
  /** What the sources say now. */
  latest!: Reading;
  /** What is served: the last reading that was good. */
  good: Good | undefined;
  /** Whether an object has been given this slot, and so depends on it. */
  injected = false;
  readonly #conversion: Conversion;
  readonly #resolver: Resolver;
  #value: unknown;
  /** Set where the value is mutable, so that each reader gets its own. */
  #duplicate: (() => unknown) | undefined;

  /** A name that only `parameters.is` reads has no point. */
  constructor(
    name: string,
    point: InjectionPoint | undefined,
    options: ParameterOptions,
    resolver: Resolver,
  ) {
    this.name = name;
    this.point = point;
    this.options = options;
    this.#resolver = resolver;
    this.#conversion = createConversion(point ?? { owner: Slot, member: name, index: undefined }, {
      ...options,
      required: options.required ?? true,
    });
  }

  read(): unknown {
    return this.#duplicate === undefined ? this.#value : this.#duplicate();
  }

  convert(text: Text | undefined): Converted {
    try {
      return this.#conversion(text, this.#resolver);
    } catch (error) {
      const reason = `its converter or schema could not run: ${messageOf(error).replace(/\.$/, '')}`;
      return { ok: false, code: 'CONVERTER_FAILED', reason, from: 'converter' };
    }
  }

  /** What it would read from a lookup. This changes nothing. */
  evaluate(lookup: Lookup): Reading {
    const { name, options } = this;
    return evaluate({ name, options, convert: (text) => this.#convertIfNew(text) }, lookup);
  }

  /** Whether serving this reading would change the value. */
  differsFrom(reading: Good): boolean {
    if (!this.good) return true;
    // An object of another class can hide its state, so its text has to speak for it.
    if (!isPlainData(reading.value)) return !isDeepStrictEqual(reading.text, this.good.text);
    return !isDeepStrictEqual(reading.value, this.good.value);
  }

  accept(reading: Reading): void {
    this.latest = reading;
    if (!reading.ok) return;
    const { value, text } = reading;
    this.good = reading;
    this.#value = value;
    if (!isObject(value)) this.#duplicate = undefined;
    else if (isPlainData(value)) this.#duplicate = () => copy(value);
    else {
      this.#duplicate = () => {
        const again = this.convert(text);
        return again.ok ? again.value : value;
      };
    }
  }

  #convertIfNew(text: Text | undefined): Converted {
    return this.good && isDeepStrictEqual(text, this.good.text) ? this.good : this.convert(text);
  }
}

/** What `lazy` injects. The field is private, so that logging a bean shows no secret. */
export class Handle implements Instance<unknown> {
  readonly #slot: Slot;

  constructor(slot: Slot) {
    this.#slot = slot;
  }

  get(): unknown {
    return this.#slot.read();
  }
}
