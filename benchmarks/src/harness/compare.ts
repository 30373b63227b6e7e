import type { Comparison, Result, Summary } from './suite.ts';

/** Samples the contenders in turn, starting each round with another, so drift favours none. */
export async function compare(comparison: Comparison, quick: boolean): Promise<Result> {
  const { title, unit, targets = [] } = comparison;
  const contenders = Object.entries(comparison.contenders);
  const rounds: ((contender: string) => number)[] = [];
  for (let round = 0; round <= (quick ? 2 : (comparison.rounds ?? 9)); round++) {
    const first = round % contenders.length;
    const samples = new Map<string, number>();
    for (const [name, sample] of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      globalThis.gc?.();
      samples.set(name, await sample());
    }
    if (round > 0) rounds.push((name) => samples.get(name) ?? Number.NaN);
  }
  return {
    title,
    unit,
    contenders: Object.fromEntries(
      contenders.map(([name]) => [name, summarise(rounds.map((round) => round(name)))]),
    ),
    targets: targets.map((target) => {
      const { label, atLeast = -Infinity, atMost = Infinity } = target;
      const summary = summarise(rounds.map((round) => target.of(round)));
      const goal = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
      return {
        ...summary,
        label,
        goal,
        met: summary.median >= atLeast && summary.median <= atMost,
      };
    }),
  };
}

function summarise(samples: number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (index: number): number => sorted.at(index) ?? Number.NaN;
  const middle = (sorted.length - 1) / 2;
  return { median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2, min: at(0), max: at(-1) };
}
