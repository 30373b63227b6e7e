import { figure } from './report.ts';
import type { Result } from './suite.ts';

const WIDTH = 860;
const BAR_LEFT = 360;
const BAR_WIDTH = 400;
const ROW = 24;

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;

/** One group of bars for each result, from zero, with the first contender picked out. */
export function toSvg(results: Result[]): string {
  const parts: string[] = [];
  let y = 0;
  for (const { title, unit, contenders } of results) {
    const rows = Object.entries(contenders);
    const longest = Math.max(...rows.map(([, { median }]) => median));
    const better = unit.endsWith('/s') ? 'more' : 'less';
    parts.push(
      text(20, (y += 36), `${title} (${unit}; ${better} is better)`, 'font-weight="bold"'),
    );
    y += 4;
    for (const [index, [name, { median }]] of rows.entries()) {
      const width = Math.max(1, Math.round((median / longest) * BAR_WIDTH));
      y += ROW;
      parts.push(
        text(BAR_LEFT - 10, y, name, 'text-anchor="end"'),
        `<rect x="${BAR_LEFT}" y="${y - 14}" width="${width}" height="18" fill="${index === 0 ? '#2f6fd0' : '#b6bfc9'}"/>`,
        text(BAR_LEFT + width + 8, y, figure(median)),
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 24}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
