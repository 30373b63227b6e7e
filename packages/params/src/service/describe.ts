import { hash } from 'node:crypto';
import { describeType } from '@injectpoint/injection-point/internal';
import type { Slots } from '../resolve/catalogue.ts';
import { joinText } from '../resolve/lookup.ts';
import { copy, isPlainData } from '../resolve/plain-data.ts';
import { descriptionOf, faultOf, MASK, placeOf, safeReason } from '../resolve/problems.ts';
import type { Reading, Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import { textOf } from '../resolve/text-of.ts';
import { toNode } from '../sources/tree.ts';
import type { ParameterInfo } from './parameter-service.ts';

export function describe(slots: Slots, { catalogue, stored }: State): ParameterInfo {
  const [slot] = slots;
  const { name, options } = slot;
  const reading = slot.good ?? slot.latest;
  const secret = catalogue.isSecret(reading.trace);
  const shown = <T>(value: T): T | string => (secret && value !== undefined ? MASK : value);
  const text = shown(textOfReading(slot, reading));
  const origin = reading.origin ?? (options.default === undefined ? 'unset' : 'default');
  const [fault] = slots.flatMap((each) => faultOf(each, catalogue));
  return {
    name,
    type: describeType(options),
    description: descriptionOf(slots),
    value: shown(slot.read()),
    text,
    default: shown(isPlainData(options.default) ? copy(options.default) : options.default),
    origin,
    shadows: [...reading.shadowed],
    overridden: stored.has(name),
    secret,
    injectionPoints: slots.map(placeOf),
    fixedCopies: slots.filter((each) => each.point && !each.options.lazy).map(placeOf),
    problem: fault && safeReason(fault[1], catalogue),
    // Made of the masked text, so that it is no help in guessing a secret.
    version: hash('sha256', JSON.stringify([stored.get(name)?.id, text])).slice(0, 16),
  };
}

/** The text of a reading, or else of the default where that has one. */
export function textOfReading(
  { name, options }: Slot,
  { text, origin }: Reading,
): string | undefined {
  if (text !== undefined) return joinText(text);
  if (origin || options.default == null || !isPlainData(options.default)) return undefined;
  try {
    return joinText(textOf(toNode(options.default, name), options, String));
  } catch {
    // The default does not fit the type, which `problem` says.
    return undefined;
  }
}
