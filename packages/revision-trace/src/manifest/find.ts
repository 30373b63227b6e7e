import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { RevisionTraceError, warnOnce } from '../errors.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { ancestors, plainPath } from '../support/paths.ts';
import { checkManifest, claimsFormat, type Manifest, MANIFEST_NAME, readJson } from './format.ts';
import { PlacedManifest } from './placed.ts';

/** With `--enable-source-maps`, frames name `src`, and the manifest may lie in a sibling of it. */
const SEARCHED_SUBFOLDERS = ['', 'dist', 'build'];

const byPath = new BoundedCache<string, PlacedManifest | undefined>(32);
const byFolder = new BoundedCache<string, PlacedManifest[] | undefined>(5_000);

export interface Manifests {
  /** The project's folder, if a manifest tells. */
  root: string | undefined;
  /** The manifests that may know a file, best first. */
  near(file: string): PlacedManifest[];
}

/** Reads the program's own manifest now, before a later deployment can replace the file. */
export function findManifests(
  option: string | URL | Manifest | false | undefined,
  root: string | undefined,
  cwd: string,
): Manifests {
  const entryFolder = attempt(() => dirname(realpathSync(process.argv[1] as string))) ?? cwd;
  if (option === undefined) {
    const [ofEntry, ofCwd] = [search(entryFolder), search(cwd)];
    return {
      root: (ofEntry[0] ?? ofCwd[0])?.root,
      near: (file) => [...ofEntry, ...(isAbsolute(file) ? search(dirname(file)) : []), ...ofCwd],
    };
  }
  if (option === false) return { root: undefined, near: () => [] };
  if (typeof option === 'string' || option instanceof URL) {
    const placed = load(resolve(cwd, plainPath(String(option))), true);
    return { root: placed?.root, near: () => (placed ? [placed] : []) };
  }
  // A parsed manifest does not say where it lay, so try the folders that may be the project's.
  const manifest = orWarn(() => checkManifest(option, 'The "manifest" option'));
  const roots = root === undefined ? [cwd, ...ancestors(entryFolder)] : [root];
  const placed = manifest ? roots.map((each) => new PlacedManifest(manifest, each)) : [];
  return { root: undefined, near: () => placed };
}

/** Nearest first. It walks downwards, so that the part of a path that is gone costs nothing. */
function search(start: string): PlacedManifest[] {
  const found: PlacedManifest[] = [];
  for (const folder of ancestors(start).reverse()) {
    const manifests = byFolder.get(folder, manifestsIn);
    if (!manifests) break;
    found.unshift(...manifests);
  }
  return found;
}

/** `undefined` if there is no such folder. */
function manifestsIn(folder: string): PlacedManifest[] | undefined {
  // Under Node's permission model, looking at a folder above the program's may throw.
  if (attempt(() => existsSync(folder)) === false) return undefined;
  return SEARCHED_SUBFOLDERS.map((subfolder) => join(folder, subfolder, MANIFEST_NAME))
    .filter((path) => attempt(() => existsSync(path)))
    .flatMap((path) => load(path, false) ?? []);
}

function load(path: string, wasNamed: boolean): PlacedManifest | undefined {
  return byPath.get(`${wasNamed}:${path}`, () =>
    orWarn(() => {
      const json = readJson(path);
      // Another tool may use the same file name.
      if (!wasNamed && json !== undefined && !claimsFormat(json)) return undefined;
      const manifest = checkManifest(json, path);
      // Frames name real paths, also where `current` is a link to the newest release.
      const folder = realpathSync(dirname(path));
      return new PlacedManifest(manifest, resolve(folder, manifest.root), folder);
    }),
  );
}

function orWarn<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RevisionTraceError) warnOnce(error);
    return undefined;
  }
}
