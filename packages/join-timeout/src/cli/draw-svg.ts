import { type Activity, axisOf, LEGEND, type Timeline } from './timeline.ts';

const WIDTH = 760;
const MARGIN = 24;
const PLOT_LEFT = 68;
const PLOT_WIDTH = WIDTH - PLOT_LEFT - MARGIN;
const CHART_HEIGHT = 116;
const LANE_HEIGHT = 28;
const INK = '#1f2328';
const FAINT_INK = '#59636e';

const COLOURS: Record<Activity, string> = {
  sleeping: '#c8d1da',
  holding: '#e8a317',
  waiting: '#2f6fd0',
  blocked: '#c4262e',
};

/** The picture has its own white ground, so that it reads on light and dark pages alike. */
export function drawSvg(timelines: Timeline[]): string {
  const { endMs, ticks } = axisOf(timelines);
  const x = (ms: number): number => PLOT_LEFT + Math.round((ms / endMs) * PLOT_WIDTH);
  const axisY = MARGIN + timelines.length * CHART_HEIGHT;
  const height = axisY + 72;

  const charts = timelines.flatMap(({ call, summary, timeoutMs, lanes }, index) => {
    const top = MARGIN + index * CHART_HEIGHT;
    const laneY = (lane: number): number => top + 26 + lane * LANE_HEIGHT;
    const bottom = laneY(lanes.length);
    return [
      text(MARGIN, top + 12, `<tspan font-weight="bold">${call}</tspan> ${summary}`, INK, 'start'),
      ...lanes.flatMap(({ thread, spans }, lane) => [
        text(PLOT_LEFT - 10, laneY(lane) + 16, thread, INK, 'end'),
        ...spans.map(({ activity, fromMs, toMs }) =>
          box(x(fromMs), laneY(lane), x(toMs) - x(fromMs), 22, COLOURS[activity]),
        ),
      ]),
      `<path d="M${x(timeoutMs)} ${laneY(0) - 4}V${bottom + 2}" stroke="${INK}" stroke-width="1.5" stroke-dasharray="4 3"/>`,
      text(x(timeoutMs), bottom + 16, 'timeout', FAINT_INK, 'middle'),
    ];
  });
  const axis = ticks.flatMap((ms) => [
    box(x(ms), axisY, 1, 5, FAINT_INK),
    text(x(ms), axisY + 20, `${ms} ms`, FAINT_INK, 'middle'),
  ]);
  let legendX = PLOT_LEFT;
  const legend = Object.entries(LEGEND).flatMap(([activity, label]) => {
    const left = legendX;
    legendX += 44 + label.length * 7;
    return [
      box(left, axisY + 40, 12, 12, COLOURS[activity as Activity]),
      text(left + 18, axisY + 51, label, INK, 'start'),
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13">`,
    `<title>${timelines.map(({ call, summary }) => `${call} ${summary}.`).join(' ')}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    ...charts,
    box(PLOT_LEFT, axisY, PLOT_WIDTH, 1, FAINT_INK),
    ...axis,
    ...legend,
    '</svg>\n',
  ].join('\n');
}

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

function text(x: number, y: number, content: string, fill: string, anchor: string): string {
  return `<text x="${x}" y="${y}" fill="${fill}" text-anchor="${anchor}">${content}</text>`;
}
