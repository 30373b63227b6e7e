import { posix } from 'node:path';
import { type FileRevision, revisionOf } from '../render/tags.ts';
import { relativePath } from '../support/paths.ts';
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
    const inCheckout = this.#pathInCheckout(file);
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

  packageVersion(folder: string): string | undefined {
    const version = this.#manifest.packages[this.#pathInCheckout(folder)];
    return typeof version === 'string' ? version : undefined;
  }

  #pathInCheckout(path: string): string {
    // macOS may hand back an accented name in decomposed form.
    return posix.join(this.#manifest.project, relativePath(this.root, path)).normalize();
  }
}
