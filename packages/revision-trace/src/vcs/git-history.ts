import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import type { History } from './history.ts';
import { run, stream } from './run.ts';

const SUBMODULE_MODE = '160000';

/** The last commit of each wanted file of a git checkout. */
export async function readGitHistory(
  top: string,
  isWanted: (path: string) => boolean,
): Promise<History> {
  const git = (...args: string[]): Promise<string> => run('git', args, top);
  const isShallow = (await git('rev-parse', '--is-shallow-repository')).trim() === 'true';
  const head = (await git('rev-parse', '--revs-only', 'HEAD')).trim();
  if (!head) {
    throw new RevisionTraceError(
      'REVISION_TRACE_NO_COMMITS',
      `${top} has no commits yet. Commit first.`,
    );
  }
  const [tree, status, remotes] = await Promise.all([
    git('ls-tree', '-r', '-z', head),
    git(
      'status',
      '--porcelain',
      '-z',
      '--untracked-files=all',
      '--no-renames',
      '--ignore-submodules',
    ),
    git('remote'),
  ]);

  const blobs = new Map<string, string>();
  const nested: string[] = [];
  for (const [, mode, blob = '', path = ''] of tree.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)) {
    if (mode !== SUBMODULE_MODE) {
      if (isWanted(path)) blobs.set(path, blob);
    } else if (existsSync(join(top, path, '.git'))) {
      nested.push(path);
    }
  }
  const commits = new Map<string, string>();
  let gap: History['gap'] = isShallow ? 'shallow' : undefined;
  await findLastCommits(top, head, blobs, isShallow, commits).catch(async (error: unknown) => {
    // The walk stops at the first tree that a partial clone lacks. What it found until then holds.
    const promisors = [
      '--get-regexp',
      String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`,
    ];
    if (!(await git('config', ...promisors).catch(() => ''))) throw error;
    gap = 'partial';
  });
  const files = new Map([...blobs.keys()].map((path) => [path, commits.get(path) ?? null]));
  const changed = status.split('\0').map((entry) => entry.slice(3));
  const dirty = changed.filter((path) => path && !path.endsWith('/') && isWanted(path));

  const names = remotes.split('\n');
  const name = names.includes('origin') ? 'origin' : names[0];
  const remote = name ? (await git('remote', 'get-url', '--', name)).trim() : undefined;
  return { head, remote, files, dirty, gap, nested };
}

/**
 * Walks the history once, newest first, until every file is found. A commit counts only if it left
 * the content that is there now, which passes over changes that a merge threw away.
 */
async function findLastCommits(
  top: string,
  head: string,
  blobs: Map<string, string>,
  isShallow: boolean,
  commits: Map<string, string>,
): Promise<void> {
  const args = [
    'log',
    '--format=%H %P',
    '--raw',
    '-c',
    '-z',
    '--root',
    '--date-order',
    '--no-abbrev',
  ];
  const ignoreSettings = ['--no-renames', '--no-show-signature', '--no-color', '--encoding=UTF-8'];
  let commit: string | undefined;
  let blob: string | undefined;
  let unfinished = '';
  const log = stream('git', [...args, ...ignoreSettings, head, '--'], top, { offline: true });
  for await (const chunk of log) {
    const fields = (unfinished + chunk).split('\0');
    unfinished = fields.pop() ?? '';
    for (const field of fields) {
      if (blob !== undefined) {
        if (commit && blobs.get(field) === blob && !commits.has(field)) commits.set(field, commit);
        blob = undefined;
        continue;
      }
      const words = field.trim().split(' ');
      // `:mode mode old new status`, with more of each for a merge. The path is the next field.
      if (words[0]?.startsWith(':')) blob = words.at(-2);
      // The boundary of a shallow clone has no parents, and seems to have added every file.
      else if (words[0]) commit = isShallow && words.length === 1 ? undefined : words[0];
    }
    if (commits.size === blobs.size) break;
  }
}
