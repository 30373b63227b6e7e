import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../support/attempt.ts';

export const CODE_FILE: RegExp = /(?<!\.d)\.[cm]?[jt]sx?$/;
/** Other hidden folders hold caches and tools, not builds. */
const BUILD_FOLDER = /^\.(?:build|dist|esbuild|next|nuxt|output|svelte-kit|vercel|webpack)$/;
/** An image's project may be the top of its disk. */
const SYSTEM_FOLDERS = new Set(['/dev', '/proc', '/sys']);

/** The code, source maps and package.json files below a folder. It follows no link, and leaves out node_modules. */
export function walk(
  folder: string,
  isSkipped: (folder: string) => boolean,
  files: string[] = [],
): string[] {
  for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    const { name } = entry;
    const path = join(folder, name);
    if (entry.isFile()) {
      if (CODE_FILE.test(name) || name.endsWith('js.map') || name === 'package.json')
        files.push(path);
    } else if (entry.isDirectory() && name !== 'node_modules' && !SYSTEM_FOLDERS.has(path)) {
      const isHidden = name.startsWith('.') && !BUILD_FOLDER.test(name);
      if (!isHidden && !isSkipped(path)) walk(path, isSkipped, files);
    }
  }
  return files;
}
