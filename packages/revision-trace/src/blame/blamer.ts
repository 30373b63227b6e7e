import { resolve } from 'node:path';
import { RevisionTraceError } from '../errors.ts';
import { BoundedCache } from '../support/bounded-cache.ts';
import { isInside } from '../support/paths.ts';
import { type Checkout, findCheckout } from '../vcs/checkout.ts';
import type { Blame, Since, Verdict } from './blame.ts';
import { findGitSince } from './git-since.ts';
import { blameInGit } from './git.ts';
import type { TaggedFrame } from './log-frames.ts';
import { blameInSvn, findSvnSince } from './svn.ts';

export interface Explained {
  /** The lines to print under the frame. What cannot be found is said there too. */
  notes: string[];
  verdict: Verdict | undefined;
}

export class Blamer {
  readonly since: Since | undefined;
  readonly #explained = new BoundedCache<string, Promise<Explained>>(10_000);
  readonly #project: string;
  readonly #checkout: Checkout;

  static async open(project: string, since: string | undefined): Promise<Blamer> {
    const checkout = findCheckout(project);
    const find = checkout.vcs === 'git' ? findGitSince : findSvnSince;
    return new Blamer(
      project,
      checkout,
      since === undefined ? undefined : await find(checkout.top, since),
    );
  }

  private constructor(project: string, checkout: Checkout, since: Since | undefined) {
    this.since = since;
    this.#project = project;
    this.#checkout = checkout;
  }

  explain(frame: TaggedFrame): Promise<Explained> {
    return this.#explained.get(JSON.stringify(frame), async () => {
      const blame = await this.#blame(frame).catch((error: unknown) => {
        if (error instanceof RevisionTraceError) return error.message;
        throw error;
      });
      if (typeof blame === 'string') return { notes: [`? ${blame}`], verdict: undefined };
      const { source, revision, author, date, summary, verdict } = blame;
      const notes = [`> ${source.trim()}`, `${revision} ${author}, ${date}: ${summary}`];
      if (verdict?.changed === 'unknown') notes.push(`? ${verdict.reason}`);
      else if (verdict && verdict.changed !== 'nothing') {
        notes.push(
          `${verdict.changed === 'line' ? '*' : '~'} this ${verdict.changed} has changed since ${this.since?.name}`,
        );
      }
      if (!frame.revision.dirty) return { notes, verdict };
      notes.push('! the file had uncommitted changes, so another line may have run');
      // What was never committed cannot be cleared.
      return { notes, verdict: verdict?.changed === 'nothing' ? undefined : verdict };
    });
  }

  async #blame(frame: TaggedFrame): Promise<Blame | string> {
    const path = resolve(this.#project, frame.file);
    if (path.includes('\0')) return 'this is not a path';
    // The file may belong to a submodule, but a log never leads out of this checkout.
    const { vcs, top } = isInside(this.#checkout.top, path) ? findCheckout(path) : this.#checkout;
    const { kind } = frame.revision;
    if (kind !== 'Revision' && !kind.startsWith(vcs)) return `this is a checkout of ${vcs}`;
    // An svn revision says nothing about a git checkout inside the working copy, nor the reverse.
    const since = vcs === this.#checkout.vcs ? this.since : undefined;
    return (vcs === 'git' ? blameInGit : blameInSvn)(top, path, frame, since);
  }
}
