import { TextDecoder } from 'node:util';
import { fileAccessError } from '../errors.ts';
import { encodingOf } from '../support/text.ts';

const MAX_LINE_LENGTH = 64 * 1024 * 1024;

/** The lines of a log as they arrive, in UTF-8 or UTF-16, with either line ending. */
export async function* readLines(
  input: AsyncIterable<Buffer>,
  name: string,
): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  try {
    for await (const bytes of input) {
      decoder ??= new TextDecoder(encodingOf(bytes));
      const pieces = decoder.decode(bytes, { stream: true }).split('\n');
      pieces[0] = unfinished + pieces[0];
      unfinished = pieces.pop() ?? '';
      if (unfinished.length > MAX_LINE_LENGTH) throw new Error('a line is longer than 64 MiB');
      for (const line of pieces) yield line.endsWith('\r') ? line.slice(0, -1) : line;
    }
  } catch (cause) {
    throw fileAccessError('read', name, cause);
  }
  unfinished += decoder?.decode() ?? '';
  if (unfinished) yield unfinished;
}
