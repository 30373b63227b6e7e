import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isMissingFile } from '../errors.ts';
import type { ParameterProvider } from './provider.ts';
import {
  checkEncoding,
  readText,
  toPath,
  toSecret,
  toUnreadable,
  unreadable,
} from './read-text.ts';
import { Source } from './source.ts';
import { type Node, table, UNDEFINED } from './tree.ts';
import { filesIn, watchFiles } from './watch.ts';

export interface DirectoryOptions {
  /** Takes a path that does not exist as empty. */
  readonly optional?: boolean;
  /** Reloads on every change. */
  readonly watch?: boolean;
  /** For text that is neither UTF-8 nor UTF-16, such as `'windows-1252'`. */
  readonly encoding?: string;
}

/** A file for each key, as Docker and Kubernetes mount secrets. Every value is a secret. */
export function directory(path: string | URL, options: DirectoryOptions = {}): ParameterProvider {
  const { optional, watch, encoding } = options;
  const place = toPath(path);
  const folder = resolve(place);
  checkEncoding(encoding);

  async function readValue(name: string): Promise<Node> {
    const file = join(folder, name);
    try {
      if ((await stat(file)).isDirectory()) return UNDEFINED;
      return toSecret(await readText(file, 'the file', { encoding }));
    } catch (error) {
      // Such a folder often holds files for others too, such as a binary key store.
      return isMissingFile(error) ? UNDEFINED : toUnreadable(error);
    }
  }

  return {
    name: place,
    async load() {
      const names = await readdir(folder).catch((error: unknown) => {
        if (optional && isMissingFile(error)) return [];
        throw unreadable(place, error);
      });
      const root = table();
      for (const name of names) {
        if (!name.startsWith('.')) root.entries.set(name, { node: await readValue(name) });
      }
      const originOf = (key: string): string => join(place, key);
      return new Source(root, {
        place,
        originOf,
        secret: true,
        respells: true,
        isText: true,
        isLoose: true,
      });
    },
    watch: watch ? (changed) => watchFiles(folder, () => filesIn(folder), changed) : undefined,
  };
}
