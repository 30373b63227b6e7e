import { MAX_NESTING } from '../../limits.ts';
import { tooDeep, valueCounter } from '../size.ts';

/** A string that is not closed runs to the end, so that no text is searched twice. */
export const STRING_OR_COMMENT: string = String.raw`"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{0,5}|'''[^]*?(?:'{3,5}|(?![^]))|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?|#[^\n]*`;
const TOKEN = new RegExp(String.raw`${STRING_OR_COMMENT}|\[\[|[\w+:-]+|[^ \t]`, 'g');

/** A table or an array, by a number that stands for its name. */
interface Scope {
  readonly id: number;
  readonly depth: number;
}

/**
 * Counts values and levels before the library builds them, which it would do until the heap is
 * full. It checks no syntax: the library does that next.
 */
export function checkTomlSize(text: string, place: string): void {
  const count = valueCounter(place);
  const named = new Map<string, Scope>();
  const root: Scope = { id: 0, depth: 0 };
  const open: { scope: Scope; isArray: boolean }[] = [];
  let ids = 0;
  let section = root;
  let current = root;
  let lastName = '';
  let reading: 'key' | 'value' | 'rest' | '[' | '[[' = 'key';

  function create(parent: Scope): Scope {
    count();
    if (parent.depth >= MAX_NESTING) throw tooDeep(place);
    return { id: ++ids, depth: parent.depth + 1 };
  }

  function beginValue(token: string): 'key' | 'value' | 'rest' {
    const within = open.at(-1);
    if (within?.isArray) current = create(within.scope);
    if (token !== '[' && token !== '{') return 'rest';
    if (open.push({ scope: current, isArray: token === '[' }) > MAX_NESTING) throw tooDeep(place);
    return token === '[' ? 'value' : 'key';
  }

  for (const [token] of text.matchAll(TOKEN)) {
    const within = open.at(-1);
    if (token.startsWith('#') || token === '.') continue;
    if (token === '\n' || token === ',') {
      if (token === '\n' && within) continue;
      current = within?.scope ?? section;
      reading = within?.isArray ? 'value' : 'key';
    } else if (token === ']' || token === '}') {
      // Each `[[name]]` begins a new table, whose keys are counted anew.
      if (reading === '[[')
        named.set(lastName, (current = { ...create(root), depth: current.depth }));
      if (reading === '[' || reading === '[[') section = current;
      else open.pop();
      reading = 'rest';
    } else if (reading === 'value') {
      for (const each of token === '[[' ? ['[', '['] : [token]) reading = beginValue(each);
    } else if (token === '=') {
      reading = 'value';
    } else if (reading === 'key' && (token === '[' || token === '[[')) {
      current = root;
      reading = token;
    } else if (reading !== 'rest') {
      lastName = `${current.id} ${token}`;
      named.set(lastName, (current = named.get(lastName) ?? create(current)));
    }
  }
}
