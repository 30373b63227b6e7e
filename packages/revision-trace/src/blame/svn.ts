import type { XmlElement } from '@rgrove/parse-xml';
import { RevisionTraceError } from '../errors.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { run } from '../vcs/run.ts';
import { find, findAll, svnXml } from '../vcs/svn.ts';
import { type Blame, type Change, nearestFirst, type Since, type Verdict } from './blame.ts';
import type { TaggedFrame } from './log-frames.ts';

/**
 * Blames one line, or says why it cannot. Text from the log reaches svn only as a checked number,
 * or as a path after `--`.
 */
export async function blameInSvn(
  top: string,
  path: string,
  frame: TaggedFrame,
  since: Since | undefined,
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
  const change = changeOf(find(log, 'logentry'));

  const judge = async ({ name, id: good, top: main }: Since): Promise<Verdict> => {
    if (top !== main && (await repositoryOf(top)) !== (await repositoryOf(main))) {
      return { changed: 'unknown', reason: `${name} is a revision of another repository` };
    }
    if (Number(id) <= Number(good)) return { changed: 'nothing' };
    // A change that was taken back is none.
    const before = await run('svn', ['cat', '-r', good, '--', target], top).catch(() => undefined);
    if (before === text) return { changed: 'nothing' };
    const range = `${id}:${Number(good) + 1}`;
    const entries = findAll(
      await svnXml('log', ['--verbose', '-r', range, '--', target], top),
      'logentry',
    );
    // Making a branch is in the log of every file, and changes none.
    const changes = entries
      .filter((entry) =>
        findAll(entry, 'path').some(({ attributes }) => attributes['kind'] !== 'dir'),
      )
      .map(changeOf);
    const lines = findAll(blame, 'entry').map(
      (entry) => `r${find(entry, 'commit')?.attributes['revision']}`,
    );
    const ranked = nearestFirst(changes, lines, frame.line);
    if (Number(revision) > Number(good)) return { changed: 'line', changes: [change, ...ranked] };
    return ranked.length > 0 ? { changed: 'file', changes: ranked } : { changed: 'nothing' };
  };
  return {
    ...change,
    source: text.split('\n')[frame.line - 1] ?? '',
    date: find(commit, 'date')?.text.slice(0, 10) ?? '',
    verdict: since && (await judge(since)),
  };
}

export async function findSvnSince(top: string, name: string): Promise<Since> {
  const id = /^r?(\d{1,15})$/.exec(name)?.[1];
  const info = id && (await svnXml('info', ['--', '^/'], top));
  // A slip of the finger would otherwise clear every commit.
  if (info && Number(id) <= Number(find(info, 'entry')?.attributes['revision']))
    return { name, id, top };
  throw new RevisionTraceError(
    'REVISION_TRACE_UNKNOWN_REVISION',
    `--since ${name} is not a revision of this svn repository. Give its number, such as 42 or r42.`,
  );
}

function changeOf(entry: XmlElement | undefined): Change {
  return {
    revision: `r${entry?.attributes['revision']}`,
    author: find(entry, 'author')?.text ?? '(no author)',
    summary: find(entry, 'msg')?.text.split('\n')[0] ?? '',
  };
}

async function repositoryOf(top: string): Promise<string | undefined> {
  return find(await svnXml('info', [], top), 'uuid')?.text;
}
