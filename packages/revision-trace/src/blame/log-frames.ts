import { stripVTControlCharacters } from 'node:util';
import { type FileRevision, parseTag } from '../render/tags.ts';
import { formatTrace, PLAIN } from '../render/text.ts';
import type { ErrorTrace } from '../render/trace.ts';
import { parseFrame, positionOf } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { escapeControls } from '../support/text.ts';

const MAX_FRAME_LENGTH = 8_192;
const MAX_QUOTED_LINE_LENGTH = 1024 * 1024;
/** The closing quote is optional, so that a line that lacks one is not searched over and over. */
const QUOTED = /"(?:[^"\\]|\\.)*"?|(?<!\w)'(?:[^'\\]|\\.)*'?/g;
const MAX_JSON_DEPTH = 16;

export interface TaggedFrame {
  file: string;
  line: number;
  revision: FileRevision;
}

export interface LoggedFrame {
  /** The column at which the title of its trace starts. */
  margin: number;
  /** Whether it is in a file of the program's own. */
  isOwn: boolean;
  tagged: TaggedFrame | undefined;
}

/** The frame on a line of a log that has no colours. */
export function readFrame(logLine: string): LoggedFrame | undefined {
  if (logLine.length > MAX_FRAME_LENGTH || !logLine.includes('at ')) return undefined;
  // `util.inspect` follows a frame with a brace or comma, or quotes it as one line of a string.
  const text = logLine.trimEnd().replace(/(?:\\n)?['"`](?: \+|,)?$|(?: \{|,| \}| \])$/, '');
  const tag = / \[([^[\]]+)\](?: \S+)?$/.exec(text);
  // A collector may have put a time or a host in front, or trimmed the indent.
  const indented = /(?: {2}|\t)at /.exec(text);
  const start = indented ?? /(?:^|\s)at /.exec(text);
  if (!start) return undefined;
  const frame = parseFrame(` ${text.slice(start.index, tag?.index)}`);
  const position = frame && positionOf(frame);
  // Without an indent or a tag, "started at 12:00:01" would pass for a frame.
  const isBare = !indented && !tag && !/^at .*:\d+:\d+\)?$/.test(text);
  if (isBare || (!indented && !position)) return undefined;
  const margin = start.index + start[0].length - '    at '.length;
  return frameOf(margin, position?.file, position?.line, tag?.[1]);
}

function frameOf(margin: number, file?: string, line?: number, tag = ''): LoggedFrame {
  const revision = parseTag(tag);
  if (!file || !line || /^node:|(?:^|\/)node_modules\//.test(file))
    return { margin, isOwn: false, tagged: undefined };
  return { margin, isOwn: true, tagged: revision && { file, line, revision } };
}

/** Reads the frames of the JSON form where it is printed with one field on each line. */
export class FieldReader {
  #margin = 0;
  #file: string | undefined;
  #line: number | undefined;

  /** The frame that this line completes. */
  read(text: string): LoggedFrame | undefined {
    if (text.length > MAX_FRAME_LENGTH) return undefined;
    const [, indent = '', key, value = ''] =
      /^(\s+)"?(frames|file|line|tag)"?: (.*?),?$/.exec(text) ?? [];
    if (key === 'frames') this.#margin = indent.length - 1;
    else if (key === 'file') [this.#file, this.#line] = [unquote(value), undefined];
    else if (key === 'line') this.#line = Number.parseInt(value);
    const [file, isEnd] = [this.#file, key === 'tag' || /^\s+\},?$/.test(text)];
    if (!isEnd || file === undefined || !this.#margin) return undefined;
    this.#file = undefined;
    return frameOf(this.#margin, file, this.#line, unquote(value));
  }
}

/** The tagged traces in the quoted strings of a line: pretty JSON, logfmt, or `util.inspect`. */
export function tracesInStrings(logLine: string): string[] {
  if (logLine.length > MAX_QUOTED_LINE_LENGTH || !/\\n[ \t]+at /.test(logLine)) return [];
  const strings = stripVTControlCharacters(logLine).match(QUOTED) ?? [];
  return strings.flatMap((text) => findTraces(unquote(text), MAX_JSON_DEPTH));
}

function unquote(literal: string): string {
  const json = attempt(() => JSON.parse(literal) as unknown);
  if (typeof json === 'string') return json;
  return literal
    .slice(1, -1)
    .replace(/\\([n\\'"])/g, (_, char: string) => (char === 'n' ? '\n' : char));
}

/** The tagged traces anywhere inside a line of JSON, as text. */
export function tracesInJson(logLine: string): string[] {
  const start = logLine.indexOf('{"');
  if (start === -1) return [];
  const json = attempt(() => JSON.parse(logLine.slice(start)) as unknown);
  return [...new Set(findTraces(json, MAX_JSON_DEPTH))];
}

function findTraces(value: unknown, depthLeft: number): string[] {
  if (depthLeft === 0) return [];
  if (typeof value === 'string') {
    // Docker wraps each line of a JSON log in JSON of its own.
    if (value.startsWith('{"'))
      return findTraces(
        attempt(() => JSON.parse(value) as unknown),
        depthLeft - 1,
      );
    const isTrace = stripVTControlCharacters(value)
      .split('\n')
      .some((line) => readFrame(line)?.tagged);
    return isTrace ? [escapeControls(stripVTControlCharacters(value).trimEnd())] : [];
  }
  if (typeof value !== 'object' || value === null) return [];
  const trace = 'frames' in value && attempt(() => formatTrace(value as ErrorTrace, PLAIN));
  return (trace ? [trace] : Object.values(value)).flatMap((each) =>
    findTraces(each, depthLeft - 1),
  );
}
