import { isObject } from '../plain-data.ts';
import type { Entry } from './entries.ts';

export type Schema = Record<string, unknown>;

const REFERENCE: Schema = { type: 'string', pattern: '\\$\\{' };

const anyCase = (words: string): string =>
  words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const text = (pattern: string): Schema => ({
  type: 'string',
  pattern: `^\\s*(?:${pattern})?\\s*$`,
});
const AMOUNT = String.raw`\d+(?:\.\d+)?`;
const INTEGER = [{ type: 'integer' }, text(String.raw`[+-]?\d+`)];
// Values stay text until their type converts them, so `0123` and `true` are strings too.
const SCALAR = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];

/** The forms that a file may give each type in. The usual one comes first. */
const FORMS: Record<string, Schema[]> = {
  string: SCALAR,
  int: INTEGER,
  bigint: INTEGER,
  number: [{ type: 'number' }, text(String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`)],
  boolean: [
    { type: 'boolean' },
    { enum: [0, 1] },
    text(anyCase('true|false|yes|no|y|n|on|off|0|1')),
  ],
  date: [text(String.raw`\d{4}-\d\d-\d\d.*`)],
  duration: [
    text(String.raw`${AMOUNT}|(?:${AMOUNT}\s*(?:ms|[wdhms])\s*)+|[Pp][\dTt].*`),
    { type: 'number', minimum: 0 },
  ],
  bytes: [
    text(String.raw`${AMOUNT}\s*(?:[KMGTPkmgtp][Ii]?)?[Bb]?`),
    { type: 'integer', minimum: 0 },
  ],
  url: [text(String.raw`[A-Za-z][\w.+-]*:.*`)],
};

/** What a file may hold for a parameter. Any value may be a reference, or `null` for absent. */
export function valueSchema(entry: Entry): Schema {
  const { type = 'string', list } = entry.options;
  const own = ownSchema(entry);
  let forms: Schema[];
  if (typeof type === 'object') forms = [{ enum: [...type, ...type.flatMap(asLiteral)] }];
  else if (typeof type === 'string' && type !== 'json')
    forms = narrowed(type, list ? own?.['items'] : own);
  // A section can also be given as JSON text.
  else if (type === 'json' && own && !list) forms = [lenient(own), { type: 'string' }];
  else forms = [{}];
  if (list) forms = [{ type: 'array', items: { anyOf: [...forms, REFERENCE] } }, ...SCALAR];
  return { anyOf: [...forms, REFERENCE, { type: 'null' }] };
}

/** YAML reads the choice `1` or `true` as a number or a boolean. */
function asLiteral(choice: string): unknown[] {
  return /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(choice) ? [JSON.parse(choice)] : [];
}

/** The JSON Schema of the `schema` option, from a library that can give one, as Zod does. */
function ownSchema({ options: { schema } }: Entry): Schema | undefined {
  const { jsonSchema } = (schema?.['~standard'] ?? {}) as {
    jsonSchema?: { input(options: object): Schema };
  };
  try {
    const own = jsonSchema?.input({ target: 'draft-07' });
    // Its references would point to the wrong root.
    return own && !JSON.stringify(own).includes('"$ref"') ? own : undefined;
  } catch {
    // It holds something that JSON Schema cannot say.
    return undefined;
  }
}

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
const CONSTRAINTS: Record<string, string[]> = {
  int: [...BOUNDS, 'multipleOf'],
  number: [...BOUNDS, 'multipleOf'],
  string: ['minLength', 'maxLength', 'pattern', 'enum'],
};

function narrowed(type: string, own: unknown): Schema[] {
  const [usual, ...others] = FORMS[type] ?? [];
  const constraints = Object.entries(isObject(own) ? own : {}).filter(([key]) =>
    CONSTRAINTS[type]?.includes(key),
  );
  return [{ ...usual, ...Object.fromEntries(constraints) }, ...others];
}

/** In a section, a key may come from another source, and its value may be a reference. */
function lenient({
  $schema: _dialect,
  required: _required,
  default: _default,
  ...schema
}: Schema): Schema {
  const member = (each: unknown): unknown =>
    isObject(each) ? { anyOf: [lenient(each as Schema), REFERENCE] } : each;
  const members = (all: object): object =>
    Object.fromEntries(Object.entries(all).map(([key, each]) => [key, member(each)]));
  const { properties, items, additionalProperties, anyOf, oneOf, ...rest } = schema;
  const choices = anyOf ?? oneOf;
  return {
    ...rest,
    ...(isObject(properties) && { properties: members(properties) }),
    ...(items !== undefined && { items: Array.isArray(items) ? items.map(member) : member(items) }),
    ...(additionalProperties !== undefined && {
      additionalProperties: member(additionalProperties),
    }),
    ...(Array.isArray(choices) && { anyOf: choices.map(member) }),
  };
}
