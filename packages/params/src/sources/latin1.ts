import { isUtf8 } from 'node:buffer';
import type { Warning } from '../errors.ts';

const COMMENT = /^\s*[#!]/;
const NOT_ASCII = /[\x80-\xff]/;
// What other code pages look like as Latin-1: control codes, a word of nothing but accented
// letters (Cyrillic, Greek, Chinese), or a symbol within a word (Polish, Czech).
const IMPLAUSIBLE =
  /[\x80-\x9f]|[\xa1-\xff]{3}|[a-z\xc0-\xff][\xa1-\xa9\xac\xaf\xb1-\xb3\xb5\xb6\xb8\xb9\xbc-\xbf][a-z\xc0-\xff]/i;

/** Reads a .properties file that is not valid UTF-8. Java would take all of it for Latin-1. */
export function decodeLatin1(
  bytes: Buffer,
  place: string,
  warn: (warning: Warning) => void,
): string {
  let utf8Lines = 0;
  let otherLines = 0;
  let firstOther = 0;
  let firstImplausible: number | undefined;
  const whole = bytes.toString('latin1');
  const mixed = whole.replace(/[^\r\n]+/g, (line, offset: number) => {
    if (!NOT_ASCII.test(line)) return line;
    const raw = bytes.subarray(offset, offset + line.length);
    if (isUtf8(raw)) {
      utf8Lines++;
      return raw.toString('utf8');
    }
    if (otherLines++ === 0) firstOther = offset;
    if (!COMMENT.test(line) && (IMPLAUSIBLE.test(line) || /[\xc2\xc3][\x80-\xbf]/.test(line))) {
      firstImplausible ??= offset;
    }
    return line;
  });

  const report = (offset: number, problem: string): void => {
    const line = (whole.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
    warn({
      code: 'SOURCE_ENCODING',
      message:
        `${place}:${line} ${problem}, so its text may be garbled. Save the file as UTF-8, or name ` +
        "its encoding with the encoding option, such as { encoding: 'windows-1252' }.",
    });
  };
  if (utf8Lines > 0) report(firstOther, 'is not UTF-8, though other lines of the file are');
  else if (firstImplausible !== undefined) {
    report(
      firstImplausible,
      'is not UTF-8, and was read as Latin-1 though it does not look like it',
    );
  }
  return utf8Lines >= otherLines ? mixed : whole;
}
