import { readFileSync, type Stats, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { isMissingFile, messageOf, ParameterError, type Warning } from '../errors.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { decodeLatin1 } from './latin1.ts';
import { tooLarge } from './size.ts';
import { type Node, scalar } from './tree.ts';

export interface Decoding {
  readonly encoding?: string | undefined;
  /** Turns on Java's rule for .properties files, and hears where that may garble the text. */
  readonly orLatin1?: ((warning: Warning) => void) | undefined;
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
  checkFile(await stat(path).catch(refuse), place);
  return decode(await readFile(path).catch(refuse), place, decoding);
}

/** Reads the file that a variable names. It is synchronous, since any lookup may be the first to ask. */
export function readSecretNow(path: string): Node {
  const place = 'the file that it names';
  try {
    checkFile(statSync(path), place);
    return toSecret(decode(readFileSync(path), place, {}));
  } catch (error) {
    if (error instanceof ParameterError) return toUnreadable(error);
    // Node's message has the path, which is the secret itself if that was put there by mistake.
    const { code } = error as NodeJS.ErrnoException;
    return toUnreadable(
      `${place} ${isMissingFile(error) ? 'does not exist' : `cannot be read (${code})`}`,
    );
  }
}

export function toSecret(text: string): Node {
  return scalar(text.replace(/\r?\n$/, ''));
}

export function toUnreadable(error: unknown): Node {
  return { kind: 'unreadable', reason: messageOf(error).replace(/\.$/, '') };
}

function checkFile(stats: Stats, place: string): void {
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw unreadable(place, new Error('it is not a regular file'));
  if (stats.size > MAX_FILE_BYTES) throw tooLarge(place, `over ${MAX_FILE_BYTES} bytes`);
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
    if (orLatin1 && !known) text = decodeLatin1(bytes, place, orLatin1);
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
