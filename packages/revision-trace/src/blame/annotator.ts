import { stripVTControlCharacters } from 'node:util';
import { escapeControls, shorten } from '../support/text.ts';
import type { Blamer } from './blamer.ts';
import { FieldReader, readFrame, tracesInJson, tracesInStrings } from './log-frames.ts';
import { type Finding, nameSuspects } from './suspects.ts';
import { TraceExtent } from './trace-extent.ts';

const MAX_HELD_LINES = 50;
const MAX_FINDINGS = 20_000;
const MAX_NOTE_LENGTH = 500;

/** Passes a log on line by line, with notes under its frames and suspects after its traces. */
export class Annotator {
  /** How many frames had a revision. */
  frames = 0;
  readonly #blamer: Blamer;
  readonly #print: (line: string) => Promise<void>;
  readonly #fields = new FieldReader();
  #trace: { extent: TraceExtent; findings: Finding[]; isTagged: boolean } | undefined;
  /** Lines that may or may not belong to the trace. */
  #held: string[] = [];

  constructor(blamer: Blamer, print: (line: string) => Promise<void>) {
    this.#blamer = blamer;
    this.#print = print;
  }

  get isInTrace(): boolean {
    return this.#trace !== undefined;
  }

  async add(line: string): Promise<void> {
    let embedded = tracesInJson(line);
    if (embedded.length === 0) embedded = tracesInStrings(line);
    if (embedded.length === 0) return this.#addText(line);
    await this.endTrace();
    await this.#print(line);
    for (const trace of embedded) {
      for (const text of trace.split('\n')) await this.#addText(text);
      await this.endTrace();
    }
  }

  async endTrace(): Promise<void> {
    const [trace, since] = [this.#trace, this.#blamer.since?.name];
    this.#trace = undefined;
    if (trace?.isTagged && since !== undefined) {
      for (const line of nameSuspects(trace.findings, since)) await this.#print(clean(line));
    }
    await this.#release();
  }

  async #addText(line: string): Promise<void> {
    const text = stripVTControlCharacters(line);
    const frame = readFrame(text) ?? this.#fields.read(text);
    const belonging = this.#trace?.extent.read(text, frame !== undefined);
    if (belonging === 'unsure' && this.#held.length < MAX_HELD_LINES) {
      this.#held.push(line);
      return;
    }
    await (belonging === 'inside' ? this.#release() : this.endTrace());
    await this.#print(line);
    if (!frame) return;
    if (this.#blamer.since) {
      this.#trace ??= { extent: new TraceExtent(frame.margin), findings: [], isTagged: false };
    }
    if (!frame.isOwn) return;

    const explained = frame.tagged && (await this.#blamer.explain(frame.tagged));
    if (explained) this.frames++;
    const depth = text.length - text.trimStart().length;
    const indent = ' '.repeat(depth < 8 ? 8 : depth + 4);
    for (const note of explained?.notes ?? []) await this.#print(indent + clean(note));
    const trace = this.#trace;
    if (!trace || trace.findings.length >= MAX_FINDINGS) return;
    trace.isTagged ||= explained !== undefined;
    const verdict = explained?.verdict ?? { changed: 'unknown', reason: '' };
    trace.findings.push({ verdict, depth: trace.extent.depth });
  }

  async #release(): Promise<void> {
    for (const line of this.#held.splice(0)) await this.#print(line);
  }
}

/** A commit's text stays on its line, and cannot steer the terminal. */
function clean(note: string): string {
  return escapeControls(shorten(note, MAX_NOTE_LENGTH).replaceAll('\n', ' '));
}
