import { count } from '../support/text.ts';
import type { Change, Verdict } from './blame.ts';

const MAX_SUSPECTS = 10;

export interface Finding {
  verdict: Verdict;
  /** How many causes deep the frame's error is. */
  depth: number;
}

/**
 * The lines that end a trace. A changed line weighs more than a changed file; then a cause more
 * than the error that wraps it; then a frame more than its callers.
 */
export function nameSuspects(findings: Finding[], since: string): string[] {
  const verdicts = findings.toSorted((a, b) => b.depth - a.depth).map(({ verdict }) => verdict);
  const ofLines = verdicts.flatMap((each) =>
    each.changed === 'line' ? each.changes.slice(0, 1) : [],
  );
  const ofFiles = verdicts.flatMap((each) => ('changes' in each ? each.changes : []));
  const suspects = [...new Set([...ofLines, ...ofFiles].map(describe))];
  const lines = suspects.slice(0, MAX_SUSPECTS);
  if (suspects.length > lines.length) {
    lines.push(`... and ${count(suspects.length - lines.length, 'less likely commit')}`);
  }

  const unknown = verdicts.filter(({ changed }) => changed === 'unknown').length;
  if (unknown === 0) {
    return lines.length > 0
      ? lines
      : [`No suspect: none of this trace's files changed since ${since}.`];
  }
  const gap = `${count(unknown, 'frame')} could not be compared with ${since}`;
  if (lines.length > 0) return [...lines, `There may be others: ${gap}.`];
  return [
    `No suspect found: ${gap}${unknown < verdicts.length ? ', and the other files did not change' : ''}.`,
  ];
}

function describe({ revision, author, summary }: Change): string {
  return `Suspect: ${revision} ${author}: ${summary}`;
}
