import { MAX_REFERENCE_DEPTH, MAX_VALUE_LENGTH } from '../limits.ts';

/** Why a setting gives no text. The message is a clause, like the reason of a conversion. */
export class Unusable extends Error {
  readonly code: 'VALUE_INVALID' | 'EXPANSION_FAILED';

  constructor(code: Unusable['code'], reason: string) {
    super(reason);
    this.code = code;
  }
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_REFERENCE_DEPTH) return;
  throw new Unusable('EXPANSION_FAILED', `references go more than ${MAX_REFERENCE_DEPTH} deep`);
}

/** Replaces `${name}` and `${name:fallback}`. Both parts can hold references. `\${` is literal. */
export function expand(text: string, resolve: (name: string) => string | undefined): string {
  if (!text.includes('${')) return text;
  let at = 0;

  const skip = (token: string): boolean => {
    const found = text.startsWith(token, at);
    if (found) at += token.length;
    return found;
  };

  // A fallback that is not needed is read without being `live`, so its references may be unset.
  function readUntil(stops: string, live: boolean, depth: number): string {
    let result = '';
    let braces = 0;
    while (at < text.length && (braces > 0 || !stops.includes(text.charAt(at)))) {
      if (skip('${')) {
        result += readReference(live, depth + 1);
      } else {
        const literal = skip('\\${') ? '${' : text.charAt(at++);
        if (literal.endsWith('{')) braces++;
        if (literal === '}') braces--;
        result += literal;
      }
      if (result.length > MAX_VALUE_LENGTH) {
        throw new Unusable('EXPANSION_FAILED', `it expands to over ${MAX_VALUE_LENGTH} characters`);
      }
    }
    return result;
  }

  function readReference(live: boolean, depth: number): string {
    checkDepth(depth);
    const name = readUntil(':}', live, depth).trim();
    const value = live ? resolve(name) : '';
    const fallback = skip(':') ? readUntil('}', value === undefined, depth) : undefined;
    if (!skip('}')) {
      throw new Unusable('EXPANSION_FAILED', 'a ${ is not closed; write \\${ for the text itself');
    }
    const result = value ?? fallback;
    if (result !== undefined) return result;
    throw new Unusable(
      'EXPANSION_FAILED',
      `no provider sets \${${name}}; set it, or give a fallback as in \${${name}:text}`,
    );
  }

  return readUntil('', true, 0);
}
