import type { RenderOptions } from '../render/options.ts';
import { isError, read, readString } from '../stack/thrown.ts';
import { errorFields } from './fields.ts';

/** Where winston keeps the arguments that followed the message. */
const SPLAT = Symbol.for('splat');

interface Info {
  level: string;
  message: unknown;
  [key: string | symbol]: unknown;
}

/**
 * A winston format that sets `stack` to the tagged trace, and expands errors in the metadata.
 * It takes the place of `format.errors`.
 *
 * @example
 * createLogger({ format: format.combine(revisionFormat(), format.json()) });
 */
export function revisionFormat(options: RenderOptions = {}): { transform(info: Info): Info } {
  const fields = errorFields(options);
  return {
    transform(info) {
      // A copy, because after `logger.error(error)` the entry is the error itself.
      const entry: Info = { level: info.level, message: undefined };
      for (const key of [...Object.keys(info), ...Object.getOwnPropertySymbols(info), 'message']) {
        const value = read(info, key);
        entry[key] = isError(value) ? fields.all(value) : value;
      }
      const error = loggedError(info);
      if (!error) return entry;
      if (error === read(info, 'message')) entry.message = readString(error, 'message');
      entry['stack'] = fields.stack(error);
      // The trace shows it already.
      if (read(info, 'cause') === read(error, 'cause')) delete entry['cause'];
      return entry;
    },
  };
}

/** The error that the entry is about. Where winston has copied its stack, the original is better. */
function loggedError(info: unknown): object | undefined {
  const splat = read(info, SPLAT);
  const originals = [read(info, 'message'), ...(Array.isArray(splat) ? (splat as unknown[]) : [])];
  if (!isError(info)) return originals.find(isError);
  const isOriginal = (error: object): boolean => read(error, 'stack') === read(info, 'stack');
  return [...originals, read(info, 'error')].filter(isError).find(isOriginal) ?? info;
}
