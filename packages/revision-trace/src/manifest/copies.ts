import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { attempt } from '../support/attempt.ts';
import type { Workspace } from './format.ts';

export function checksumOfFile(file: string): number | undefined {
  return attempt(() => crc32(readFileSync(file)));
}

/**
 * The path of the workspace package that a folder in `node_modules` is a copy of. Name and version
 * do not tell: the registry may have a release of the same package, from another commit.
 */
export function findOriginalOf(copy: string, workspaces: Workspace[] = []): string | undefined {
  return workspaces.find(({ name, files }) => {
    if (!copy.endsWith(`/node_modules/${name}`)) return false;
    const present = Object.entries(files)
      .map(([path, sum]) => [checksumOfFile(join(copy, path)), sum])
      .filter(([found]) => found !== undefined);
    return present.length > 0 && present.every(([found, sum]) => found === sum);
  })?.folder;
}
