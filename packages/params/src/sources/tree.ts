import { MAX_NESTING } from '../limits.ts';
import { tooDeep } from './size.ts';

// Every source is read into this one shape. Values stay text, so that the declared type decides.

export interface Scalar {
  readonly kind: 'scalar';
  readonly text: string;
  /** Its form within JSON, where the source wrote a number or a boolean. */
  readonly json?: string | undefined;
  /** What a list reads, where that differs: a repeated argument, or text with `\,` kept. */
  readonly asList?: string | readonly string[];
  /** Written with no quotes, in a format that has them. */
  readonly unquoted?: boolean;
  /** Set in a .env file, whose values expand by other rules. */
  readonly assignment?: Assignment;
}

export interface Assignment {
  readonly key: string;
  readonly line: number;
  readonly quote: string;
  /** The text with a NUL, which no file holds, for each `$` that was escaped. */
  readonly template: string;
  /** A Windows path in double quotes, where `\t` or `\n` was hardly meant as an escape. */
  readonly isMangledPath: boolean;
}

export interface Table {
  readonly kind: 'table';
  readonly entries: Map<string, Entry>;
}

export interface Entry {
  readonly node: Node;
  readonly line?: number | undefined;
  /** It has a YAML anchor, so it may be there only to be copied. */
  readonly isAnchor?: boolean;
  /** Every line of a .env file that sets this key, in order, where there are several. */
  readonly repeats?: Entry[];
}

export type Node =
  | Scalar
  | Table
  | { readonly kind: 'list'; readonly items: Node[] }
  | { readonly kind: 'null' }
  /** An error only for a parameter that asks for it. */
  | { readonly kind: 'unreadable'; readonly reason: string };

/** All three count as absent. They are told apart only to warn of those that were meant to unset. */
export const NULL: Node = { kind: 'null' };
/** A YAML key with nothing after it. */
export const EMPTY: Node = { kind: 'null' };
export const UNDEFINED: Node = { kind: 'null' };

export function scalar(text: string, json?: string): Scalar {
  return { kind: 'scalar', text, json };
}

export function table(entries: Iterable<readonly [string, Entry]> = []): Table {
  return { kind: 'table', entries: new Map(entries) };
}

/** Reads JavaScript data. `leaf` is for a format that marks its scalars. */
export function toNode(
  data: unknown,
  place: string,
  leaf: (value: unknown) => Scalar = toScalar,
): Node {
  const visit = (value: unknown, depth: number): Node => {
    if (depth > MAX_NESTING) throw tooDeep(place);
    if (value === undefined) return UNDEFINED;
    if (value === null) return NULL;
    if (typeof value !== 'object' || value instanceof Date || value instanceof URL) {
      return leaf(value);
    }
    if (Array.isArray(value) || value instanceof Set) {
      return { kind: 'list', items: Array.from(value, (item) => visit(item, depth + 1)) };
    }
    const pairs: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
    return table(pairs.map(([key, item]) => [String(key), { node: visit(item, depth + 1) }]));
  };
  return visit(data, 0);
}

export function toScalar(value: unknown): Scalar {
  if (value instanceof Date) return scalar(value.toJSON() ?? 'Invalid Date');
  const text = String(value);
  const isLiteral =
    typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value);
  return scalar(text, isLiteral ? text : undefined);
}
