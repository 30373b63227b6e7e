import { isUtf8 } from 'node:buffer';

export const HIGH_BYTE: RegExp = /[\x80-\xff]/;

/** Servers read headers and paths as Latin-1, but browsers and scripts send raw UTF-8 there. */
export function asSent(text: string): string {
  if (!HIGH_BYTE.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}
