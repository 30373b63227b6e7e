import { Refusal } from './refusal.ts';

const AMOUNT = String.raw`(\d+(?:\.\d+)?)`;
const part = (unit: string): string => String.raw`(?:${AMOUNT}\s*${unit}\s*)?`;

// Both forms capture weeks, days, hours, minutes and seconds in that order. Case counts in the
// short one, where `1M` could mean a month.
const SHORT_DURATION = new RegExp(`^${['w', 'd', 'h', 'm', 's', 'ms'].map(part).join('')}$`);
const ISO_DURATION = new RegExp(
  String.raw`^P(?!$)${part('W')}${part('D')}(?:T(?=\d)${['H', 'M', 'S'].map(part).join('')})?$`,
  'i',
);
const MILLISECONDS = [604_800_000, 86_400_000, 3_600_000, 60_000, 1000, 1];

const SIZE = new RegExp(String.raw`^${AMOUNT}\s*(?:([kmgtp])i?)?b?$`, 'i');

/** Gives milliseconds. A bare number is milliseconds too. */
export function parseDuration(text: string): number | Refusal {
  const withUnit = /^[\d.]+$/.test(text) ? `${text}ms` : text;
  const match = SHORT_DURATION.exec(withUnit) ?? ISO_DURATION.exec(withUnit);
  if (!match) return new Refusal('expected a duration such as 500ms, 30s, 1h30m, 2d or PT15M');
  const total = MILLISECONDS.reduce((sum, unit, at) => sum + Number(match[at + 1] ?? 0) * unit, 0);
  if (total > Number.MAX_SAFE_INTEGER)
    return new Refusal('expected a duration, but it is too long');
  // Without rounding, 1.1h is 3960000.0000000005.
  return Number(total.toFixed(3));
}

/** Every unit is a power of 1024, as in Spring, SmallRye and Express. */
export function parseBytes(text: string): number | Refusal {
  const match = SIZE.exec(text);
  if (!match) return new Refusal('expected a size such as 512, 64KB or 1.5GiB');
  const power = match[2] ? 'kmgtp'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const total = Number(match[1]) * 1024 ** power;
  if (total > Number.MAX_SAFE_INTEGER) return new Refusal('expected a size, but it is too large');
  if (power === 0 && !Number.isInteger(total)) {
    return new Refusal('expected a size, but it has a fraction of a byte');
  }
  return Math.floor(total);
}
