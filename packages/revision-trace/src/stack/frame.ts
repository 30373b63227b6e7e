import { plainPath } from '../support/paths.ts';

/** One `at ...` line of a V8 stack. */
export interface StackFrame {
  /** As V8 prints it (`Cart.add`, `new Cart`), without `async`. */
  readonly functionName: string | undefined;
  /** A plain path, never a `file:` URL. For evaluated code, the file that called `eval`. */
  readonly file: string | undefined;
  /** Counted from 1. */
  readonly line: number | undefined;
  /** Counted from 1. */
  readonly column: number | undefined;
  readonly async: boolean;
  /** The position inside the evaluated code. */
  readonly eval?: { readonly line: number; readonly column: number };
}

/** A place in a file. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export const FRAME_START: RegExp = /^[ \t]+at (?=\S)/;
const LOCATION_START = /[/\\]|[a-z][\w+.-]*:|<anonymous>/iy;
const NO_FILE = /^(?:<anonymous>|native|unknown location|index \d+|)$/;
const LINE_AND_COLUMN = /:(\d{1,10})(?::(\d{1,10}))?$/;

export function parseFrame(text: string): StackFrame | undefined {
  const start = FRAME_START.exec(text);
  if (!start) return undefined;
  const call = text.slice(start[0].length).trimEnd();
  // In `at async (/a.js:1:2)`, the word is the function's name.
  const async = call.startsWith('async ') && call[6] !== '(';
  const { functionName, location } = splitCall(async ? call.slice(6) : call);
  const place = location.startsWith('eval at ') ? parseEval(location) : parseLocation(location);
  return { functionName, ...place, async };
}

export function positionOf({ file, line, column = 1 }: StackFrame): Position | undefined {
  return file === undefined || line === undefined ? undefined : { file, line, column };
}

/** Splits `name (location)`, where either part may hold brackets of its own. */
function splitCall(call: string): { functionName: string | undefined; location: string } {
  const open = call.endsWith(')') ? findLocation(call) : -1;
  if (open === -1) return { functionName: undefined, location: call };
  return { functionName: call.slice(0, open), location: call.slice(open + 2, -1) };
}

/** The index of the ` (` before the location. */
function findLocation(call: string): number {
  const evalStart = call.indexOf(' (eval at ');
  if (evalStart !== -1) return evalStart;
  const opensLocation = (index: number): boolean => {
    LOCATION_START.lastIndex = index + 2;
    return LOCATION_START.test(call);
  };
  const balanced = matchLastBracket(call) - 1;
  if (call[balanced] === ' ' && opensLocation(balanced)) return balanced;
  // The path's own brackets are not balanced, or the path is relative.
  for (let index = call.indexOf(' ('); index !== -1; index = call.indexOf(' (', index + 1)) {
    if (opensLocation(index)) return index;
  }
  return call[balanced] === ' ' ? balanced : call.indexOf(' (');
}

function matchLastBracket(text: string): number {
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === ')') depth++;
    else if (text[index] === '(' && --depth === 0) return index;
  }
  return -1;
}

type Place = Pick<StackFrame, 'file' | 'line' | 'column' | 'eval'>;

function parseLocation(location: string): Place {
  const match = LINE_AND_COLUMN.exec(location);
  const file = match ? location.slice(0, match.index) : location;
  return {
    file: NO_FILE.test(file) ? undefined : plainPath(file),
    line: match ? Number(match[1]) : undefined,
    column: match?.[2] ? Number(match[2]) : undefined,
  };
}

/** Reads `eval at g (eval at f (/a.js:1:2)), <anonymous>:3:4`, nested to any depth. */
function parseEval(location: string): Place {
  const end = location.lastIndexOf('), ');
  if (end === -1) return parseLocation('');
  const levels = location.slice(0, end + 1).split(' (eval at ');
  const innermost = levels.at(-1) ?? '';
  const call = innermost.slice(0, innermost.length - (levels.length - 1));
  const origin = parseLocation(splitCall(call).location);
  const { line, column = 1 } = parseLocation(location.slice(end + 3));
  return line === undefined ? origin : { ...origin, eval: { line, column } };
}
