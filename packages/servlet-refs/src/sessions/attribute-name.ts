import { ATTRIBUTE } from './names.ts';

// An application has few names, unless it makes them from data. Those must not pile up here.
const MAX_NAMES = 1000;
const MAX_LENGTH = 100;

const known = new Map<string, string>();

/** What an attribute is stored under. A string that is used again is not copied and hashed again. */
export function attributeName(name: string): string {
  return known.get(name) ?? learn(name);
}

function learn(name: string): string {
  const whole = ATTRIBUTE + name;
  if (known.size < MAX_NAMES && whole.length <= MAX_LENGTH) known.set(asKey(name), asKey(whole));
  return whole;
}

/** A piece of a longer text would keep all of that in memory. A property's key never does. */
function asKey(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}
