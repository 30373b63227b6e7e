import type { Entry } from './entries.ts';

export function markdownTable(entries: readonly Entry[]): string {
  const rows = entries.map((entry) => [
    code(entry.name),
    [entry.variable, ...entry.aliases].map(code).join(', '),
    plain(entry.secret ? `${entry.type}, secret` : entry.type),
    defaultOf(entry),
    plain(entry.description ?? ''),
  ]);
  const heading = ['Name', 'Variable', 'Type', 'Default', 'Description'];
  return [heading, heading.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
}

function defaultOf({ required, hasDefault, defaultText }: Entry): string {
  if (required) return '**required**';
  if (defaultText === undefined) return hasDefault ? 'not shown' : 'none';
  return defaultText === '' ? 'empty' : code(defaultText);
}

function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
}

/** The fence is longer than any run of backticks within. */
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  const fence = '`'.repeat(longest + 1);
  const space = longest > 0 ? ' ' : '';
  const line = text.replaceAll('|', '\\|').replace(/\r\n?|\n/g, '\\n');
  return `${fence}${space}${line}${space}${fence}`;
}
