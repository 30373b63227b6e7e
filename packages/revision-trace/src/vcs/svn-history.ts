import { existsSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { History } from './history.ts';
import { find, findAll, svnXml } from './svn.ts';

/** The last revision of each wanted file. The working copy knows them, so no server is asked. */
export async function readSvnHistory(
  top: string,
  isWanted: (path: string) => boolean,
): Promise<History> {
  const info = await svnXml('info', [], top);
  const status = await svnXml('status', ['--verbose', '--ignore-externals'], top);
  const history: History = {
    head: find(info, 'entry')?.attributes['revision'] ?? '0',
    remote: find(info, 'url')?.text,
    files: new Map(),
    dirty: [],
    nested: [],
  };
  const bases = (history.bases = new Map());
  const switched: string[] = [];
  for (const entry of findAll(status, 'entry')) {
    const path = (entry.attributes['path'] ?? '').replaceAll(sep, '/');
    const state = find(entry, 'wc-status')?.attributes ?? {};
    const { item, copied, revision: base } = state;
    // A folder is listed before what it holds.
    if (state['switched'] || state['file-external']) switched.push(`${path}/`);
    if (item === 'external' && existsSync(join(top, path, '.svn'))) history.nested.push(path);
    if (!isWanted(path) || !statSync(join(top, path), { throwIfNoEntry: false })?.isFile())
      continue;
    const revision = find(entry, 'commit')?.attributes['revision'];
    if (revision) history.files.set(path, revision);
    if (switched.some((prefix) => `${path}/`.startsWith(prefix))) bases.set(path, null);
    else if (revision && base && base !== history.head) bases.set(path, base);
    if (item !== 'normal' || copied) history.dirty.push(path);
  }
  return history;
}
