import jsTokens from 'js-tokens';
import type { Position } from '../stack/frame.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { SourceFile } from './source-file.ts';

/** How far before a frame its function may start. */
const MAX_DISTANCE = 256 * 1024;
const MAX_CANDIDATES = 50;
const MAX_CACHED_CHARACTERS = 32_000_000;

const AFTER_KEYWORD = /\b(?:function\s*\*?\s*|class\s+)$/;
const BEFORE_FUNCTION = /^\s*[=:]\s*(?:async\b\s*)?(?:function\b|class\b|\(|[\w$]+\s*=>)/;

const files = new BoundedCache<string, SourceFile | undefined>(
  MAX_CACHED_CHARACTERS,
  (file) => (file?.text.length ?? 0) + 10_000,
);

/**
 * Turns a name such as `new o` or `o.t` back into the source's. Each word is looked up where it is
 * defined, in the function or class around the frame. The call site would name a variable, which
 * for a callback is not the function's name.
 */
export function restoreName(
  functionName: string,
  frame: Position,
  nameAt: (definition: Position) => string | undefined,
): string {
  const file = files.get(frame.file, (path) => attempt(() => new SourceFile(path)));
  if (!file) return functionName;
  const end = file.offsetOf(frame) + 1;
  const start = Math.max(0, end - MAX_DISTANCE);
  const code = file.text.slice(start, end);
  return functionName.replace(/(?<![\w$<#]|\[as )(?!new |[gs]et )[a-z_$][\w$]*/gi, (word) => {
    const index = findDefinition(code, word) ?? findPrototypeOwner(code, word, functionName);
    return (index !== undefined && nameAt(file.positionAt(start + index))) || word;
  });
}

/** For `o.add`, where `o` stands in `o.prototype.add = function`. */
function findPrototypeOwner(code: string, word: string, functionName: string): number | undefined {
  const method = functionName.startsWith(`${word}.`) && /\.([\w$]+)(?: |$)/.exec(functionName)?.[1];
  const end = method ? findDefinition(code, method) : undefined;
  const owner = `${word}.prototype.`;
  return end !== undefined && code.endsWith(owner, end) ? end - owner.length : undefined;
}

/** Where the innermost function or class of that name starts, among those still open at the end. */
function findDefinition(code: string, word: string): number | undefined {
  let candidates = 0;
  for (let index = code.length; index > 0 && candidates < MAX_CANDIDATES;) {
    index = code.lastIndexOf(word, index - 1);
    const next = index + word.length;
    if (index === -1 || /[\w$]/.test((code[index - 1] ?? '') + (code[next] ?? ''))) continue;
    const isDefined =
      AFTER_KEYWORD.test(code.slice(Math.max(0, index - 20), index)) ||
      BEFORE_FUNCTION.test(code.slice(next, next + 80));
    const mayBeMethod = code[next] === '(' && code[index - 1] !== '.';
    if (!isDefined && !mayBeMethod) continue;
    if (isDefined) candidates++;
    if (isOpenAtEnd(code.slice(next), !isDefined)) return index;
  }
  return undefined;
}

/** Whether the body of the definition that `code` starts with has begun and not ended. */
function isOpenAtEnd(code: string, isMethod: boolean): boolean {
  let depth = 0;
  let inBody = false;
  for (const { type, value } of jsTokens(code)) {
    if (type === 'WhiteSpace') continue;
    // Only a brace after the arguments tells a method from a call.
    if (isMethod && depth === 0 && !inBody && value !== '(' && value !== '{') return false;
    if (type === 'TemplateHead') depth++;
    else if (type === 'TemplateTail') depth--;
    if (type !== 'Punctuator') continue;
    if (depth === 0 && (value === ',' || value === ';')) return false;
    if (depth === 0 && (value === '{' || value === '=>')) inBody = true;
    if ('({['.includes(value)) depth++;
    else if (')}]'.includes(value) && (--depth < 0 || (depth === 0 && value === '}'))) return false;
  }
  return inBody;
}
