import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { readPackage } from '../locate/dependencies.ts';
import { decodePath, type MapSource, type SourceMap } from '../locate/map-file.ts';
import { webpackPath } from '../locate/webpack.ts';
import { attempt } from '../support/attempt.ts';
import { ancestors, hasScheme, isInside, relativePath } from '../support/paths.ts';

export interface Candidates {
  files: string[];
  /** Whether the map did not give a path that leads there. */
  isGuess: boolean;
  /** The end of the path, as far as the map gives it. */
  tail: string;
}

/** Finds the files that a map's source may stand for, however the tool has named it. */
export class SourceFinder {
  readonly #top: string;
  readonly #project: string;
  readonly #files: readonly string[];
  #byName: Map<string, string[]> | undefined;

  constructor(top: string, project: string, files: readonly string[]) {
    this.#top = top;
    this.#project = project;
    this.#files = files;
  }

  find(output: string, map: SourceMap, source: MapSource): Candidates {
    const { name, route, file } = source;
    const inContext = webpackPath(name);
    const path = inContext ?? decodePath(name).replace(/\?.*/, '').replaceAll('\\', '/');
    const tail = path.replace(/^[a-z][\w+.-]*:\/*/i, '').replace(/^(?:\.{0,2}\/)+/, '');
    const isSource = (each: string): boolean => each !== output && isFile(each);
    const certain = (found: string): Candidates => ({ files: [found], isGuess: false, tail });

    // A `%` in a file's name may have been written as it is.
    const literal = resolve(map.folder, name);
    if (route !== undefined && !map.sourceRoot)
      return certain(!isFile(file) && isFile(literal) ? literal : file);
    if (isInside(this.#top, file) && !hasScheme(file) && isSource(file)) return certain(file);

    // webpack's paths start where it ran. esbuild adds a `sourceRoot`, and leaves the paths as they were.
    const bases = inContext
      ? [...ancestors(dirname(output)).filter((each) => isInside(this.#top, each)), this.#project]
      : [map.folder];
    const direct = [...new Set(bases.map((base) => resolve(base, path)))].filter(isSource);
    // webpack's own runtime has names such as `webpack://shop/webpack/bootstrap`.
    const isRuntime =
      /^webpack:\/\/.*\/(?:webpack\/(?:bootstrap|runtime|before-|after-|startup)|external )/.test(
        name,
      );
    const files = direct.length > 0 || (isRuntime && !inContext) ? direct : this.#endingIn(tail);
    return { files: files.filter((each) => each !== output), isGuess: true, tail };
  }

  /** tsc's paths start at `rootDir`. A path from another machine ends in the checkout's. */
  #endingIn(tail: string): string[] {
    this.#byName ??= Map.groupBy(this.#files, (file) => basename(file));
    return (this.#byName.get(basename(tail)) ?? []).filter((file) => {
      const paths = [this.#top, this.#project].map((base) => relativePath(base, file));
      return paths.some((path) => `/${path}`.endsWith(`/${tail}`) || tail.endsWith(`/${path}`));
    });
  }
}

/** The folder of the package that a file belongs to. */
export function packageFolderOf(file: string, top: string): string {
  const isPackage = (folder: string): boolean => {
    // Some builds leave a nameless package.json in `dist`, to set the type of its modules.
    return folder === top || typeof readPackage(folder)?.['name'] === 'string';
  };
  return ancestors(dirname(file)).find(isPackage) ?? top;
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) === true;
}
