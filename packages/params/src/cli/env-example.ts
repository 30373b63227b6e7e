import type { Entry } from './entries.ts';

/** A required variable is left blank to be filled in. The others are commented out, with their defaults. */
export function envExample(entries: readonly Entry[]): string {
  return entries.map(paragraphOf).join('\n');
}

function paragraphOf(entry: Entry): string {
  const { name, variable, type, description, aliases, required, secret, defaultText = '' } = entry;
  const facts = [type, required ? 'required' : 'optional', ...(secret ? ['secret'] : [])];
  const also = aliases.length > 0 ? ` Also read as ${aliases.join(', ')}.` : '';
  const comments = `${description ? `${description}\n` : ''}${name} (${facts.join(', ')}).${also}`;
  const lines = comments.split(/\r\n?|[\n\u2028\u2029]/).map((line) => `# ${line}`.trimEnd());
  return `${lines.join('\n')}\n${required ? `${variable}=` : `# ${variable}=${quoted(defaultText)}`}\n`;
}

/** On one line, and read back as the same text. */
function quoted(text: string): string {
  if (/^[\w.,:/@%+=-]*$/.test(text)) return text;
  if (!/['\\\n\r]/.test(text)) return `'${text}'`;
  const escaped = text
    .replace(/["\\$]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r');
  return `"${escaped}"`;
}
