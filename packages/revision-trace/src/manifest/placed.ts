import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { dependencyOf } from '../locate/dependencies.ts';
import { type FileRevision, revisionOf } from '../render/tags.ts';
import { attempt } from '../support/attempt.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { ancestors, isInside, relativePath, routeBetween } from '../support/paths.ts';
import { findOriginalOf } from './copies.ts';
import type { Manifest, Repository } from './format.ts';

export interface RecordedFile {
  revision: FileRevision;
  /** The web address of the file's repository. */
  url: string | undefined;
  /** The file's path in its repository. */
  path: string;
  /** A revision at which that path held the same text, or `null` if the path does not lead to it. */
  pathRevision?: string | null;
}

/** A folder on this machine, and its path in the checkout. */
interface Anchor {
  folder: string;
  path: string;
}

/**
 * A manifest, together with the folder on this machine that stands for its project. Here a "path"
 * starts at the top of the checkout, and a "file" is on this machine.
 */
export class PlacedManifest {
  readonly root: string;
  readonly data: Manifest;
  readonly #anchors: Anchor[];
  readonly #copies = new BoundedCache<string, string | undefined>(2_000);

  /** `folder` is where the manifest itself lies, if that is known. */
  constructor(data: Manifest, root: string, folder?: string) {
    this.data = data;
    this.root = root;
    // An image may hold the contents of `dist` under another name.
    const { folder: path } = data;
    const isBelowRoot = folder !== undefined && folder !== root && isInside(root, folder);
    this.#anchors = isBelowRoot && typeof path === 'string' ? [{ folder, path }] : [];
  }

  pathOf(file: string): string {
    const anchor = this.#anchorsNear(file).find(({ folder }) => isInside(folder, file));
    const { folder, path } = anchor ?? { folder: this.root, path: this.data.project };
    // macOS may hand back an accented name in decomposed form.
    return posix.join(path, relativePath(folder, file)).normalize();
  }

  /** Where a path lies here. `near` picks the copy of a workspace package that holds that file. */
  fileAt(path: string, near = ''): string {
    const anchor = this.#anchorsNear(near).find((each) => path.startsWith(`${each.path}/`));
    const { folder, path: from } = anchor ?? { folder: this.root, path: this.data.project };
    return join(folder, routeBetween(from, path));
  }

  /** Whether a file lies in a copy of one of the checkout's own packages. */
  isInCopy(file: string): boolean {
    return this.#anchorsNear(file).length > this.#anchors.length;
  }

  /**
   * The path of a file of which only the name is known. Deployed to `/srv/lib`, the project `web`
   * has a `src/a.ts` of the same name as its sibling's `../lib/src/a.ts`. And from `/app`, a map's
   * `../../lib/a.ts` climbs past the top of the disk. So the name is read from every folder further
   * up the checkout too, and must fit only one file, unless it is that of the file that runs.
   */
  guessPath(file: string): string | undefined {
    const plain = this.pathOf(file);
    const isTrusted = !process.sourceMapsEnabled || this.data.outputs !== undefined;
    if (this.isInCopy(file) || (isTrusted && attempt(() => existsSync(file)))) {
      if (this.recorded(plain)) return plain;
    }
    const { likely, possible } = this.#readings(file);
    const fitting = [...new Set([plain, ...possible])].filter((path) => this.recorded(path));
    const [only] = fitting;
    return fitting.length === 1 && [plain, ...likely].includes(only as string) ? only : undefined;
  }

  /** The version that a package had when the manifest was written. */
  packageVersion(folder: string): string | undefined {
    return [this.pathOf(folder), ...this.#readings(folder).likely]
      .map((path) => this.packageVersionAt(path))
      .find(Boolean);
  }

  packageVersionAt(path: string): string | undefined {
    const version = this.data.packages[path];
    return typeof version === 'string' ? version : undefined;
  }

  recorded(inCheckout: string): RecordedFile | undefined {
    for (const repository of this.data.repositories) {
      const { vcs, folder, url, head, files, dirty } = repository;
      const prefix = folder && `${folder}/`;
      if (!inCheckout.startsWith(prefix)) continue;
      const path = inCheckout.slice(prefix.length);
      const id = files[path];
      if (typeof id !== 'string' && id !== null) continue;
      const system = vcs === 'svn' ? 'svn' : 'git';
      const revision = revisionOf(
        id === null ? `${system} build` : system,
        id ?? head,
        dirty.includes(path),
      );
      return { revision, url, path, pathRevision: pathRevision(repository, path, revision.id) };
    }
    return undefined;
  }

  /** The likely readings go no further up than they must, or than the top of the disk allows. */
  #readings(file: string): { likely: string[]; possible: string[] } {
    const { project } = this.data;
    const folders = ancestors(this.root);
    const [likely, possible]: [string[], string[]] = [[], []];
    for (let up = 0; up <= (project ? project.split('/').length : 0); up++) {
      const folder = folders[Math.min(up, folders.length - 1)] as string;
      if (!isInside(folder, file)) continue;
      const path = posix.join(project, '../'.repeat(up), relativePath(folder, file)).normalize();
      const nearest = folders.find((each) => isInside(each, file));
      if (folder === nearest) likely.push(path);
      possible.push(path);
    }
    return { likely, possible };
  }

  #anchorsNear(file: string): Anchor[] {
    const folder = this.data.workspaces && dependencyOf(file)?.folder;
    if (!folder) return this.#anchors;
    const path = this.#copies.get(folder, () => findOriginalOf(folder, this.data.workspaces));
    return path === undefined ? this.#anchors : [{ folder, path }, ...this.#anchors];
  }
}

/** In svn, a file that is unchanged since its branch was made had another path when it last changed. */
function pathRevision({ vcs, head, bases }: Repository, path: string, id: string): string | null {
  if (path.startsWith('../')) return null;
  if (vcs !== 'svn') return id;
  const base = bases?.[path];
  if (typeof base === 'string' || base === null) return base;
  return Number(head) > Number(id) ? head : id;
}
