import { DevalueError, parse, stringify } from 'devalue';
import { ServletRefsError } from '../errors.ts';

/** The session's own attributes share it with scoped beans, so their names carry this prefix. */
export const ATTRIBUTE = 'attribute:';

/** `label` names the attribute or field, for the error. */
export function encode(value: unknown, label: string): string {
  try {
    return stringify(value);
  } catch (error) {
    // No `cause`: devalue's error holds the value, which may be a secret.
    const why = error instanceof DevalueError ? `${error.path} (${error.message})` : '';
    throw new ServletRefsError(
      'SESSION_VALUE_UNSTORABLE',
      `${label}${why} cannot be stored in a session. Use primitives, plain objects, arrays, Date, ` +
        'Map, Set, RegExp, URL or typed arrays; or, on a bean, mark the field @NotStored().',
    );
  }
}

export function decode(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : parse(text);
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
