export type Activity = 'sleeping' | 'holding' | 'waiting' | 'blocked';

/** A moment at which a thread began an activity, or ended the last one. */
export interface Mark {
  atMs: number;
  activity: Activity | undefined;
}

export interface Lane {
  thread: string;
  spans: { activity: Activity; fromMs: number; toMs: number }[];
}

/** One join, with its times counted from the call. */
export interface Timeline {
  call: string;
  summary: string;
  timeoutMs: number;
  lanes: Lane[];
}

export const LEGEND: Record<Activity, string> = {
  sleeping: 'sleeping',
  holding: 'holding its monitor',
  waiting: 'waiting for T',
  blocked: 'blocked on the monitor',
};

/** A clock that every thread shares. */
export function clockMs(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

export function toLane(thread: string, marks: Mark[], originMs: number): Lane {
  const since = ({ atMs }: Mark): number => Math.max(0, atMs - originMs);
  // The instant between two activities can last on a busy machine, and must not leave a hole.
  const changes = marks.filter(({ activity }, index) => activity || index === marks.length - 1);
  const spans = changes.flatMap((mark, index) => {
    const next = changes[index + 1];
    if (!mark.activity || !next) return [];
    return { activity: mark.activity, fromMs: since(mark), toMs: since(next) };
  });
  return { thread, spans };
}

/** One scale for all the timelines, so that they can be compared, with round ticks. */
export function axisOf(timelines: Timeline[]): { endMs: number; ticks: number[] } {
  const ends = timelines.flatMap(({ timeoutMs, lanes }) => [
    timeoutMs,
    ...lanes.flatMap(({ spans }) => spans.map(({ toMs }) => toMs)),
  ]);
  const endMs = Math.max(1, ...ends) * 1.02;
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(endMs / 6)));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((each) => endMs / each <= 6)!;
  return { endMs, ticks: Array.from({ length: Math.floor(endMs / step) + 1 }, (_, n) => n * step) };
}
