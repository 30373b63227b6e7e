import { readFileSync } from 'node:fs';

/** The quoted `UPPER_CASE` codes of a source file that a Markdown page does not mention. */
export function undocumentedCodes(source: string | URL, page: string | URL): string[] {
  const codes = readFileSync(source, 'utf8').match(/(?<=')[A-Z]+(?:_[A-Z0-9]+)+(?=')/g);
  if (!codes) throw new Error(`${source.toString()} has no error codes.`);
  const text = readFileSync(page, 'utf8');
  return codes.filter((code) => !text.includes(`\`${code}\``));
}
