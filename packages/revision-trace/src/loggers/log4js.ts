import { format } from 'node:util';
import type { RenderOptions } from '../render/options.ts';
import { createRenderer } from '../render/renderer.ts';
import { formatProperties } from '../render/text.ts';
import { isError } from '../stack/thrown.ts';

interface LoggingEvent {
  startTime: Date;
  level: { levelStr: string };
  categoryName: string;
  data: unknown[];
}

/**
 * A log4js layout like `basic`, with a tagged trace for each error among the arguments.
 *
 * @example
 * log4js.addLayout('revision', revisionLayout());
 */
export function revisionLayout(options: RenderOptions = {}): () => (event: LoggingEvent) => string {
  const message = revisionToken(options);
  return () => (event) =>
    `[${localTime(event.startTime)}] [${event.level.levelStr}] ${event.categoryName} - ${message(event)}`;
}

/**
 * A token that takes the place of `%m` in a `pattern` layout.
 *
 * @example
 * { type: 'pattern', pattern: '%d %p %x{message}', tokens: { message: revisionToken() } }
 */
export function revisionToken(options: RenderOptions = {}): (event: LoggingEvent) => string {
  const renderer = createRenderer(options);
  const render = (error: object): string =>
    renderer.render(error) + (options.format === 'json' ? '' : formatProperties(error));
  return ({ data }) => {
    const values = data.map((value) => (isError(value) ? render(value) : value));
    // A `%` in a leading error's text is not a placeholder.
    return isError(data[0]) ? format('%s', ...values) : format(...values);
  };
}

function localTime(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);
}
