import { hash } from 'node:crypto';
import { describeType } from '@injectpoint/injection-point/internal';
import type { Slots } from '../resolve/catalogue.ts';
import type { Reading } from '../resolve/evaluate.ts';
import { copy, isPlainData } from '../plain-data.ts';
import { descriptionOf, faultOf, MASK, placeOf, safeReason } from '../resolve/problems.ts';
import type { Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import { textOfDefault } from '../resolve/text-of.ts';
import { joinText } from '../text.ts';
import type { ParameterInfo } from './parameter-service.ts';

export function describe(slots: Slots, state: State): ParameterInfo {
  const { catalogue, stored } = state;
  const [slot] = slots;
  const { name, options } = slot;
  const reading = slot.good ?? slot.latest;
  const secret = catalogue.isSecret(reading.trace);
  const shown = <T>(value: T): T | string => (secret && value !== undefined ? MASK : value);
  const text = shown(textOfReading(slot, reading));
  const origin = reading.origin ?? (options.default === undefined ? 'unset' : 'default');
  const [fault] = slots.flatMap((each) => faultOf(each, catalogue));
  const keys = overriddenKeys(slot, state);
  const ids = keys.map((key) => stored.get(key)?.id);
  return {
    name,
    type: describeType(options),
    description: descriptionOf(slots),
    value: shown(slot.read()),
    text,
    default: shown(isPlainData(options.default) ? copy(options.default) : options.default),
    origin,
    shadows: [...reading.shadowed],
    overridden: stored.has(name) || keys.length > 0,
    secret,
    injectionPoints: slots.map(placeOf),
    fixedCopies: slots.filter((each) => each.point && !each.options.lazy).map(placeOf),
    problem: fault && safeReason(fault[1], catalogue),
    // Made of the masked text, so that it is no help in guessing a secret.
    version: hash('sha256', JSON.stringify([stored.get(name)?.id, text, ...ids])).slice(0, 16),
  };
}

/** The overrides of keys of a merged section that are no parameters of their own. */
export function overriddenKeys(slot: Slot, { catalogue, stored }: State): string[] {
  if (!slot.options.merge) return [];
  return [...stored.keys()]
    .filter((name) => name !== slot.name && catalogue.findHolder(name)?.[0] === slot)
    .sort();
}

/** The text of a reading, or else of the default where that has one. */
export function textOfReading(
  { name, options }: Slot,
  { text, origin }: Reading,
): string | undefined {
  if (text !== undefined) return joinText(text);
  return origin ? undefined : textOfDefault(name, options);
}
