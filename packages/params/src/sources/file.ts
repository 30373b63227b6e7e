import { basename, dirname, extname, resolve } from 'node:path';
import { isMissingFile, ParameterError } from '../errors.ts';
import type { DirectoryOptions } from './directory.ts';
import { type FileFormat, formatOf, parse } from './formats/formats.ts';
import type { ParameterProvider, ProviderContext } from './provider.ts';
import { checkEncoding, readText, toPath } from './read-text.ts';
import { Source } from './source.ts';
import { watchFiles } from './watch.ts';

export interface FileOptions extends DirectoryOptions {
  /** Taken from the file's name unless given. */
  readonly format?: FileFormat;
  /** Replaces the `profile` of `bindParams` for this file. */
  readonly profile?: string | undefined;
}

/**
 * A JSON, YAML, TOML, .env, INI or .properties file, and the file of the profile over it.
 *
 * @example
 * file('app.yaml', { watch: true })
 */
export function file(path: string | URL, options: FileOptions = {}): ParameterProvider {
  const { optional = false, watch, encoding } = options;
  const base = toPath(path);
  const format = formatOf(base, options.format);
  const cwd = process.cwd();
  const hadText = new Set<string>();
  checkEncoding(encoding);

  function placesFor(context: ProviderContext): string[] {
    const profile = options.profile ?? context.profile;
    return profile ? [base, withProfile(base, profile)] : [base];
  }

  async function read(place: string, watched: boolean): Promise<Source[]> {
    const decoding = { encoding, orLatin1: format === 'properties' };
    const text = await readText(resolve(cwd, place), place, decoding).catch((error: Error) => {
      if ((optional || place !== base) && isMissingFile(error.cause)) return undefined;
      throw error;
    });
    // A save in place empties the file first, and an empty file is valid in most formats.
    if (text === '' && watched && hadText.has(place)) {
      throw new ParameterError(
        'SOURCE_MALFORMED',
        `${place} has become empty, as if half written. To remove every key, leave a comment in it.`,
      );
    }
    if (!text) {
      hadText.delete(place);
      return [];
    }
    hadText.add(place);
    const root = await parse(format, text.replace(/\r\n?/g, '\n'), place);
    return [new Source(root, { place, expands: true, respells: format === 'env' })];
  }

  return {
    name: base,
    async load(context) {
      const layers = placesFor(context).map((place) => read(place, context.watched));
      return (await Promise.all(layers)).flat();
    },
    watch: watch
      ? (changed, context) => {
          const files = placesFor(context).map((place) => resolve(cwd, place));
          return watchFiles(dirname(resolve(cwd, base)), () => files, changed);
        }
      : undefined,
  };
}

/** `app.yaml` gives `app.prod.yaml`, and `.env` gives `.env.prod`. */
function withProfile(path: string, profile: string): string {
  const extension = basename(path).startsWith('.env') ? '' : extname(path);
  return `${path.slice(0, path.length - extension.length)}.${profile}${extension}`;
}
