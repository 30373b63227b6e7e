import { stripVTControlCharacters } from 'node:util';
import { type FileRevision, parseTag } from '../render/tags.ts';
import { formatTrace, PLAIN } from '../render/text.ts';
import type { ErrorTrace } from '../render/trace.ts';
import { parseFrame, positionOf } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { escapeControls } from '../support/text.ts';

const MAX_FRAME_LENGTH = 8_192;
const MAX_JSON_DEPTH = 16;

export interface TaggedFrame {
  file: string;
  line: number;
  revision: FileRevision;
}

/** The frame on a line of a log, if it is the program's own and is tagged with a revision. */
export function readTaggedFrame(logLine: string): TaggedFrame | undefined {
  if (logLine.length > MAX_FRAME_LENGTH || !logLine.includes('at ')) return undefined;
  const text = stripVTControlCharacters(logLine).trimEnd();
  const tag = / \[([^[\]]+)\](?: \S+)?$/.exec(text);
  const revision = parseTag(tag?.[1] ?? '');
  // A collector may have put a time or a host in front, or trimmed the indent.
  const start = /(?: {2}|\t)at /.exec(text) ?? /(?:^|\s)at /.exec(text);
  if (!tag || !revision || !start) return undefined;
  const frame = parseFrame(` ${text.slice(start.index, tag.index)}`);
  const position = frame && positionOf(frame);
  if (!position || position.file.startsWith('node_modules/')) return undefined;
  return { file: position.file, line: position.line, revision };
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
    const isTrace = value.split('\n').some(readTaggedFrame);
    return isTrace ? [escapeControls(stripVTControlCharacters(value).trimEnd())] : [];
  }
  if (typeof value !== 'object' || value === null) return [];
  const trace = 'frames' in value && attempt(() => formatTrace(value as ErrorTrace, PLAIN));
  return (trace ? [trace] : Object.values(value)).flatMap((each) =>
    findTraces(each, depthLeft - 1),
  );
}
