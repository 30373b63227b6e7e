import { join } from 'node:path';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { hasScheme, isInside } from '../support/paths.ts';
import { readText } from '../support/text.ts';

export interface Dependency {
  /** The package's own folder. */
  folder: string;
  /** The file as npm would lay it out, without the detour through pnpm's store. */
  shortPath: string;
}

const PACKAGE_FOLDER = /^(.*\/)(node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//;
const PNPM_FOLDER = /\/\.pnpm\/(@?[^@/]+@\d[^_(/]*)[^/]*\/node_modules\/(?:@[^/]+\/)?[^/]+$/;

const versions = new BoundedCache<string, string | undefined>(2_000);

export function dependencyOf(file: string): Dependency | undefined {
  const path = file.replaceAll('\\', '/');
  const [, parent = '', folder] = PACKAGE_FOLDER.exec(path) ?? [];
  return folder ? { folder: parent + folder, shortPath: path.slice(parent.length) } : undefined;
}

/** `name@version`. Where a bundle runs without its packages, pnpm's folder name still tells. */
export function packageVersion(folder: string): string | undefined {
  return versions.get(folder, () => readVersion(folder) ?? storedVersion(folder));
}

/** The version in the name of a folder of pnpm's store. */
export function storedVersion(folder: string): string | undefined {
  return PNPM_FOLDER.exec(folder)?.[1]?.replace(/^(@[^+]+)\+/, '$1/');
}

export function readPackage(folder: string): Record<string, unknown> | undefined {
  if (hasScheme(folder)) return undefined;
  return attempt(() => ({ ...JSON.parse(readText(join(folder, 'package.json'))) }));
}

/** Whether this process may have loaded an installed package. Only CommonJS keeps a list. */
export function mayBeLoaded(folder: string): boolean {
  const json = readPackage(folder);
  if (json?.['type'] === 'module' || /"import"|\.mjs"/.test(JSON.stringify(json ?? {})))
    return true;
  // Bundlers rewrite a `createRequire` that they can see.
  const { cache } = process.getBuiltinModule('node:module').createRequire(join(folder, 'index.js'));
  return Object.keys(cache).some((file) => isInside(folder, file));
}

function readVersion(folder: string): string | undefined {
  const { name, version } = readPackage(folder) ?? {};
  return typeof name === 'string' && typeof version === 'string' ? `${name}@${version}` : undefined;
}
