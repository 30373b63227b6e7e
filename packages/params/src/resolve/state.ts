import type { Container } from 'inversify';
import { ParameterError, type ParameterErrorCode, type Warning } from '../errors.ts';
import type { Override } from '../overrides/store.ts';
import type { Source } from '../sources/source.ts';
import { Catalogue } from './catalogue.ts';
import type { Bad, Reading } from './evaluate.ts';
import { Lookup, OVERRIDE } from './lookup.ts';
import { ParameterChanged } from './parameter-changed.ts';
import { type Fault, faultOf, placeOf, reportOf, safeReason } from './problems.ts';
import type { Slot } from './slot.ts';

export interface StateListener {
  /** Called after each update, when all its values can be read. */
  updated(changes: ParameterChanged[]): void;
  warn(warning: ParameterError): void;
  /** Hears the warnings of each new reading, so the same one can come again. */
  doubt(warnings: readonly Warning[]): void;
}

/** The current value of every parameter of a container. It moves from one whole state to the next. */
export class State {
  readonly catalogue: Catalogue;
  /** The sources, and those of the stored overrides that this release can use. */
  lookup: Lookup = new Lookup([], new Map());
  stored: ReadonlyMap<string, Override> = new Map();
  readonly #listener: StateListener;
  readonly #ignored = new Set<string>();

  constructor(container: Container, listener: StateListener) {
    this.#listener = listener;
    this.catalogue = new Catalogue(container, (slots) => this.retry(slots));
  }

  /** Reads the slots that are new or broken. A converter's dependency may have been bound since. */
  retry(slots: readonly Slot[]): void {
    const pending = slots.filter((slot) => !slot.latest?.ok);
    for (const slot of pending) slot.accept(slot.evaluate(this.lookup));
    if (pending.some((slot) => this.#overridesToBlame(slot, slot.latest).length > 0)) this.update();
    this.#listener.doubt(pending.flatMap(({ latest }) => latest.trace.warnings));
  }

  /** Throws unless the slot has a value to serve. */
  assertReadable(slot: Slot): void {
    if (!slot.good) this.retry([slot]);
    const faults = faultOf(slot, this.catalogue);
    if (faults.some(([, { code }]) => !slot.good || code === 'TYPE_CONFLICT'))
      throw this.invalid(faults);
  }

  invalid(faults: readonly Fault[]): ParameterError {
    const { size } = new Set(faults.map(([slot]) => slot.name));
    const subject = size === 1 ? '1 parameter is' : `${size} parameters are`;
    return this.report('PARAMETERS_INVALID', `${subject} missing or invalid:`, faults);
  }

  /**
   * What would break under another lookup. Whatever is broken already is left out, so that it
   * blocks no other change, unless it is the name being changed.
   */
  faultsUnder(lookup: Lookup, changed?: string): Fault[] {
    return [...this.#slotsReachedBy(lookup)].flatMap((slot): Fault[] => {
      const reading = slot.evaluate(lookup);
      return !reading.ok && (slot.latest.ok || slot.name === changed) ? [[slot, reading]] : [];
    });
  }

  report(code: ParameterErrorCode, heading: string, faults: readonly Fault[]): ParameterError {
    return reportOf(code, heading, faults, {
      catalogue: this.catalogue,
      sources: this.lookup.sources,
    });
  }

  /** Takes on new sources or overrides. It refuses nothing, since another process may have chosen them. */
  update(
    sources: readonly Source[] = this.lookup.sources,
    stored: ReadonlyMap<string, Override> = this.stored,
  ): void {
    const warnings: ParameterError[] = [];
    const readings = this.#moveTo(new Lookup(sources, stored), warnings);
    this.stored = stored;

    const changes = new Map<string, ParameterChanged>();
    const broken: Fault[] = [];
    for (const [slot, reading] of readings) {
      const { name, good: before } = slot;
      if (!reading.ok && slot.latest?.ok) broken.push([slot, reading]);
      const isChange = reading.ok && !changes.has(name) && slot.differsFrom(reading);
      const oldValue = isChange ? slot.read() : undefined;
      slot.accept(reading);
      if (!isChange) continue;
      const secret = [reading, before].some((each) => each && this.catalogue.isSecret(each.trace));
      const origin = reading.origin ?? 'default';
      changes.set(name, new ParameterChanged(name, oldValue, slot.read(), origin, secret));
    }
    if (broken.length > 0) {
      const heading = 'These parameters keep their last good values:';
      warnings.push(this.report('PARAMETERS_INVALID', heading, broken));
    }
    this.#listener.updated([...changes.values()]);
    for (const warning of warnings) this.#listener.warn(warning);
    this.#listener.doubt([...readings.values()].flatMap(({ trace }) => trace.warnings));
  }

  /** The slots that may read differently under another lookup, and those that are broken. */
  *#slotsReachedBy(lookup: Lookup, also?: ReadonlyMap<Slot, unknown>): Iterable<Slot> {
    const mayDiffer = this.lookup.comparedTo(lookup);
    for (const slot of this.catalogue.slots()) {
      if (!slot.latest?.ok || mayDiffer(slot.latest.trace) || also?.has(slot)) yield slot;
    }
  }

  /** Sets `lookup`, leaving out the overrides that break a slot, and gives the new readings. */
  #moveTo(
    lookup: Lookup,
    warnings: ParameterError[],
    readings = new Map<Slot, Reading>(),
  ): Map<Slot, Reading> {
    for (const slot of this.#slotsReachedBy(lookup, readings)) {
      readings.set(slot, slot.evaluate(lookup));
    }
    this.lookup = lookup;

    const usable = new Map(lookup.overrides);
    for (const [slot, reading] of readings) {
      for (const name of this.#overridesToBlame(slot, reading)) {
        const { id } = lookup.overrides.get(name) as Override;
        usable.delete(name);
        if (this.#ignored.has(id)) continue;
        this.#ignored.add(id);
        warnings.push(this.#ignoring(name, slot, reading as Bad));
      }
    }
    if (usable.size === lookup.overrides.size) return readings;
    return this.#moveTo(new Lookup(lookup.sources, usable), warnings, readings);
  }

  #overridesToBlame(slot: Slot, reading: Reading): string[] {
    if (reading.ok || reading.code === 'CONVERTER_FAILED') return [];
    if (reading.origin === OVERRIDE && !slot.options.merge) return [slot.name];
    const names = [...reading.trace.names].filter((name) => this.lookup.overrides.has(name));
    const single = names.find((name) => slot.evaluate(this.lookup.with(name, undefined)).ok);
    if (single !== undefined) return [single];
    const without = names.reduce((lookup, name) => lookup.with(name, undefined), this.lookup);
    return names.length > 0 && slot.evaluate(without).ok ? names : [];
  }

  #ignoring(name: string, slot: Slot, bad: Bad): ParameterError {
    const use = bad.origin === OVERRIDE ? placeOf(slot) : `"${slot.name}", which refers to it`;
    return new ParameterError(
      'OVERRIDE_IGNORED',
      `The stored override of "${name}" does not suit ${use}: ${safeReason(bad, this.catalogue)}. ` +
        'It is passed over here and stays stored. Set it anew, or reset it.',
    );
  }
}
