import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import { packageVersion } from '../locate/dependencies.ts';
import {
  type Manifest,
  MANIFEST_FORMAT,
  MANIFEST_VERSION,
  type Repository,
} from '../manifest/format.ts';
import { attempt } from '../support/attempt.ts';
import { ancestors, isInside, relativePath } from '../support/paths.ts';
import { count } from '../support/text.ts';
import type { BuildRevision } from '../vcs/build-revision.ts';
import { findCheckout, webUrl } from '../vcs/checkout.ts';
import { readGitHistory } from '../vcs/git-history.ts';
import type { History } from '../vcs/history.ts';
import { readSvnHistory } from '../vcs/svn-history.ts';
import { type Places, recordBuild } from './record.ts';
import { walk } from './walk.ts';

export interface Built {
  manifest: Manifest;
  warnings: RevisionTraceError[];
}

/**
 * All paths are absolute. With no `only`, all below the top is recorded. Given a revision, no
 * history is read, and every file gets that one.
 */
export async function buildManifest(
  places: Places,
  only: string[],
  revision?: BuildRevision,
): Promise<Built> {
  const { top, project, out } = places;
  const prefixes = only.map((path) => relativePath(top, path));
  const self = relativePath(top, out);
  const isWanted = (path: string): boolean =>
    path !== self &&
    !/(?:^|\/)node_modules\//.test(path) &&
    (prefixes.length === 0 || prefixes.some((each) => !each || `${path}/`.startsWith(`${each}/`)));
  const folders = ancestors(project).filter((folder) => isInside(top, folder));
  const warnings: RevisionTraceError[] = [];
  const manifest: Manifest = {
    format: MANIFEST_FORMAT,
    version: MANIFEST_VERSION,
    root: relativePath(dirname(out), project),
    project: relativePath(top, project),
    folder: relativePath(top, dirname(out)).normalize(),
    repositories: revision
      ? [withoutHistory(top, revision, isWanted)]
      : await readRepositories(top, '', isWanted, warnings),
    packages: Object.fromEntries(
      folders.flatMap(installedPackages).flatMap((folder) => {
        const version = packageVersion(folder);
        return version ? [[relativePath(top, folder).normalize(), version]] : [];
      }),
    ),
  };
  return { manifest, warnings: [...warnings, ...recordBuild(manifest, places, !revision)] };
}

function withoutHistory(
  top: string,
  { vcs, id }: BuildRevision,
  isWanted: (path: string) => boolean,
): Repository {
  const paths = walk(top, () => false)
    .map((file) => relativePath(top, file).normalize())
    .filter((path) => !path.endsWith('.map') && isWanted(path));
  const files = Object.fromEntries(paths.map((path) => [path, null]));
  return { vcs, folder: '', head: id, files, dirty: [] };
}

async function readRepositories(
  top: string,
  folder: string,
  isWanted: (path: string) => boolean,
  warnings: RevisionTraceError[],
): Promise<Repository[]> {
  const { vcs } = findCheckout(join(top, folder));
  const read = vcs === 'git' ? readGitHistory : readSvnHistory;
  const { head, remote, files, dirty, gap, bases, nested } = await read(join(top, folder), (path) =>
    isWanted(folder ? `${folder}/${path}` : path),
  );
  const unknown = [...files.values()].filter((id) => id === null).length;
  if (unknown > 0) warnings.push(gapWarning(gap, unknown, folder));
  // A new file has no revision of its own: it is a change on top of the one checked out.
  for (const path of dirty) if (!files.has(path)) files.set(path, head);
  const byPath = (map: History['files']): Repository['files'] =>
    Object.fromEntries([...map].map(([path, id]) => [path.normalize(), id]));
  const repositories: Repository[] = [
    {
      vcs,
      folder: folder.normalize(),
      url: remote && webUrl(remote),
      head,
      files: byPath(files),
      dirty: dirty.map((path) => path.normalize()),
      bases: bases?.size ? byPath(bases) : undefined,
    },
  ];
  for (const path of nested) {
    repositories.push(
      ...(await readRepositories(top, posix.join(folder, path), isWanted, warnings)),
    );
  }
  return repositories;
}

function gapWarning(gap: History['gap'], files: number, folder: string): RevisionTraceError {
  const [code, kind, cure] =
    gap === 'partial'
      ? ([
          'REVISION_TRACE_PARTIAL_CLONE',
          'treeless',
          'Clone with --filter=blob:none, or run "git fetch --refetch --filter=blob:none" first.',
        ] as const)
      : ([
          'REVISION_TRACE_SHALLOW_CLONE',
          'shallow',
          'Run "git fetch --unshallow" first.',
        ] as const);
  return new RevisionTraceError(
    code,
    `${folder || 'This'} is a ${kind} clone: it lacks the last commit of ${count(files, 'file')}, so their ` +
      `frames will name the build's commit, as [git build: ...]. ${cure}`,
  );
}

/** The package folders of npm's layout. pnpm's are links, and their targets name the version. */
function installedPackages(parent: string): string[] {
  return subfolders(join(parent, 'node_modules'))
    .flatMap((folder) => (/[/\\]@[^/\\]+$/.test(folder) ? subfolders(folder) : [folder]))
    .flatMap((folder) => [folder, ...installedPackages(folder)]);
}

function subfolders(folder: string): string[] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => join(folder, entry.name));
}
