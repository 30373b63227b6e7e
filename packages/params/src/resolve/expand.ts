import { MAX_VALUE_LENGTH } from '../limits.ts';
import { isBlank } from '../text.ts';
import { checkDepth, Unusable } from './unusable.ts';

/** The surroundings of one text. */
export interface Scope {
  /** With `above`, later lines of the same .env file do not count. */
  resolve(name: string, above?: boolean): string | undefined;
  /** Hears of text that may not mean what its writer thinks. The sentence follows the origin. */
  doubt(sentence: string): void;
  /** Whether a fallback also replaces a blank value. */
  readonly skipsBlank: boolean;
  /** Set in a .env file. */
  readonly dotenv?: DotenvScope | undefined;
}

export interface DotenvScope {
  /** Within double quotes, the parser has dealt with the backslashes. */
  readonly isUnescaped: boolean;
  isInFile(name: string): boolean;
  isSet(name: string): boolean;
}

const PLAIN = /[^$\\{}:]+/y;
const PLAIN_NAME = /[^$\\{}:?+]+/y;
const BARE_NAME = /[A-Za-z_]\w*/y;
const BEFORE_DASH = /([A-Za-z_]\w*)-(?:([\w.-]*)(:|\}))?/y;
const COMPOSE_OPERATOR = /:?[-?+]/y;
const SHELL_SIGN = /[-?+=]/y;
const ESCAPED_SIGN = /:(?=[-?+=])/y;

class Unclosed extends Unusable {}

/**
 * Replaces `${name}` and `${name:fallback}`. Both parts can hold references. `\${` is literal.
 * In a .env file, it also takes Compose's forms, `$$`, and a `$NAME` that the file defines.
 */
export function expand(text: string, scope: Scope): string {
  if (!text.includes(scope.dotenv ? '$' : '${')) return text;
  try {
    return new Expansion(text, scope, true).readUntil('', true, 0);
  } catch (error) {
    if (!(error instanceof Unclosed)) throw error;
    // Braces in a fallback pair up where they can, as in `${a:{"b":1}}`. In `${a:b{c}` they cannot.
    return new Expansion(text, scope, false).readUntil('', true, 0);
  }
}

/** Text that is not needed is read without being `live`, so its references may be unset. */
class Expansion {
  readonly #text: string;
  readonly #scope: Scope;
  readonly #pairsBraces: boolean;
  #at = 0;

  constructor(text: string, scope: Scope, pairsBraces: boolean) {
    this.#text = text;
    this.#scope = scope;
    this.#pairsBraces = pairsBraces;
  }

  readUntil(stops: string, live: boolean, depth: number): string {
    const text = this.#text;
    const pieces: string[] = [];
    let length = 0;
    let braces = 0;
    while (this.#at < text.length && (braces > 0 || !stops.includes(text.charAt(this.#at)))) {
      let piece: string;
      if (this.#skip('${')) piece = this.#readReference(live, depth + 1);
      else if (this.#scope.dotenv && this.#skip('$'))
        piece = this.#readDollar(this.#scope.dotenv, live);
      else {
        piece = this.#match(stops.includes('?') ? PLAIN_NAME : PLAIN) ?? this.#readSign();
        if (piece.endsWith('{') && this.#pairsBraces) braces++;
        if (piece === '}') braces--;
      }
      length += piece.length;
      if (length > MAX_VALUE_LENGTH) {
        throw new Unusable('EXPANSION_FAILED', `it expands to over ${MAX_VALUE_LENGTH} characters`);
      }
      if (piece) pieces.push(piece);
    }
    return pieces.join('');
  }

  #readSign(): string {
    const { dotenv } = this.#scope;
    if (!dotenv?.isUnescaped && this.#skip('\\${')) return '${';
    if (dotenv && !dotenv.isUnescaped && this.#text.startsWith('\\$', this.#at)) {
      const name = this.#peek(BARE_NAME, 2)?.[0];
      if (name && dotenv.isInFile(name) && this.#skip('\\$')) return '$';
    }
    return this.#text.charAt(this.#at++);
  }

  #readDollar(dotenv: DotenvScope, live: boolean): string {
    if (this.#skip('$')) {
      if (live && this.#text[this.#at] !== '{') {
        this.#scope.doubt(
          'has a doubled dollar sign, which is read as one, as Compose reads it. ' +
            'Put the value in single quotes, and write it exactly as it is meant.',
        );
      }
      return '$';
    }
    const name = this.#match(BARE_NAME) ?? '';
    if (!name || !live) return `$${name}`;
    if (dotenv.isInFile(name)) return this.#scope.resolve(name) ?? unset(name, true);
    if (name.length > 1 && dotenv.isSet(name)) {
      this.#scope.doubt(
        'has a $NAME that stays as text, because the name is set only outside this file. ' +
          'Write ${NAME} for its value, or put the text in single quotes.',
      );
    }
    return `$${name}`;
  }

  #readReference(live: boolean, depth: number): string {
    checkDepth(depth);
    const { dotenv } = this.#scope;
    const name =
      this.#readBeforeDash() ?? this.readUntil(dotenv ? ':}?+' : ':}', live, depth).trim();
    const operator = dotenv && this.#match(COMPOSE_OPERATOR);
    return operator
      ? this.#readCompose(name, operator, live, depth)
      : this.#readOwn(name, live, depth);
  }

