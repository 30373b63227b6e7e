import { basename, extname } from 'node:path';
import { ParameterError } from '../../errors.ts';
import { checkLines, tooDeep } from '../size.ts';
import type { Node } from '../tree.ts';

export type FileFormat = 'json' | 'yaml' | 'toml' | 'env' | 'ini' | 'properties';

/** The text has `\n` line ends. `place` is the file's name in errors. */
type Parser = (text: string, place: string, expands: boolean) => Node;

// Each library is loaded only when its format is used.
const PARSERS: Record<FileFormat, () => Promise<{ parse: Parser }>> = {
  json: () => import('./json.ts'),
  yaml: () => import('./yaml.ts'),
  toml: () => import('./toml.ts'),
  env: () => import('./dotenv.ts'),
  ini: () => import('./ini.ts'),
  properties: () => import('./properties.ts'),
};

const OTHER_EXTENSIONS = new Map([
  ['jsonc', 'json'],
  ['yml', 'yaml'],
]);

export function formatOf(path: string, given: FileFormat | undefined): FileFormat {
  const extension = extname(path).slice(1).toLowerCase();
  const format = given ?? OTHER_EXTENSIONS.get(extension) ?? extension;
  if (Object.hasOwn(PARSERS, format)) return format as FileFormat;
  if (!given && /^\.env(\.|$)/.test(basename(path))) return 'env';
  throw new ParameterError(
    'INVALID_OPTIONS',
    `The format of ${path} is unknown. Set the format option to one of ${Object.keys(PARSERS).join(', ')}.`,
  );
}

export async function parse(
  format: FileFormat,
  text: string,
  place: string,
  expands: boolean,
): Promise<Node> {
  checkLines(text, place);
  const parser = await PARSERS[format]();
  try {
    return parser.parse(text, place, expands);
  } catch (error) {
    // The parsers recurse, and run out of stack long past our own limit.
    throw error instanceof RangeError ? tooDeep(place) : error;
  }
}
