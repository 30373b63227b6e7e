/** Takes one sample, in the comparison's unit. */
export type Contender = () => number | Promise<number>;

/** One contender's samples, summed up. */
export interface Summary {
  median: number;
  min: number;
  max: number;
}

export interface Target {
  /** What is compared, such as "ours / by hand". */
  label: string;
  /** Works the figure out from one round, so that each figure compares neighbours in time. */
  of(round: (contender: string) => number): number;
  atLeast?: number;
  atMost?: number;
}

export interface Comparison {
  title: string;
  unit: string;
  /** The first is ours. */
  contenders: Record<string, Contender>;
  targets?: Target[];
  /** Measured rounds, after one that warms up. Nine unless given. */
  rounds?: number;
  /** Whether `--chart` draws it. */
  charted?: boolean;
}

export interface Result {
  title: string;
  unit: string;
  contenders: Record<string, Summary>;
  targets: (Summary & { label: string; goal: string; met: boolean })[];
}

/**
 * The default export of each file directly in `suites/`. It sets up, asserts that its contenders
 * give the same answers, calls `compare` for each table, and cleans up.
 */
export type Suite = (compare: (comparison: Comparison) => Promise<void>) => Promise<void>;

/** The usual target: one contender's figure divided by another's. */
export function ratio(
  top: string,
  bottom: string,
  goal: Pick<Target, 'atLeast' | 'atMost'>,
): Target {
  return { label: `${top} / ${bottom}`, of: (round) => round(top) / round(bottom), ...goal };
}
