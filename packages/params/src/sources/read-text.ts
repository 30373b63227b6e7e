import { readFile, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { isMissingFile, messageOf, ParameterError } from '../errors.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { tooLarge } from './source.ts';

export interface Decoding {
  readonly encoding?: string | undefined;
  /** Java's rule for .properties files. */
  readonly orLatin1?: boolean;
}

export function toPath(path: string | URL): string {
  return path instanceof URL ? fileURLToPath(path) : path;
}

export function unreadable(place: string, cause: unknown): ParameterError {
  const problem = isMissingFile(cause)
    ? 'does not exist. Create it, or pass { optional: true }'
    : `cannot be read: ${messageOf(cause)}`;
  return new ParameterError('SOURCE_UNREADABLE', `${place} ${problem}.`, { cause });
}

/** The text of a file. `place` is its name in errors. */
export async function readText(path: string, place: string, decoding: Decoding): Promise<string> {
  const refuse = (cause: unknown): never => {
    throw unreadable(place, cause);
  };
  const stats = await stat(path).catch(refuse);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) refuse(new Error('it is not a regular file'));
  if (stats.size > MAX_FILE_BYTES) throw tooLarge(place, `over ${MAX_FILE_BYTES} bytes`);
  return decode(await readFile(path).catch(refuse), place, decoding);
}

export function checkEncoding(encoding: string | undefined): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new ParameterError(
      'INVALID_OPTIONS',
      `The encoding "${encoding}" is unknown. Use a label such as windows-1252 or shift_jis.`,
    );
  }
}

function decode(bytes: Buffer, place: string, { encoding: given, orLatin1 }: Decoding): string {
  const known = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
  let text: string | undefined;
  try {
    const decoder = new TextDecoder(known, { fatal: true });
    // Streaming avoids a shortcut of some Node releases that reads windows-1252 as Latin-1.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    if (orLatin1 && !known) text = bytes.toString('latin1');
  }
  // A NUL means UTF-32, or no text at all.
  if (text !== undefined && !text.includes('\0')) return text.replace(/^\uFEFF+/, '');
  throw new ParameterError(
    'SOURCE_ENCODING',
    `${place} is not valid ${(known ?? 'utf-8').toUpperCase()} text. Save it as UTF-8, ` +
      "or name its encoding with the encoding option, such as { encoding: 'windows-1252' }.",
  );
}

function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Every format has ASCII punctuation, which in UTF-16 has a zero byte on one side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zero = bytes.indexOf(0);
  if (zero === -1) return undefined;
  const encoding = zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
  const ascii = new TextDecoder(encoding).decode(bytes).replace(/[^\n -~]/g, '');
  // A stray NUL in UTF-8 must not turn the whole file into Chinese.
  return ascii.length * 8 >= bytes.length ? encoding : undefined;
}
