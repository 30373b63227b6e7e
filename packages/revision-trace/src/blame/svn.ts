import { isInside, relativePath } from '../support/paths.ts';
import { run } from '../vcs/run.ts';
import { find, findAll, svnXml } from '../vcs/svn.ts';
import type { Blame } from './blame.ts';
import type { TaggedFrame } from './log-frames.ts';

/**
 * Blames one line, or says why it cannot. Text from the log reaches svn only as a checked number,
 * or as a path after `--`.
 */
export async function blameInSvn(
  top: string,
  path: string,
  frame: TaggedFrame,
): Promise<Blame | string> {
  const { id } = frame.revision;
  if (!/^\d+$/.test(id)) return `${id} is not an svn revision`;
  if (!isInside(top, path)) return `${frame.file} is outside this working copy`;
  const file = relativePath(top, path);
  // The last `@` starts a peg revision, so one is always added. `./` keeps a name from being a URL.
  const inWorkingCopy = `./${file}@`;
  const cat = (target: string): Promise<[string, string]> =>
    run('svn', ['cat', '-r', id, '--', target], top).then((text) => [target, text]);
  // The working copy leads back across branches and renames; the URL finds a file since deleted.
  const [target, text] = await cat(inWorkingCopy).catch(async () => {
    const url = find(await svnXml('info', [], top), 'url')?.text;
    return cat(`${url}/${file.split('/').map(encodeURIComponent).join('/')}@${id}`);
  });

  const blame = await svnXml('blame', ['--force', '-r', `0:${id}`, '--', target], top);
  const commit = find(findAll(blame, 'entry')[frame.line - 1], 'commit');
  const revision = commit?.attributes['revision'];
  if (!revision) return `${frame.file} has no line ${frame.line} in r${id}`;
  const log = await svnXml('log', ['-r', revision, '--', target], top);
  return {
    source: text.split('\n')[frame.line - 1] ?? '',
    revision: `r${revision}`,
    author: find(commit, 'author')?.text ?? '(no author)',
    date: find(commit, 'date')?.text.slice(0, 10) ?? '',
    summary: find(log, 'msg')?.text.split('\n')[0] ?? '',
  };
}
