import { styleText } from 'node:util';
import { type Activity, axisOf, type Lane, LEGEND, type Timeline } from './timeline.ts';

const COLUMNS = 64;
const LABEL_COLUMNS = 8;

// Each activity has a character of its own, so the picture also reads without colour.
const STYLES = {
  sleeping: ['gray', '·'],
  holding: ['yellow', '█'],
  waiting: ['blue', '░'],
  blocked: ['red', '▓'],
} as const;

export function drawText(timelines: Timeline[], colour: boolean): string {
  const { endMs, ticks } = axisOf(timelines);
  const column = (ms: number): number => Math.round((ms / endMs) * COLUMNS);
  const row = (label: string, text: string): string =>
    `${`  ${label}`.padEnd(LABEL_COLUMNS)}${text}`.trimEnd();
  const paint = (activity: Activity, count: number): string => {
    const [style, character] = STYLES[activity];
    const text = character.repeat(count);
    return colour ? styleText(style, text, { validateStream: false }) : text;
  };
  const drawLane = ({ thread, spans }: Lane): string => {
    const bars = spans.map(({ activity, fromMs, toMs }, index) => {
      const gap = column(fromMs) - column(spans[index - 1]?.toMs ?? 0);
      return ' '.repeat(gap) + paint(activity, column(toMs) - column(fromMs));
    });
    return row(thread, bars.join(''));
  };

  const charts = timelines.flatMap(({ call, summary, timeoutMs, lanes }) => [
    `${call} ${summary}`,
    ...lanes.map(drawLane),
    row('', `${' '.repeat(column(timeoutMs))}^ timeout`),
    '',
  ]);
  const axis = ticks.reduce((line, ms) => `${line.padEnd(column(ms))}|${ms}`, '');
  const legend = Object.entries(LEGEND).map(
    ([key, text]) => `${paint(key as Activity, 1)} ${text}`,
  );
  return [...charts, row('ms', axis), '', `  ${legend.join('   ')}`].join('\n');
}
