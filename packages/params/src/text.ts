/** A value before conversion: one text, or the items of a list. */
export type Text = string | readonly string[];

/** A list as the one text that would give it. */
export function joinText(text: Text): string {
  if (typeof text === 'string') return text;
  // A backslash at the end of an item would escape the comma. The space is trimmed on reading.
  const joined = text.map((item) => item.replaceAll(',', '\\,').replace(/\\$/, '\\ ')).join(',');
  return isJsonArray(joined) ? JSON.stringify(text) : joined;
}

function isJsonArray(text: string): boolean {
  try {
    return /^\s*\[/.test(text) && Array.isArray(JSON.parse(text));
  } catch {
    return false;
  }
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}
