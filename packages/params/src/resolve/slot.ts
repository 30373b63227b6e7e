import { isDeepStrictEqual } from 'node:util';
import type { InjectionPoint, Instance } from '@injectpoint/injection-point';
import {
  type Conversion,
  createConversion,
  type Outcome,
  type Resolver,
} from '@injectpoint/injection-point/internal';
import { declaredSections, type ParameterOptions } from '../declare/declarations.ts';
import { messageOf, type ProblemCode } from '../errors.ts';
import type { Text } from '../overrides/store.ts';
import type { Setting } from '../sources/source.ts';
import { Unusable } from './expand.ts';
import { type Lookup, Trace } from './lookup.ts';
import { copy, isObject, isPlainData } from './plain-data.ts';
import { takesJson } from './text-of.ts';

interface Found {
  /** Absent where no source sets it. */
  readonly text?: Text | undefined;
  readonly origin?: string | undefined;
  /** The origins of the settings that lost to this one. */
  readonly shadowed: readonly string[];
  readonly trace: Trace;
}

interface Failure {
  readonly ok: false;
  readonly code: ProblemCode;
  readonly reason: string;
  /** Any reason but a `'built-in'` one may quote the value. */
  readonly from: string;
}

export type Good = Found & Extract<Outcome, { ok: true }>;
export type Bad = Found & Failure;
export type Reading = Good | Bad;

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

  convert(text: Text | undefined): Extract<Outcome, { ok: true }> | Failure {
    try {
      return this.#conversion(text, this.#resolver);
    } catch (error) {
      const reason = `its converter or schema could not run: ${messageOf(error).replace(/\.$/, '')}`;
      return { ok: false, code: 'CONVERTER_FAILED', reason, from: 'converter' };
    }
  }

  /** What it would read from a lookup. This changes nothing. */
  evaluate(lookup: Lookup): Reading {
    const trace = new Trace();
    const settings = lookup.settings(this.name, trace).filter((each) => this.#isFor(each));
    for (const [rank, setting] of settings.entries()) {
      const shadowed = settings.slice(rank + 1).map(({ origin }) => origin);
      const found = { origin: setting.origin, shadowed, trace };
      let text: Text;
      try {
        text = lookup.read(this.name, setting, this.options, trace);
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        const from = error.code === 'EXPANSION_FAILED' ? 'expansion' : 'built-in';
        return { ...found, ok: false, code: error.code, reason: error.message, from };
      }
      const outcome = this.#convertIfNew(text);
      // Blank text counts as absent, and leaves the word to the next source.
      const isAbsent = outcome.ok
        ? !outcome.present
        : outcome.code === 'VALUE_MISSING' || outcome.code === 'DEFAULT_INVALID';
      if (!isAbsent) return { ...outcome, ...found, text };
    }
    return {
      ...this.#convertIfNew(undefined),
      text: undefined,
      origin: undefined,
      shadowed: [],
      trace,
    };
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

  #convertIfNew(text: Text | undefined): ReturnType<Slot['convert']> {
    return this.good && isDeepStrictEqual(text, this.good.text) ? this.good : this.convert(text);
  }

  /** With both `cache` and `cache.size` declared, a section called `cache` is for the second. */
  #isFor({ node }: Setting): boolean {
    return node.kind !== 'table' || takesJson(this.options) || !declaredSections.has(this.name);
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
