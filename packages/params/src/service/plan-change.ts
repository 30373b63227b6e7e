import { randomUUID } from 'node:crypto';
import { messageOf, ParameterError } from '../errors.ts';
import { MAX_VALUE_LENGTH } from '../limits.ts';
import type { Override, OverrideWrite } from '../overrides/store.ts';
import type { Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import { textOf } from '../resolve/text-of.ts';
import { toNode } from '../sources/tree.ts';
import { isBlank, joinText, type Text } from '../text.ts';
import { textOfReading } from './describe.ts';

/** Checks a `set` against every parameter that it would reach, and gives what to store. `name` is the slot's, or that of a key within its merged section. */
export function planSet(
  state: State,
  name: string,
  slot: Slot,
  value: unknown,
  by: string,
): OverrideWrite {
  const isKey = name !== slot.name;
  const { beneath, secret: wasSecret } = lookBeneath(state, name, slot);
  const refuse = (reason: string): ParameterError =>
    new ParameterError('CHANGE_REFUSED', `"${name}" was not changed: ${reason}.`);

  let text: Text;
  try {
    if (value == null) throw new Error('no value was given; to remove an override, reset it');
    text = textOf(toNode(value, 'the value'), slot.options);
  } catch (error) {
    throw refuse(messageOf(error).replace(/\.$/, ''));
  }
  const to = joinText(text);
  if (to.length > MAX_VALUE_LENGTH) throw refuse(`it has over ${MAX_VALUE_LENGTH} characters`);

  const candidate = { id: randomUUID(), value: text, secret: wasSecret };
  if (!isKey && isAbsent(slot, text))
    throw refuse('the value is blank; to remove an override, reset it');
  assertHarmless(state, slot.name, name, candidate);
  // The new value may bring a key that is declared secret.
  const secret =
    wasSecret ||
    (slot.options.merge === true &&
      state.catalogue.isSecret(slot.evaluate(state.lookup.with(name, candidate)).trace));
  const override = { ...candidate, secret };
  return { override, change: record({ name, by, action: 'set', from: beneath, to, secret }) };
}

/** The same for a `reset`. An override that another release left has no slot. */
export function planReset(state: State, name: string, by: string): OverrideWrite {
  const slot = state.catalogue.findHolder(name)?.[0];
  const { beneath, secret } = slot
    ? lookBeneath(state, name, slot)
    : { beneath: null, secret: true };
  if (state.lookup.overrides.has(name)) assertHarmless(state, name, name, undefined);
  return { change: record({ name, by, action: 'reset', from: null, to: beneath, secret }) };
}

function isAbsent(slot: Slot, text: Text): boolean {
  // Part of a merged section need not suit its schema.
  if (slot.options.merge) return isBlank(joinText(text));
  const converted = slot.convert(text);
  return converted.ok ? !converted.present : converted.code === 'VALUE_MISSING';
}

/** What the parameter would be with no override. */
function lookBeneath(
  state: State,
  name: string,
  slot: Slot,
): { beneath: string | null; secret: boolean } {
  const reading = slot.evaluate(state.lookup.with(name, undefined));
  return {
    beneath: name === slot.name ? (textOfReading(slot, reading) ?? null) : null,
    secret: [reading, slot.latest].some(({ trace }) => state.catalogue.isSecret(trace)),
  };
}

function assertHarmless(
  state: State,
  parameter: string,
  name: string,
  override: Override | undefined,
): void {
  const faults = state.faultsUnder(state.lookup.with(name, override), parameter);
  if (faults.length > 0) throw state.report('CHANGE_REFUSED', `"${name}" was not changed:`, faults);
}

function record(change: Omit<OverrideWrite['change'], 'at'>): OverrideWrite['change'] {
  const hidden = change.secret ? { from: null, to: null } : {};
  return { at: new Date().toISOString(), ...change, ...hidden };
}
