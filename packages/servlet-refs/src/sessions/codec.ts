import { DevalueError, parse, stringify } from 'devalue';
import { ServletRefsError } from '../errors.ts';
import { ATTRIBUTE } from './names.ts';

// A value that JSON holds exactly is stored as this mark and its JSON, which is several times
// quicker to read and write. Any other is stored as devalue writes it.
const JSON_MARK = '=';

/** `name` is for the error: a stored attribute's, or a field's such as `Cart.items`. */
export function encode(value: unknown, name: string): string {
  try {
    return isJson(value) ? JSON_MARK + JSON.stringify(value) : stringify(value);
  } catch (error) {
    // No `cause`: devalue's error holds the value, which may be a secret.
    const why = error instanceof DevalueError ? `${error.path} (${error.message})` : '';
    throw new ServletRefsError(
      'SESSION_VALUE_UNSTORABLE',
      `${describeName(name)}${why} cannot be stored in a session. Use primitives, plain objects, arrays, Date, ` +
        'Map, Set, RegExp, URL or typed arrays; or, on a bean, mark the field @NotStored().',
    );
  }
}

/** Takes what express-session takes too: a value with a class instance in it is stored as its JSON. */
export function encodeLeniently(value: unknown, name: string): string {
  try {
    return encode(value, name);
  } catch (error) {
    const json = jsonOf(value);
    if (json === undefined) throw error;
    return JSON_MARK + json;
  }
}

function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** `seen` finds cycles, and objects that appear twice, which JSON would split. */
function isJson(value: unknown, seen?: Set<object>): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (seen?.has(value)) return false;
  seen = (seen ?? new Set()).add(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isRecord =
    prototype === Object.prototype && Object.getOwnPropertySymbols(value).length === 0;
  if (!isRecord && prototype !== Array.prototype) return false;
  // A hole in an array comes out as `undefined`.
  for (const item of isRecord ? Object.values(value) : (value as unknown[])) {
    if (!isJson(item, seen)) return false;
  }
  return true;
}

export function describeName(name: string): string {
  if (!name.startsWith(ATTRIBUTE)) return name;
  return `The attribute ${JSON.stringify(name.slice(ATTRIBUTE.length))}`;
}

export function isJsonText(text: string | undefined): boolean {
  return text?.[0] === JSON_MARK;
}

export function decode(text: string | undefined): unknown {
  try {
    if (text === undefined) return undefined;
    return isJsonText(text) ? JSON.parse(text.slice(1)) : parse(text);
  } catch {
    throw unknownFormat();
  }
}

export function unknownFormat(): ServletRefsError {
  return new ServletRefsError(
    'SESSION_FORMAT_UNKNOWN',
    'The stored session is damaged, or was written by a newer release. It was left as it is. ' +
      'Upgrade @injectpoint/servlet-refs in this process.',
  );
}
