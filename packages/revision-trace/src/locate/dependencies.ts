import { join } from 'node:path';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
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
  return versions.get(
    folder,
    () =>
      attempt(() => readVersion(folder)) ??
      PNPM_FOLDER.exec(folder)?.[1]?.replace(/^(@[^+]+)\+/, '$1/'),
  );
}

function readVersion(folder: string): string | undefined {
  const { name, version } = JSON.parse(readText(join(folder, 'package.json')));
  return typeof name === 'string' && typeof version === 'string' ? `${name}@${version}` : undefined;
}
