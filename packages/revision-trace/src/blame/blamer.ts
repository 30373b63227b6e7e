import { resolve } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { isInside } from '../support/paths.ts';
import { escapeControls, shorten } from '../support/text.ts';
import { type Checkout, findCheckout } from '../vcs/checkout.ts';
import type { Blame } from './blame.ts';
import { blameInGit } from './git.ts';
import type { TaggedFrame } from './log-frames.ts';
import { blameInSvn } from './svn.ts';

const MAX_NOTE_LENGTH = 500;

export class Blamer {
  readonly #notes = new BoundedCache<string, Promise<string[]>>(10_000);
  readonly #project: string;
  readonly #checkout: Checkout;

  constructor(project: string) {
    this.#project = project;
    this.#checkout = findCheckout(project);
  }

  /** The lines to print under a frame. What cannot be found is said there too. */
  explain(frame: TaggedFrame): Promise<string[]> {
    return this.#notes.get(JSON.stringify(frame), async () => {
      const blame = await this.#blame(frame).catch((error: unknown) => {
        if (error instanceof RevisionTraceError) return error.message;
        throw error;
      });
      const notes = typeof blame === 'string' ? [`? ${blame}`] : describe(blame, frame);
      return notes.map((note) =>
        escapeControls(shorten(note, MAX_NOTE_LENGTH).replaceAll('\n', ' ')),
      );
    });
  }

  async #blame(frame: TaggedFrame): Promise<Blame | string> {
    const path = resolve(this.#project, frame.file);
    if (path.includes('\0')) return 'this is not a path';
    // The file may belong to a submodule, but a log never leads out of this checkout.
    const { vcs, top } = isInside(this.#checkout.top, path) ? findCheckout(path) : this.#checkout;
    const { kind } = frame.revision;
    if (kind !== 'Revision' && !kind.startsWith(vcs)) return `this is a checkout of ${vcs}`;
    return (vcs === 'git' ? blameInGit : blameInSvn)(top, path, frame);
  }
}

function describe(
  { source, revision, author, date, summary }: Blame,
  frame: TaggedFrame,
): string[] {
  const notes = [`> ${source.trim()}`, `${revision} ${author}, ${date}: ${summary}`];
  if (frame.revision.dirty)
    notes.push('! the file had uncommitted changes, so another line may have run');
  return notes;
}
