// Most queries, cookies and numbers have nothing to decode, and a request reads few of their values.
// These look at the first mention of a name, at a fraction of a parser's cost. Where that does not
// settle it, they give `undefined`, and the parser has to be asked.

const SPACE = 0x20;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
const PLUS = 0x2b;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const TILDE = 0x7e;

/** Whether the finders below can be asked for this name. */
export function isPlainName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

/** The place of the question mark, or else the URL's end; -1 where an escape could hide a name. */
export function plainQueryStart(url: string): number {
  if (url.includes('%') || url.includes('#')) return -1;
  const at = url.indexOf('?');
  return at === -1 ? url.length : at;
}

/** `null` means that the query surely lacks it. */
export function plainParameter(
  url: string,
  queryStart: number,
  name: string,
): string | null | undefined {
  if (queryStart === -1) return undefined;
  const at = url.indexOf(name, queryStart);
  if (at === -1) return null;
  const startsPair = at === queryStart + 1 || url.charCodeAt(at - 1) === AMPERSAND;
  return startsPair ? valueAfter(url, at + name.length, AMPERSAND) : undefined;
}

export function plainCookie(header: string | undefined, name: string): string | undefined {
  if (header === undefined) return undefined;
  const at = cookieAt(header, name);
  return at === -1 ? undefined : valueAfter(header, at + name.length, SEMICOLON);
}

/** As it was sent, for a caller that checks its shape and so knows that it needs no decoding. */
export function rawCookie(header: string, name: string): string | undefined {
  const at = cookieAt(header, name);
  if (at === -1 || header[at + name.length] !== '=') return undefined;
  const end = header.indexOf(';', at);
  return header.slice(at + name.length + 1, end === -1 ? header.length : end);
}

/** The place of the name's first mention, if a cookie starts there. */
function cookieAt(header: string, name: string): number {
  const at = header.indexOf(name);
  const before = at > 0 && header.charCodeAt(at - 1) === SPACE ? at - 2 : at - 1;
  return before >= 0 && header.charCodeAt(before) !== SEMICOLON ? -1 : at;
}

function valueAfter(text: string, nameEnd: number, separator: number): string | undefined {
  if (nameEnd === text.length || text.charCodeAt(nameEnd) !== EQUALS) return undefined;
  let end = nameEnd + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === separator) break;
    if (code <= SPACE || code === PERCENT || code === PLUS || code > TILDE) return undefined;
  }
  return text.slice(nameEnd + 1, end);
}

/** Up to nine digits and nothing else. */
export function plainInteger(text: string): number | undefined {
  if (text.length === 0 || text.length > 9) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}
