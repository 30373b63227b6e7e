import { HttpProblem } from '../errors.ts';
import type { Exchange } from './exchange.ts';
import { type Fields, IndexedFields } from './fields.ts';
import { parseForm } from './url-encoded.ts';

export interface FormLimits {
  readonly bytes: number;
  readonly fields: number;
}

export const URL_ENCODED: RegExp = /^application\/x-www-form-urlencoded\s*(?:;|$)/i;
export const MULTIPART: RegExp = /^multipart\/form-data\s*(?:;|$)/i;
export const JSON_LIKE: RegExp = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
// The most that Express's own parser allows by default.
const MAX_DEPTH = 32;
const AMPERSAND = 0x26;
const justRead = new Map<unknown, Fields | undefined>();

/** Reads the body if it is a URL-encoded form that nobody has read yet. */
export function readForm(exchange: Exchange, limits: FormLimits): Promise<Fields> | undefined {
  const type = exchange.contentType;
  if (type === undefined || !URL_ENCODED.test(type)) return undefined;
  // A compressed form is left to the application's parser.
  if ((exchange.header('content-encoding') ?? 'identity').toLowerCase() !== 'identity')
    return undefined;
  return exchange.peekBody(limits.bytes)?.then((body) => parseWithin(limits, body, type));
}

export function parseWithin(limits: FormLimits, body: Buffer, contentType: string): Fields {
  if (body.length > limits.bytes) throw formTooLarge(limits.bytes);
  if (hasMoreFields(body, limits.fields)) {
    throw new HttpProblem(
      'TOO_MANY_FIELDS',
      `The form has more than ${limits.fields} fields. Send fewer, or raise maxFormFields.`,
    );
  }
  return parseForm(body, contentType);
}

export function formTooLarge(limit: number): HttpProblem {
  return new HttpProblem(
    'FORM_TOO_LARGE',
    `The form is larger than ${limit} bytes. Send less, or raise maxFormBytes.`,
  );
}

export function formIncomplete(cause?: unknown): HttpProblem {
  const detail = 'The connection ended before the whole form had arrived. Send it again.';
  return new HttpProblem('FORM_INCOMPLETE', detail, { cause });
}

function hasMoreFields(body: Buffer, limit: number): boolean {
  let fields = 0;
  for (let at = 0; at < body.length && fields <= limit; at++) {
    if (body[at] !== AMPERSAND && (at === 0 || body[at - 1] === AMPERSAND)) fields++;
  }
  return fields > limit;
}

/** The text fields of a form that the application's own parser has read. */
export function fieldsOfParsedBody(exchange: Exchange): Fields | undefined {
  const type = exchange.contentType;
  if (type === undefined || !(URL_ENCODED.test(type) || MULTIPART.test(type))) return undefined;
  const body = exchange.parsedBody;
  if (body === undefined) return undefined;
  // Kept for this tick alone: a loop over the names must not redo it, but a parser may add to it.
  if (!justRead.has(body)) {
    if (justRead.size === 0) queueMicrotask(() => justRead.clear());
    justRead.set(body, fieldsOf(body, type));
  }
  return justRead.get(body);
}

function fieldsOf(body: unknown, type: string): Fields | undefined {
  if (typeof body === 'string' || Buffer.isBuffer(body)) {
    return URL_ENCODED.test(type) ? parseForm(Buffer.from(body), type) : undefined;
  }
  const fields = new IndexedFields();
  if (body instanceof FormData || body instanceof URLSearchParams) {
    for (const [name, value] of body) collect(fields, name, value, 0);
  } else if (isRecord(body)) {
    for (const [name, value] of Object.entries(body)) collect(fields, name, value, 0);
  }
  return fields;
}

/** Undoes the nesting that parsers make of names such as `address[city]`. */
function collect(fields: IndexedFields, name: string, value: unknown, depth: number): void {
  if (typeof value === 'string') return fields.append(name, value);
  if (depth >= MAX_DEPTH || typeof value !== 'object' || value === null) return;
  // A part as @fastify/multipart attaches it; its `fields` leads back to the whole body.
  if ('fields' in value && 'fieldname' in value && isRecord(value.fields)) {
    if ('value' in value && typeof value.value === 'string') fields.append(name, value.value);
    return;
  }
  if (!Array.isArray(value) && !isRecord(value)) return;
  const entries = Object.entries(value);
  // qs turns a long list into an object with numbered keys.
  const isList = entries.every(([key], index) => key === String(index));
  for (const [key, item] of entries) {
    const itemName = isList && !isNested(item) ? name : `${name}[${key}]`;
    collect(fields, itemName, item, depth + 1);
  }
}

function isNested(item: unknown): boolean {
  return isRecord(item) && !('fieldname' in item);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
