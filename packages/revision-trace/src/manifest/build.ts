import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { packageVersion } from '../locate/dependencies.ts';
import { attempt } from '../support/attempt.ts';
import { ancestors, isInside, relativePath } from '../support/paths.ts';
import { findCheckout, webUrl } from '../vcs/checkout.ts';
import { readGitHistory } from '../vcs/git-history.ts';
import { readSvnHistory } from '../vcs/svn-history.ts';
import { type Manifest, MANIFEST_FORMAT, MANIFEST_VERSION, type Repository } from './format.ts';

/** All paths are absolute. With no `only`, the whole checkout is recorded. */
export async function buildManifest(
  project: string,
  out: string,
  only: string[],
): Promise<Manifest> {
  const { top } = findCheckout(project);
  const prefixes = only.map((path) => relativePath(top, path));
  const self = relativePath(top, out);
  const isWanted = (path: string): boolean =>
    path !== self &&
    !/(?:^|\/)node_modules\//.test(path) &&
    (prefixes.length === 0 || prefixes.some((each) => !each || `${path}/`.startsWith(`${each}/`)));
  const folders = ancestors(project).filter((folder) => isInside(top, folder));
  return {
    format: MANIFEST_FORMAT,
    version: MANIFEST_VERSION,
    root: relativePath(dirname(out), project),
    project: relativePath(top, project),
    repositories: await readRepositories(top, '', isWanted),
    packages: Object.fromEntries(
      folders.flatMap(installedPackages).flatMap((folder) => {
        const version = packageVersion(folder);
        return version ? [[relativePath(top, folder).normalize(), version]] : [];
      }),
    ),
  };
}

async function readRepositories(
  top: string,
  folder: string,
  isWanted: (path: string) => boolean,
): Promise<Repository[]> {
  const { vcs } = findCheckout(join(top, folder));
  const read = vcs === 'git' ? readGitHistory : readSvnHistory;
  const { head, remote, files, dirty, nested } = await read(join(top, folder), (path) =>
    isWanted(folder ? `${folder}/${path}` : path),
  );
  // A new file has no revision of its own: it is a change on top of the one checked out.
  for (const path of dirty) if (!files.has(path)) files.set(path, head);
  const repositories: Repository[] = [
    {
      vcs,
      folder: folder.normalize(),
      url: remote && webUrl(remote),
      head,
      files: Object.fromEntries([...files].map(([path, id]) => [path.normalize(), id])),
      dirty: dirty.map((path) => path.normalize()),
    },
  ];
  for (const path of nested) {
    repositories.push(...(await readRepositories(top, posix.join(folder, path), isWanted)));
  }
  return repositories;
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
