import type { FileRevision } from '../render/tags.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { HASH, isTagName } from '../vcs/build-revision.ts';
import { run } from '../vcs/run.ts';
import type { Blame, Since } from './blame.ts';
import { judgeInGit } from './git-since.ts';
import type { TaggedFrame } from './log-frames.ts';

type Git = (...args: string[]) => Promise<string>;

/**
 * Blames one line, or says why it cannot. Text from the log reaches git only as a checked hash or
 * tag name, or as a path after `--`.
 */
export async function blameInGit(
  top: string,
  path: string,
  frame: TaggedFrame,
  since: Since | undefined,
): Promise<Blame | string> {
  const git: Git = (...args) => run('git', args, top, { offline: since !== undefined });
  const commit = await findCommit(git, frame.revision);
  if (!commit) {
    const sought = frame.revision.kind === 'Revision' ? 'tag' : 'single hash';
    return `this clone has no ${sought} that matches ${frame.revision.id}; try "git fetch"`;
  }
  const [file, ...others] = await findFiles(git, top, commit, path, frame.file);
  if (!file) return `${frame.file} is not in commit ${commit.slice(0, 7)}`;
  if (others.length > 0)
    return `several files match ${frame.file}; run blame in the project's folder`;

  const options = ['--porcelain', '--no-textconv', '--encoding=UTF-8', `-L${frame.line},+1`];
  const output = await git('blame', ...options, commit, '--', file);
  const field = (name: string): string => new RegExp(`^${name}(.*)`, 'm').exec(output)?.[1] ?? '';
  const isCutOff =
    /^boundary$/m.test(output) &&
    (await git('rev-parse', '--is-shallow-repository')).trim() === 'true';
  const lineCommit = output.slice(0, output.indexOf(' '));
  const change = {
    revision: lineCommit.slice(0, 7),
    author: field('author '),
    summary: field('summary '),
  };
  return {
    ...change,
    source: field('\t'),
    revision: `${change.revision}${isCutOff ? ' (or earlier: shallow clone)' : ''}`,
    date: new Date(Number(field('author-time ')) * 1000).toISOString().slice(0, 10),
    verdict:
      since &&
      (await judgeInGit(top, since, { commit, file, line: frame.line, lineCommit, change })),
  };
}

async function findCommit(git: Git, { kind, id }: FileRevision): Promise<string | undefined> {
  const isTag = (kind === 'Revision' || kind === 'git build') && isTagName(id);
  const name = HASH.test(id) ? id : isTag && `refs/tags/${id}`;
  if (!name) return undefined;
  const type = kind === 'git blob' ? 'blob' : 'commit';
  const hash = (await git('rev-parse', '--revs-only', `${name}^{${type}}`)).trim();
  if (!hash || type === 'commit') return hash;
  // The first commit that touches the blob is the one that brought it in.
  const search = [
    '--all',
    '--reverse',
    '--date-order',
    '--root',
    '-m',
    '--no-patch',
    `--find-object=${hash}`,
  ];
  return (await git('log', '--format=%H', '--no-show-signature', ...search)).split('\n')[0];
}

/** The file at that very path, or else those whose path ends as the frame's does. */
async function findFiles(
  git: Git,
  top: string,
  commit: string,
  path: string,
  shown: string,
): Promise<string[]> {
  const list = async (...paths: string[]): Promise<string[]> =>
    (await git('ls-tree', '-r', '-z', '--name-only', commit, '--', ...paths)).split('\0');
  const exact = relativePath(top, path);
  if (exact && isInside(top, path) && (await list(exact)).includes(exact)) return [exact];
  const ending = `/${shown.replaceAll('\\', '/').replace(/^(?:\.\.\/)+/, '')}`.normalize();
  const isForeign = /^(?:[a-z]:)?[/\\]/i.test(shown);
  return (await list()).filter((file) =>
    isForeign ? file && ending.endsWith(`/${file}`) : `/${file}`.normalize().endsWith(ending),
  );
}
