import { parse, posix } from 'node:path';
import { type FileRevision, revisionOf } from '../render/tags.ts';
import { isInside, relativePath } from '../support/paths.ts';
import type { Manifest } from './format.ts';

export interface RecordedFile {
  revision: FileRevision;
  /** The web address of the file's repository. */
  url: string | undefined;
  /** The file's path in its repository. */
  path: string;
}

/** A manifest, together with the folder on this machine that stands for its project. */
export class PlacedManifest {
  readonly root: string;
  readonly #manifest: Manifest;

  constructor(manifest: Manifest, root: string) {
    this.#manifest = manifest;
    this.root = root;
  }

  file(file: string): RecordedFile | undefined {
    const found = this.#pathsInCheckout(file).flatMap((path) => this.#recorded(path) ?? []);
    return found.length === 1 || isInside(this.root, file) ? found[0] : undefined;
  }

  packageVersion(folder: string): string | undefined {
    return this.#pathsInCheckout(folder)
      .map((path) => this.#manifest.packages[path])
      .find((version) => typeof version === 'string');
  }

  #recorded(inCheckout: string): RecordedFile | undefined {
    for (const { vcs, folder, url, head, files, dirty } of this.#manifest.repositories) {
      const prefix = folder && `${folder}/`;
      if (!inCheckout.startsWith(prefix)) continue;
      const path = inCheckout.slice(prefix.length);
      const id = files[path];
      if (typeof id !== 'string' && id !== null) continue;
      const kind = vcs === 'svn' ? 'svn' : id === null ? 'git build' : 'git';
      return { revision: revisionOf(kind, id ?? head, dirty.includes(path)), url, path };
    }
    return undefined;
  }

  /**
   * Deployed to `/app`, the project `apps/web` has a map whose `../../lib/a.ts` climbs past the top
   * of the disk and ends as `/lib/a.ts`. Such a path may start at any folder further up the checkout.
   */
  #pathsInCheckout(path: string): string[] {
    const { project } = this.#manifest;
    const route = relativePath(this.root, path);
    const toTop = relativePath(this.root, parse(this.root).root);
    const paths = [posix.join(project, route)];
    if (route.startsWith(toTop)) {
      const levelsLost = project.split('/').length - (toTop ? toTop.split('/').length : 0);
      for (let levels = 1; levels <= levelsLost; levels++) {
        paths.push(posix.join(project, '../'.repeat(levels), route));
      }
    }
    // macOS may hand back an accented name in decomposed form.
    return paths.map((each) => each.normalize());
  }
}
