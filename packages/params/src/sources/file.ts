import { dirname, resolve } from 'node:path';
import { isMissingFile, ParameterError, type Warning } from '../errors.ts';
import type { DirectoryOptions } from './directory.ts';
import { type FileFormat, formatOf, parse } from './formats/formats.ts';
import { overlaysOf, type Profile, profilesOf } from './profiles.ts';
import type { ParameterProvider, ProviderContext } from './provider.ts';
import { checkEncoding, readText, toPath } from './read-text.ts';
import { Source } from './source.ts';
import { NULL } from './tree.ts';
import { watchFiles } from './watch.ts';

export interface FileOptions extends DirectoryOptions {
  /** Taken from the file's name unless given. */
  readonly format?: FileFormat;
  /** Replaces the `profile` of `bindParams` for this file. */
  readonly profile?: Profile | undefined;
  /** `false` leaves every `$` in the file, and in its overlays, as it is written. */
  readonly expand?: boolean | undefined;
}

/** The file itself, or its overlay for one profile: the first of `places` that exists. */
interface Layer {
  readonly places: readonly string[];
  readonly profile?: string;
}

/**
 * A JSON, YAML, TOML, .env, INI or .properties file, and the files of the profiles over it.
 *
 * @example
 * file('app.yaml', { watch: true })
 */
export function file(path: string | URL, options: FileOptions = {}): ParameterProvider {
  const { optional = false, watch, encoding, expand: expands = true } = options;
  const base = toPath(path);
  const format = formatOf(base, options.format);
  const cwd = process.cwd();
  const hadText = new Set<string>();
  checkEncoding(encoding);

  function layersFor(context: ProviderContext): Layer[] {
    const profiles = profilesOf(options.profile ?? context.profile);
    const overlays = profiles.map((profile) => ({ profile, places: overlaysOf(base, profile) }));
    return [{ places: [base] }, ...overlays];
  }

  async function textOf(
    place: string,
    watched: boolean,
    warnings: Warning[],
  ): Promise<string | undefined> {
    const warn = (warning: Warning): void => void warnings.push(warning);
    const decoding = { encoding, orLatin1: format === 'properties' ? warn : undefined };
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
    if (text) hadText.add(place);
    else hadText.delete(place);
    return text?.replace(/\r\n?/g, '\n');
  }

  async function read({ places, profile }: Layer, watched: boolean): Promise<Source> {
    const warnings: Warning[] = [];
    let place = base;
    let text: string | undefined;
    for (place of places) {
      text = await textOf(place, watched, warnings);
      if (text !== undefined) break;
    }
    return new Source(text ? await parse(format, text, place, expands) : NULL, {
      place,
      expands,
      warnings,
      isFile: true,
      isLoose: true,
      isText: ['env', 'ini', 'properties'].includes(format),
      respells: format === 'env',
      overlay: profile === undefined ? undefined : { profile, places, exists: text !== undefined },
    });
  }

  return {
    name: base,
    load: (context) => Promise.all(layersFor(context).map((layer) => read(layer, context.watched))),
    watch: watch
      ? (changed, context) => {
          const places = layersFor(context).flatMap((layer) => layer.places);
          const files = places.map((place) => resolve(cwd, place));
          return watchFiles(dirname(resolve(cwd, base)), () => files, changed);
        }
      : undefined,
  };
}
