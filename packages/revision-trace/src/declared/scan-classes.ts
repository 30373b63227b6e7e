import jsTokens from 'js-tokens';

export interface ScannedClass {
  name: string;
  /** The offset of the `class` keyword. */
  start: number;
  /** The offset of the closing brace. */
  end: number;
}

interface OpenClass {
  found: ScannedClass;
  /** How many brackets are open around the class. */
  depth: number;
  /** Open `<` in the heading, where a `{` starts a type and not the body. */
  angles: number;
  inBody: boolean;
}

/** The classes of a JavaScript or TypeScript source, in the order in which they start. */
export function scanClasses(source: string, jsx: boolean): ScannedClass[] {
  const classes: ScannedClass[] = [];
  const open: OpenClass[] = [];
  const tokens = significantTokens(source, jsx);
  let depth = 0;
  for (const [index, { value, offset }] of tokens.entries()) {
    const current = open.at(-1);
    const inHeading = current && !current.inBody && current.depth === depth;
    if (value === 'class') {
      const [before = '', name = ''] = [tokens[index - 1]?.value, tokens[index + 1]?.value];
      // The word is also a valid name for a property.
      if (before.endsWith('.') || !/^[\p{ID_Start}_${]/u.test(name)) continue;
      const found = { name, start: offset, end: -1 };
      classes.push(found);
      open.push({ found, depth, angles: 0, inBody: false });
    } else if (/^[({[]$/.test(value)) {
      if (inHeading && value === '{' && current.angles === 0) current.inBody = true;
      depth++;
    } else if (/^[)}\]]$/.test(value)) {
      if (--depth === current?.depth && current.inBody) {
        current.found.end = offset;
        open.pop();
      }
    } else if (inHeading && /^(?:<+|>+)$/.test(value)) {
      current.angles += value.startsWith('<') ? value.length : -value.length;
    }
  }
  return classes.filter(({ end }) => end !== -1);
}

function significantTokens(source: string, jsx: boolean): { value: string; offset: number }[] {
  const tokens = [];
  let offset = 0;
  for (const { type, value } of jsTokens(source, { jsx })) {
    if (/^(?:IdentifierName|(?:JSX)?Punctuator)$/.test(type)) tokens.push({ value, offset });
    offset += value.length;
  }
  return tokens;
}
