import { format } from 'node:util';
import type { RenderOptions } from '../render/options.ts';
import { isError } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import { inspectedAsJson, tagInspected } from './inspected.ts';
import { Tagger } from './tagger.ts';

interface LoggingEvent {
  startTime: Date;
  level: { levelStr: string };
  categoryName: string;
  data: unknown[];
}

/**
 * log4js's `basic` layout, with tags on the frames of every error that it shows.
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
  const tagger = new Tagger(options);
  const asJson = (value: unknown): unknown =>
    isError(value) ? inspectedAsJson(format(value), value, tagger) : value;
  return ({ data }) => {
    if (!tagger.isJson) {
      // This is all that log4js does for `%m`.
      const text = format(...data);
      return attempt(() => tagInspected(text, data, tagger)) ?? text;
    }
    // A `%` in a leading error's text is not a placeholder.
    return format(...(isError(data[0]) ? ['%s'] : []), ...data.map(asJson));
  };
}

function localTime(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);
}
