import type { Outcome } from '@injectpoint/injection-point/internal';
import type { ParameterOptions } from '../declare/declarations.ts';
import type { ProblemCode } from '../errors.ts';
import { declared } from '../names/declared.ts';
import type { Setting } from '../sources/source.ts';
import type { Text } from '../text.ts';
import { doubtChoice, doubtSecretFile, vetted } from './doubts.ts';
import type { Lookup } from './lookup.ts';
import { Reader } from './reader.ts';
import { assembleItems, mergeSection } from './sections/merge.ts';
import { type Chosen, warnOfPassedOver } from './sections/passed-over.ts';
import { takesJson } from './text-of.ts';
import { Trace } from './trace.ts';
import { Unusable } from './unusable.ts';

interface Found {
  /** Absent where no source sets it. */
  readonly text?: Text | undefined;
  readonly origin?: string | undefined;
  /** The origins of the settings that lost to this one. */
  readonly shadowed: readonly string[];
  readonly trace: Trace;
}

export interface Failure {
  readonly ok: false;
  readonly code: ProblemCode;
  readonly reason: string;
  /** Any reason but a `'built-in'` one may quote the value. */
  readonly from: string;
}

export type Converted = Extract<Outcome, { ok: true }> | Failure;
export type Good = Found & Extract<Outcome, { ok: true }>;
export type Bad = Found & Failure;
export type Reading = Good | Bad;

export interface Parameter {
  readonly name: string;
  readonly options: ParameterOptions;
  readonly convert: (text: Text | undefined) => Converted;
}

/** What a parameter would read from a lookup. */
export function evaluate(parameter: Parameter, lookup: Lookup): Reading {
  const reader = new Reader(lookup, new Trace());
  return (parameter.options.merge ? evaluateMerged : evaluateWhole)(parameter, lookup, reader);
}

function evaluateWhole(parameter: Parameter, lookup: Lookup, reader: Reader): Reading {
  const { name, options, convert } = parameter;
  const { trace } = reader;
  const settings = lookup.settings(name, trace, options).filter((each) => isFor(parameter, each));
  for (const [rank, setting] of settings.entries()) {
    const below = settings.slice(rank + 1);
    const found = { origin: setting.origin, shadowed: below.map(({ origin }) => origin), trace };
    let text: Text | undefined;
    try {
      text = setting.parts
        ? assembleItems(name, setting, reader)
        : reader.read(name, setting, options);
      text = vetted(name, text, options, setting.origin, trace);
    } catch (error) {
      return failed(error, { ...found, text });
    }
    const outcome = convert(text);
    // Blank text counts as absent, and leaves the word to the next source.
    const isAbsent = outcome.ok
      ? !outcome.present
      : outcome.code === 'VALUE_MISSING' || outcome.code === 'DEFAULT_INVALID';
    if (isAbsent) continue;
    doubtChoice(name, options, setting, text, lookup, trace);
    doubtLeftovers(parameter, { setting, text, below }, lookup, trace);
    return { ...outcome, ...found, text };
  }
  doubtLeftovers(parameter, { setting: undefined, text: undefined, below: [] }, lookup, trace);
  return byDefault(parameter, trace);
}

function evaluateMerged(parameter: Parameter, lookup: Lookup, reader: Reader): Reading {
  const { name, options, convert } = parameter;
  const { trace } = reader;
  try {
    const merged = mergeSection(name, options, lookup, reader);
    if (!merged) return byDefault(parameter, trace);
    const [origin = '', ...shadowed] = merged.origins;
    const text = vetted(name, merged.text, options, merged.origins.join(', '), trace);
    return { ...convert(text), text, origin, shadowed, trace };
  } catch (error) {
    return failed(error, { shadowed: [], trace });
  }
}

function doubtLeftovers(
  { name, options }: Parameter,
  chosen: Chosen,
  lookup: Lookup,
  trace: Trace,
): void {
  if (options.secret) doubtSecretFile(name, options, chosen.setting, lookup, trace);
  const isSection = options.type === 'json' || chosen.setting?.node.kind === 'table';
  if (isSection && !options.list && options.merge === undefined) {
    warnOfPassedOver(name, options, chosen, lookup, trace);
  }
}

function byDefault({ convert }: Parameter, trace: Trace): Reading {
  return { ...convert(undefined), text: undefined, origin: undefined, shadowed: [], trace };
}

function failed(error: unknown, found: Found): Bad {
  if (!(error instanceof Unusable)) throw error;
  const { code, message: reason, mayQuote, origin = found.origin } = error;
  return { ...found, origin, ok: false, code, reason, from: mayQuote ? 'expansion' : 'built-in' };
}

/** With both `cache` and `cache.size` declared, a section called `cache` is for the second. */
function isFor({ name, options }: Parameter, { node, key }: Setting): boolean {
  if (node.kind !== 'table' || takesJson(options)) return true;
  // Nor is a section that is only spelt like the name a mistake in this parameter.
  return key === name && !declared().sections.has(name);
}
