import { contended, ended } from '../errors.ts';
import { VERSION } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { isOutage } from '../outage.ts';
import type { SessionChange } from '../stores/store.ts';
import { Turns } from '../turns.ts';
import type { Attributes } from './attributes.ts';
import { planFor, refuseConflicts, warnOfConflicts } from './edits.ts';
import { type Entry, withChanges } from './entry.ts';
import { MAX_ATTEMPTS } from './save-edits.ts';

/** How long a retry waits for the function of the one before it, in milliseconds. */
const PATIENCE = 50;
const retries = new Turns();

type Covers = (name: string) => boolean;

/** One attempt's reads and writes, of encoded values. */
export class Draft {
  readonly conflicts: string[] = [];
  readonly writes: Map<string, string | undefined> = new Map();
  readonly #stored: ReadonlyMap<string, string>;
  readonly #attributes: Attributes;
  readonly #reads: Covers[] = [];

  constructor(stored: ReadonlyMap<string, string>, attributes: Attributes) {
    this.#stored = stored;
    this.#attributes = attributes;
  }

  /** The stored values that `covers` picks, with this request's unsaved edits of them. */
  read(covers: Covers): Map<string, string> {
    this.#reads.push(covers);
    const { changes, conflicts } = planFor(this.#attributes.editsOf(covers), this.#stored);
    this.conflicts.push(...conflicts);
    return withChanges(new Map([...this.#stored].filter(([name]) => covers(name))), changes);
  }

  get changes(): SessionChange[] {
    const writes = [...this.writes].map(([name, value]) => ({ name, value }));
    return writes.filter(({ name, value }) => value !== this.#stored.get(name));
  }

  /** Whether all that it read is the same in `stored`. */
  holdsFor(stored: ReadonlyMap<string, string>): boolean {
    return [...this.#stored.keys(), ...stored.keys()].every(
      (name) =>
        stored.get(name) === this.#stored.get(name) || !this.#reads.some((covers) => covers(name)),
    );
  }
}

export interface Transaction<T> {
  readonly run: (draft: Draft) => Promise<T>;
  /** Called where it has failed, before anything else can see what it did. */
  readonly undo?: () => void;
  /** The one name that it uses, if it uses only one. */
  readonly name?: string;
}

/** Runs a function on the stored state and stores its writes, again until nobody got in between. */
export async function transact<T>(
  settings: SessionSettings,
  entry: Entry,
  attributes: Attributes,
  { run, name: guard = VERSION }: Transaction<T>,
): Promise<T> {
  let last: { draft: Draft; result: PromiseSettledResult<T> } | undefined;

  /** `whileRunning` is called as the function starts, and what it returns as that ends. */
  async function attempt(whileRunning?: () => () => void): Promise<typeof last> {
    // A write to some other part of the session is no reason to run the function again.
    if (!last?.draft.holdsFor(entry.known)) {
      const draft = new Draft(entry.known, attributes);
      const done = whileRunning?.();
      const [result] = await Promise.allSettled([run(draft)]);
      done?.();
      last = { draft, result };
      // This request's other work may have brought news meanwhile, which the guard would pass.
      if (!draft.holdsFor(entry.known)) return undefined;
    }
    const { draft, result } = last;
    const isGood = result.status === 'fulfilled';
    if (isGood) refuseConflicts(settings, draft.conflicts);
    // With nothing to write this still checks: a refusal or an answer may rest on stale values.
    const outcome = await entry.write(isGood ? draft.changes : [], guard);
    if (outcome === 'gone') throw ended();
    return outcome === 'written' ? last : undefined;
  }

  // Retries take turns, or n of them would make n²/2 attempts. But a slow function holds nobody up.
  const retry = (): Promise<typeof last> =>
    new Promise((resolve, reject) => {
      const turn = (): Promise<unknown> =>
        new Promise((endTurn, failTurn) => {
          const whileRunning = (): (() => void) => {
            const timer = setTimeout(endTurn, PATIENCE);
            return () => clearTimeout(timer);
          };
          const work = entry.refresh().then((isThere) => {
            if (!isThere) throw ended();
            return attempt(whileRunning);
          });
          work.then(resolve, reject);
          work.then(endTurn, failTurn);
        });
      retries.take(entry.key + guard, turn, isOutage).catch(reject);
    });

  let final = await attempt();
  for (let attempts = 1; !final; attempts++) {
    if (attempts === MAX_ATTEMPTS) throw contended();
    final = await retry();
  }
  if (final.result.status === 'rejected') throw final.result.reason;
  warnOfConflicts(settings, final.draft.conflicts);
  for (const [name, text] of final.draft.writes) attributes.adopt(name, text);
  return final.result.value;
}
