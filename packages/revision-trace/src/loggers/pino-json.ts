import type { ErrorTrace } from '../render/trace.ts';
import { read } from '../stack/thrown.ts';

type Fields = Record<string, unknown>;

/**
 * A `stack` in the `json` format repeats the error's `code` and its members. pino redacts after its
 * serializers have run, so `toJSON` takes both again from the fields that are left by then.
 */
export function repeatInStack(fields: Fields): void {
  const { stack, aggregateErrors } = fields;
  if (!isTrace(stack) || 'toJSON' in fields) return;
  if (Array.isArray(aggregateErrors)) stack.errors = tracesOf(aggregateErrors);
  // Enumerable, so that it goes along when the fields are copied.
  if (stack.errors || stack.code !== undefined) fields['toJSON'] = toJSON;
}

function toJSON(this: Fields): Fields {
  const { toJSON: _, ...fields } = this;
  if (!isObject(fields['stack'])) return fields;
  const stack = { ...fields['stack'] };
  if (stack['code'] !== fields['code']) delete stack['code'];
  if (Array.isArray(stack['errors'])) {
    const members = fields['aggregateErrors'];
    stack['errors'] = Array.isArray(members) ? tracesOf(members) : undefined;
  }
  return { ...fields, stack };
}

function tracesOf(members: unknown[]): ErrorTrace[] {
  return members.flatMap((member) => {
    if (!isObject(member)) return [{ message: String(member), frames: [] }];
    const ownJson = read(member, 'toJSON');
    if (ownJson && ownJson !== toJSON) return [];
    const stack = read(ownJson ? toJSON.call(member) : member, 'stack');
    return isTrace(stack) ? [stack] : [];
  });
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function isTrace(value: unknown): value is ErrorTrace {
  return Array.isArray(read(value, 'frames'));
}
