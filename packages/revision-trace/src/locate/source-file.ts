import type { Position } from '../stack/frame.ts';
import { readText } from '../support/text.ts';
import { LINE_END } from './map-file.ts';

/** A file's text, with the way between its offsets and its lines and columns. */
export class SourceFile {
  readonly text: string;
  readonly #path: string;
  readonly #lineStarts = [0];

  constructor(path: string) {
    this.#path = path;
    this.text = readText(path);
    for (const match of this.text.matchAll(LINE_END)) {
      this.#lineStarts.push(match.index + match[0].length);
    }
  }

  offsetOf({ line, column }: Position): number {
    return (this.#lineStarts[line - 1] ?? this.text.length) + column - 1;
  }

  range(start: number, end: number): { start: Position; end: Position } {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  positionAt(offset: number): Position {
    let [index, limit] = [0, this.#lineStarts.length];
    while (limit - index > 1) {
      const middle = (index + limit) >>> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) index = middle;
      else limit = middle;
    }
    return {
      file: this.#path,
      line: index + 1,
      column: offset - (this.#lineStarts[index] ?? 0) + 1,
    };
  }
}
