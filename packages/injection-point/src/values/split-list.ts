/** Splits at commas and trims each item. `\,` is a comma within an item. Blank text has no items. */
export function splitList(text: string): string[] {
  if (text.trim() === '') return [];
  return text.split(/(?<!\\),/).map((item) => item.trim().replaceAll('\\,', ','));
}
