import winston from 'winston';
import type { RenderOptions } from '../render/options.ts';
import { isError, read, readString } from '../stack/thrown.ts';
import { attempt } from '../support/attempt.ts';
import { Tagger } from './tagger.ts';
import { ErrorExpander } from './winston-errors.ts';

/** Where winston keeps the arguments that followed the message. */
const SPLAT = Symbol.for('splat');
/** With one of these in the message, winston does not merge the next argument into the entry. */
const PLACEHOLDER = /%[scdjifoO%]/;

interface Info {
  level: string;
  message: unknown;
  [key: string | symbol]: unknown;
}

export interface FormatOptions extends RenderOptions {
  /** As for `format.errors`, but `true` by default. `false` also keeps causes out of the traces. */
  cause?: boolean | undefined;
}

/**
 * winston's `format.errors({ stack: true, cause: true })`, with tags in `stack`. An error in the
 * metadata gets `type`, `message` and `stack` as well.
 *
 * @example
 * createLogger({ format: format.combine(revisionFormat(), format.json()) });
 */
export function revisionFormat(options: FormatOptions = {}): { transform(info: Info): Info } {
  const { cause = true } = options;
  const expander = new ErrorExpander(new Tagger(options), cause);
  const stock = winston.format.errors();
  return {
    transform(info) {
      // Copies, because after `logger.error(error)` the entry is the error itself.
      const given = info instanceof Error ? info : copyOf(info);
      const entry =
        (attempt(() => stock.transform(given, { stack: true, cause })) as Info) ?? copyOf(info);
      const error = loggedError(info);
      if (error) {
        // Where winston's format has passed over an error of another realm, or has thrown.
        if (entry.message === error) entry.message = readString(error, 'message');
        entry['stack'] ??= read(error, 'stack');
      }
      expander.expandEntry(entry, error);
      return entry;
    },
  };
}

function copyOf(info: Info): Info {
  const keys = [...Object.keys(info), ...Object.getOwnPropertySymbols(info), 'message'];
  return Object.fromEntries(keys.map((key) => [key, read(info, key)])) as Info;
}

/** The error that the entry is about. Where winston has copied its stack, the original is better. */
function loggedError(info: Info): object | undefined {
  const [message, stack, splat] = ['message', 'stack', SPLAT].map((key) => read(info, key));
  const rest = Array.isArray(splat) ? (splat as unknown[]) : [];
  if (isError(message)) return message;
  if (isError(info)) {
    const originals = [...rest, read(info, 'error')].filter(isError);
    return originals.find((error) => read(error, 'stack') === stack) ?? info;
  }
  // If winston merged an error in, and its stack is gone, an earlier format has removed it.
  const wasMerged = isError(rest[0]) && !(typeof message === 'string' && PLACEHOLDER.test(message));
  return wasMerged || stack !== undefined ? undefined : rest.find(isError);
}
