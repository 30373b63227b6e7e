import { Refusal } from './refusal.ts';

const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** `Date.parse` alone guesses at other forms, rolls 30 February over, and assumes local time. */
export function parseDate(text: string): Date | Refusal {
  const match = ISO_DATE.exec(text);
  if (!match) {
    return new Refusal('expected an ISO date such as 2024-02-29 or 2024-02-29T13:30:00Z');
  }
  const [, day, time = '00:00', seconds = ':00', offsetHours = '+00', offsetMinutes = '00'] = match;
  if (new Date(`${day}T00:00:00Z`).toJSON()?.slice(0, 10) !== day) {
    return new Refusal('expected a date, but the calendar has no such day');
  }
  const date = new Date(`${day}T${time}${seconds}${offsetHours}:${offsetMinutes}`);
  if (!Number.isNaN(date.getTime())) return date;
  return new Refusal('expected a date, but its time or offset is out of range');
}
