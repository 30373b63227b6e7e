import type { RenderOptions } from '../render/options.ts';
import { isError, read } from '../stack/thrown.ts';
import { errorFields } from './fields.ts';

/**
 * A pino serializer that gives `type`, `message`, a tagged `stack` and the error's own properties.
 *
 * @example
 * const logger = pino({ serializers: { err: revisionSerializer() } });
 */
export function revisionSerializer(options: RenderOptions = {}): (value: unknown) => unknown {
  const fields = errorFields(options);
  return (value) => (isError(value) ? fields.all(unwrap(value)) : value);
}

/** pino-http runs pino's own serializer first, which keeps the error as a hidden `raw`. */
function unwrap(error: object): object {
  const raw = read(error, 'raw');
  return isError(raw) && !Object.hasOwn(error, 'raw') ? raw : error;
}
