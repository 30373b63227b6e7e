import { randomUUID } from 'node:crypto';
import { messageOf, ParameterError } from '../errors.ts';
import { MAX_VALUE_LENGTH } from '../limits.ts';
import type { Override, OverrideWrite, Text } from '../overrides/store.ts';
import { joinText } from '../resolve/lookup.ts';
import type { Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import { textOf } from '../resolve/text-of.ts';
import { toNode } from '../sources/tree.ts';
import { textOfReading } from './describe.ts';

/** Checks a `set` against every parameter that it would reach, and gives what to store. */
export function planSet(state: State, slot: Slot, value: unknown, by: string): OverrideWrite {
  const { name } = slot;
  const { beneath, secret } = lookBeneath(state, slot);
  const refuse = (reason: string): ParameterError =>
    new ParameterError('CHANGE_REFUSED', `"${name}" was not changed: ${reason}.`);

  let text: Text;
  try {
    if (value == null) throw new Error('no value was given; to remove an override, reset it');
    text = textOf(toNode(value, 'the value'), slot.options, String);
  } catch (error) {
    throw refuse(messageOf(error).replace(/\.$/, ''));
  }
  const to = joinText(text);
  if (to.length > MAX_VALUE_LENGTH) throw refuse(`it has over ${MAX_VALUE_LENGTH} characters`);

  const override = { id: randomUUID(), value: text, secret };
  const converted = slot.convert(text);
  const isBlank = converted.ok ? !converted.present : converted.code === 'VALUE_MISSING';
  if (isBlank) throw refuse('the value is blank; to remove an override, reset it');
  assertHarmless(state, name, override);
  return { override, change: record({ name, by, action: 'set', from: beneath, to, secret }) };
}

/** The same for a `reset`. An override that another release left has no slot. */
export function planReset(state: State, name: string, by: string): OverrideWrite {
  const slot = state.catalogue.find(name)?.[0];
  const { beneath, secret } = slot ? lookBeneath(state, slot) : { beneath: null, secret: true };
  if (state.lookup.overrides.has(name)) assertHarmless(state, name, undefined);
  return { change: record({ name, by, action: 'reset', from: null, to: beneath, secret }) };
}

/** What the parameter would be with no override. */
function lookBeneath(state: State, slot: Slot): { beneath: string | null; secret: boolean } {
  const reading = slot.evaluate(state.lookup.with(slot.name, undefined));
  return {
    beneath: textOfReading(slot, reading) ?? null,
    secret: [reading, slot.latest].some(({ trace }) => state.catalogue.isSecret(trace)),
  };
}

function assertHarmless(state: State, name: string, override: Override | undefined): void {
  const faults = state.faultsUnder(state.lookup.with(name, override), name);
  if (faults.length > 0) throw state.report('CHANGE_REFUSED', `"${name}" was not changed:`, faults);
}

function record(change: Omit<OverrideWrite['change'], 'at'>): OverrideWrite['change'] {
  const hidden = change.secret ? { from: null, to: null } : {};
  return { at: new Date().toISOString(), ...change, ...hidden };
}