  /** `${HOST-localhost}` is Compose's default, but `${page-size}` can be a name of ours. */
  #readBeforeDash(): string | undefined {
    const { dotenv } = this.#scope;
    const [, head, tail, end] = (dotenv && this.#peek(BEFORE_DASH)) ?? [];
    if (head === undefined) return undefined;
    const mayBeName = /[a-z]/.test(head) && end !== undefined;
    if (mayBeName && (end === ':' || dotenv?.isSet(`${head}-${tail}`))) return undefined;
    this.#at += head.length;
    return head;
  }

  #readOwn(name: string, live: boolean, depth: number): string {
    const value = live ? this.#scope.resolve(name) : '';
    if (!this.#skip(':')) {
      this.#close();
      return value ?? unset(name, this.#scope.dotenv !== undefined);
    }
    const isNeeded = value === undefined || (live && this.#scope.skipsBlank && isBlank(value));
    if (!this.#match(ESCAPED_SIGN) && isNeeded && this.#peek(SHELL_SIGN)) {
      this.#scope.doubt(
        'uses a fallback that starts with one of - ? + =, and that sign is part of it: ${NAME:-1} ' +
          "gives -1 here. For the shell's default, write ${NAME:1}. To keep the sign, write ${NAME::-1}.",
      );
    }
    const fallback = this.readUntil('}', isNeeded, depth);
    this.#close();
    return isNeeded ? fallback : value;
  }

  #readCompose(name: string, operator: string, live: boolean, depth: number): string {
    const value = live ? this.#scope.resolve(name, true) : undefined;
    const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'));
    const sign = operator.at(-1);
    const start = this.#at;
    const word = this.readUntil('}', live && sign === (isSet ? '+' : '-'), depth);
    // As written: expanded, the message of `?` might hold a secret.
    const message = this.#text.slice(start, this.#at).replaceAll('\0', '$').slice(0, 200);
    this.#close();
    if (sign === '+') return isSet ? word : '';
    if (isSet) return value;
    if (sign === '-' || !live) return word;
    const reason = `${name} is ${value === undefined ? 'not set' : 'empty'}${message && `: ${message}`}`;
    // Such a name and message were written to be shown. Anything else may be a piece of a password.
    throw new Unusable('EXPANSION_FAILED', reason, !/^[A-Z][A-Z\d_]+$/.test(name));
  }

  #close(): void {
    if (this.#skip('}')) return;
    throw new Unclosed('EXPANSION_FAILED', 'a ${ is not closed; write \\${ for the text itself');
  }

  #skip(token: string): boolean {
    const found = this.#text.startsWith(token, this.#at);
    if (found) this.#at += token.length;
    return found;
  }

  #peek(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    pattern.lastIndex = this.#at + ahead;
    return pattern.exec(this.#text);
  }

  #match(pattern: RegExp): string | undefined {
    const found = this.#peek(pattern)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }
}

function unset(name: string, isDotenv: boolean): never {
  const shown = name.slice(0, 200);
  throw new Unusable(
    'EXPANSION_FAILED',
    `no provider sets \${${shown}}; set it, or give a fallback as in \${${shown}:${isDotenv ? '-' : ''}text}`,
  );
}
