import { DevalueError, stringify, unflatten } from 'devalue';
import { ServletRefsError } from '../errors.ts';

/** The session's own attributes share it with scoped beans, so their names carry this prefix. */
export const ATTRIBUTE = 'attribute:';

/** `name` is for the error: a stored attribute's, or a field's such as `Cart.items`. */
export function encode(value: unknown, name: string): string {
  // Counters and flags are the commonest values, and devalue's set-up costs more than they do.
  if (typeof value === 'boolean' || (Number.isSafeInteger(value) && value !== 0))
    return `[${String(value)}]`;
  try {
    return stringify(value);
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

function describeName(name: string): string {
  if (!name.startsWith(ATTRIBUTE)) return name;
  return `The attribute ${JSON.stringify(name.slice(ATTRIBUTE.length))}`;
}

export function decode(text: string | undefined): unknown {
  try {
    if (text === undefined) return undefined;
    const flat = JSON.parse(text) as number | unknown[];
    // The first entry is the value itself, where that is a string, a number or a boolean.
    return typeof flat === 'object' && typeof flat[0] !== 'object' && flat.length === 1
      ? flat[0]
      : unflatten(flat);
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
