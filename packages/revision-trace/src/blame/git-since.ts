import { dirname } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import { relativePath } from '../support/paths.ts';
import { findCheckout } from '../vcs/checkout.ts';
import { run } from '../vcs/run.ts';
import { type Change, nearestFirst, type Since, type Verdict } from './blame.ts';

/** A line as of the commit that ran, and the commit that last changed it. */
export interface BlamedLine {
  commit: string;
  file: string;
  line: number;
  lineCommit: string;
  change: Change;
}

const git = (top: string, ...args: string[]): Promise<string> =>
  run('git', args, top, { offline: true });

export async function findGitSince(top: string, name: string): Promise<Since> {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`];
  // Without this, a missing git would be reported as a missing revision.
  await git(top, 'rev-parse', '--git-dir');
  const id = (await git(top, ...args).catch(() => '')).trim();
  if (/^\w+$/.test(id)) return { name, id, top };
  throw new RevisionTraceError(
    'REVISION_TRACE_UNKNOWN_REVISION',
    `--since ${name} names no commit of this clone. Give a hash, tag or branch, or run "git fetch --tags" first.`,
  );
}

export async function judgeInGit(top: string, since: Since, blamed: BlamedLine): Promise<Verdict> {
  const { commit, file, line, lineCommit, change } = blamed;
  const good = await goodCommitIn(top, since);
  if (!good) return { changed: 'unknown', reason: `${since.name} does not have this submodule` };
  const textAt = (revision: string): Promise<string> =>
    git(top, 'ls-tree', '-z', revision, '--', file);
  const [before, after] = await Promise.all([textAt(good), textAt(commit)]);
  // A change that was taken back is none.
  if (before === after) return { changed: 'nothing' };
  if (!(await git(top, 'merge-base', good, commit).catch(() => ''))) {
    const reason = `this clone has no history that joins ${since.name} to this commit; try "git fetch --unshallow"`;
    return { changed: 'unknown', reason };
  }

  const range = `${good}..${commit}`;
  const [changes, blame, isLineNew] = await Promise.all([
    changesIn(top, range, file),
    git(top, 'blame', '--porcelain', '--no-textconv', commit, `^${good}`, '--', file).catch(
      () => '',
    ),
    git(top, 'rev-list', '-1', lineCommit, `^${good}`),
  ]);
  const lines = [...blame.matchAll(/^([0-9a-f]{7})[0-9a-f]{33,57} \d+ \d+/gm)].map(
    ([, hash]) => hash,
  );
  const ranked = nearestFirst(changes, lines, line);
  if (isLineNew) return { changed: 'line', changes: [change, ...ranked] };
  if (ranked.length > 0) return { changed: 'file', changes: ranked };
  return {
    changed: 'unknown',
    reason: `${since.name} has changes to this file that the code that ran lacks`,
  };
}

/** Newest first. A merge counts only where no other commit explains the difference. */
async function changesIn(top: string, range: string, file: string): Promise<Change[]> {
  const options = [
    '--format=%H%x00%aN%x00%s',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--no-patch',
  ];
  const log = (...more: string[]): Promise<string> =>
    git(top, 'log', ...options, ...more, range, '--', file);
  const output = (await log('--follow', '--no-merges')) || (await log('--no-follow'));
  return [...output.matchAll(/^(\w{7})\w+\0(.*)\0(.*)$/gm)].map(
    ([, revision = '', author = '', summary = '']) => ({ revision, author, summary }),
  );
}

/** In a submodule, the good commit is the one that the good revision pointed to. */
async function goodCommitIn(top: string, since: Since): Promise<string | undefined> {
  if (top === since.top) return since.id;
  const outer = findCheckout(dirname(top)).top;
  const good = await goodCommitIn(outer, since);
  const entry = good && (await git(outer, 'ls-tree', good, '--', relativePath(outer, top)));
  return /^160000 commit (\w+)/.exec(entry ?? '')?.[1];
}
