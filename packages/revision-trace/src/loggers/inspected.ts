import { types } from 'node:util';
import { describe } from '../render/describe.ts';
import { type ErrorTrace, titleOf } from '../render/trace.ts';
import { splitStack } from '../stack/split.ts';
import { isError, read, readString } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import { escapeControls } from '../support/text.ts';
import type { Tagger } from './tagger.ts';

/** `util.inspect` indents a nested stack, and may follow its last frame with a brace or comma. */
const FRAME_LINE = /^([ \t]+)(at .*?)( \{|,| \]| \})?$/gm;
const MAX_OBJECTS = 10_000;

/**
 * Tags the frames in what `util.inspect` or `util.format` has made of some values. A line that only
 * looks like a frame, as in a message or a string, may be another program's, and stays as it is.
 */
export function tagInspected(text: string, values: unknown[], tagger: Tagger): string {
  if (!/\n[ \t]+at /.test(text) && escapeControls(text) === text) return text;
  const frames = new Set<string>();
  for (const error of errorsIn(values)) {
    const message = readString(error, 'message');
    const { header, body } = splitStack(readString(error, 'stack') ?? '', message);
    for (const line of body.split('\n')) frames.add(line.trim());
    for (const line of header.split('\n')) {
      const safe = escapeControls(line);
      if (safe !== line) text = text.replaceAll(line, () => safe);
    }
  }
  return text.replace(FRAME_LINE, (line, indent: string, frame: string, end = '') =>
    frames.has(frame) ? `${indent}${tagger.frame(frame)}${end}` : line,
  );
}

/**
 * The JSON form of an error, cut down to what its inspected text shows. That text goes along as
 * `inspected` where it holds more than the stack, such as properties.
 */
export function inspectedAsJson(text: string, thrown: unknown, tagger: Tagger): string {
  const isShown = (part: string): boolean =>
    part.split('\n').every((line) => text.includes(line.trim()));
  const prune = (trace: ErrorTrace): ErrorTrace | undefined => {
    const { cause, errors, code, ...rest } = trace;
    if (!isShown(trace.message) || !isShown(trace.header ?? '')) return undefined;
    // Past its depth, inspect writes no more than a name.
    if (trace.name && !trace.message && !isShown(titleOf(trace))) return undefined;
    const shownCause = cause && prune(cause);
    return {
      ...rest,
      ...(code !== undefined && isShown(String(code)) && { code }),
      ...(errors && { errors: errors.flatMap((member) => prune(member) ?? []) }),
      ...(shownCause && { cause: shownCause }),
    };
  };
  const inspected = tagInspected(text, [thrown], tagger);
  const trace = attempt(() => prune(describe(thrown, tagger.resolver)));
  if (!trace) return JSON.stringify({ message: inspected, frames: [] });
  const isAll = text === trace.message || text === read(thrown, 'stack');
  return JSON.stringify(isAll ? trace : { ...trace, inspected });
}

/** The errors among some values and inside them, nearest first. No getter of theirs is run. */
function errorsIn(values: unknown[]): object[] {
  const found = new Set<object>();
  const add = (value: unknown): void => {
    const isWalked = typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
    if (isWalked && found.size < MAX_OBJECTS) found.add(value);
  };
  values.forEach(add);
  for (const value of found) {
    attempt(() => {
      if (types.isMap(value) || types.isSet(value)) value.forEach(add);
      if (Array.isArray(value)) return value.slice(0, MAX_OBJECTS).forEach(add);
      if (types.isProxy(value)) return;
      for (const key of Reflect.ownKeys(value)) {
        add(Object.getOwnPropertyDescriptor(value, key)?.value);
      }
    });
  }
  return [...found].filter(isError);
}
