import ini from 'ini';
import { valueCounter } from '../size.ts';
import { type Entry, type Node, scalar, type Table, table } from '../tree.ts';
import { malformed } from './syntax.ts';

type Section = Entry & { readonly node: Table };

const SECTION = /^\[([^\]]+)\]\s*(?:[;#].*)?$/;
/** A name alone on its line, such as `skip-networking` in my.cnf. */
const FLAG = /^([\w.-]+)(?:\s+[;#].*)?$/;
const QUOTED = /^("[^"\\]*(?:\\.[^"\\]*)*"|'[^']*')\s*(?:[;#].*)?$/;

/**
 * The library's `parse` cuts `x;y`, turns `'1.10'` into 1.1, drops `__proto__` and skips bad lines,
 * so only its unquoting is used.
 */
export function parse(text: string, place: string): Node {
  const root = table();
  const sections = new Map<string, Section>();
  const count = valueCounter(place);
  let section = root;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const statement = content.trim();
    if (statement === '' || /^[;#]/.test(statement)) continue;
    count();
    if (statement.startsWith('[')) {
      const heading = SECTION.exec(statement)?.[1];
      if (!heading) throw malformed(place, line, 'expected [section]');
      const name = unquote(heading.trim());
      section = sections.get(name)?.node ?? table();
      sections.set(name, { node: section, line });
      continue;
    }
    const flag = FLAG.exec(statement)?.[1];
    if (flag) {
      section.entries.set(flag, { node: scalar('true', 'true'), line });
      continue;
    }
    const equals = statement.indexOf('=');
    if (equals < 1) throw malformed(place, line, 'expected name = value');
    const key = unquote(statement.slice(0, equals).trim());
    const written = statement.slice(equals + 1);
    if (/^\s*(?:"[^"]*|'[^']*)$/.test(written))
      throw malformed(place, line, 'a quote is not closed');
    const node = { ...scalar(unquote(written)), unquoted: !QUOTED.test(written.trim()) };
    if (key.endsWith('[]')) append(section, key.slice(0, -2), node, line);
    else section.entries.set(key, { node, line });
  }
  // Sorted, so that `[log]` has given `log.level` its value before `[log.level]` comes.
  for (const name of [...sections.keys()].sort())
    addSection(root, name, sections.get(name) as Section);
  return root;
}

/** Where a value has the section's name, the keys go beside it as dotted names. */
function addSection({ entries }: Table, name: string, section: Section): void {
  if (!entries.has(name)) entries.set(name, section);
  else for (const [key, entry] of section.node.entries) entries.set(`${name}.${key}`, entry);
}

function unquote(written: string): string {
  const quoted = QUOTED.exec(written.trim())?.[1];
  // A comment needs a space before it, so that `x;y` and `#fff` are values.
  if (!quoted) return written.replace(/\s(?:;|#(?=\s|$)).*/s, '').trim();
  const unescaped = quoted.startsWith('"') ? ini.unsafe(quoted) : quoted;
  // The library gives up, quotes and all, on a backslash that JSON does not know.
  return unescaped === quoted ? quoted.slice(1, -1) : unescaped;
}

function append(section: Table, key: string, item: Node, line: number): void {
  const existing = section.entries.get(key)?.node;
  if (existing?.kind === 'list') existing.items.push(item);
  else section.entries.set(key, { node: { kind: 'list', items: [item] }, line });
}
