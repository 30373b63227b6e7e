import { readFileSync, statSync } from 'node:fs';

const MAX_FILE_BYTES = 256 * 1024 * 1024;
// oxlint-disable-next-line no-control-regex -- finding control characters is the point
const CONTROLS = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

/** The encoding of a text, from its byte-order mark or from the zero bytes of ASCII in UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a regular file. Anything else, such as a pipe, could block for ever. */
export function readText(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a file');
  if (stats.size > MAX_FILE_BYTES) throw new Error('it is larger than 256 MiB');
  const bytes = readFileSync(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Spells out the characters with which a text could steer the terminal that shows it. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit).toWellFormed()}... (${text.length - limit} more characters)`;
}

/** The first few items, and how many more there are. */
export function listOf(items: Iterable<string>): string {
  const all = [...items];
  return all.slice(0, 5).join(', ') + (all.length > 5 ? ` and ${all.length - 5} more` : '');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
