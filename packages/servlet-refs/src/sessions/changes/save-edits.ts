import { isPromise } from '@injectpoint/injection-point/internal';
import { contended } from '../errors.ts';
import { VERSION } from '../names.ts';
import type { SessionSettings } from '../options.ts';
import { isOutage } from '../outage.ts';
import { Turns } from '../turns.ts';
import { type Edit, isDeliberate, planFor, refuseConflicts, warnOfConflicts } from './edits.ts';
import type { Entry, Outcome } from './entry.ts';

export const MAX_ATTEMPTS = 1000;

// Without turns, n overlapping saves would make about n²/2 attempts between them. A turn holds
// only calls to the store, and never the application's code.
const retries = new Turns();

/** Merges the edits into the stored session, and tells whether that was still there. */
export function saveEdits(
  settings: SessionSettings,
  entry: Entry,
  edits: readonly Edit[],
): boolean | Promise<boolean> {
  // A store checks one name. Where several must not have moved, the version stands for them.
  let guard: string | undefined;
  for (const edit of edits) if (isDeliberate(edit)) guard = guard ? VERSION : edit.name;

  let conflicts: string[];
  const attempt = (): Outcome | Promise<Outcome> => {
    const plan = planFor(edits, entry.known);
    refuseConflicts(settings, (conflicts = plan.conflicts));
    return entry.write(plan.changes, guard);
  };
  const retry = async (): Promise<Outcome> => {
    for (let attempts = 1; attempts < MAX_ATTEMPTS; attempts++) {
      if (guard === VERSION && !(await entry.refresh())) return 'gone';
      const outcome = await attempt();
      if (outcome !== 'conflict') return outcome;
    }
    throw contended();
  };
  const settle = (outcome: Outcome): boolean | Promise<boolean> => {
    if (outcome === 'conflict') return retries.take(entry.key, retry, isOutage).then(settle);
    if (outcome === 'written') warnOfConflicts(settings, conflicts);
    return outcome === 'written';
  };
  const outcome = attempt();
  return isPromise(outcome) ? outcome.then(settle) : settle(outcome);
}
