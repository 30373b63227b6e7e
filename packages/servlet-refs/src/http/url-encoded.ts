import { type Fields, IndexedFields } from './fields.ts';

// URLSearchParams does the parsing. It takes text, so bytes are first rewritten as UTF-8 escapes.

const HIGH_BYTE = /[\x80-\xff]/g;
const HIGH_BYTE_OR_ESCAPE = /[\x80-\xff]|%[89a-f][\da-f]/gi;
// Bytes 0x80 to 0x9F. Node's own windows-1252 decoder reads them as Latin-1 in several releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// Browsers write windows-1252 under all of these names.
const DECLARES_WINDOWS_1252 = /;\s*charset="?(?:iso[-_]?8859-?1|latin-?1|(?:windows-|cp)1252)\b/i;

const escapeByte = (byte: string): string => `%${byte.charCodeAt(0).toString(16)}`;

function escapeWindows1252(match: string): string {
  const byte = match.length === 1 ? match.charCodeAt(0) : Number.parseInt(match.slice(1), 16);
  return encodeURIComponent(WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
}

export function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  const path = end === -1 ? url : url.slice(0, end);
  // A client that thinks it is talking to a proxy sends the whole URL.
  return path.startsWith('/') ? path : (URL.parse(path)?.pathname ?? path);
}

export function parseQuery(url: string): Fields {
  const start = url.indexOf('?');
  const end = url.indexOf('#');
  const query = start === -1 ? '' : url.slice(start, end === -1 ? undefined : end);
  return new IndexedFields(new URLSearchParams(query.replace(HIGH_BYTE, escapeByte)));
}

export function parseForm(body: Buffer, contentType: string): Fields {
  const bytes = body.toString('latin1');
  const escaped = DECLARES_WINDOWS_1252.test(contentType)
    ? bytes.replace(HIGH_BYTE_OR_ESCAPE, escapeWindows1252)
    : bytes.replace(HIGH_BYTE, escapeByte);
  // The constructor drops one leading question mark, which must not be the form's own.
  return new IndexedFields(new URLSearchParams(`?${escaped}`));
}
