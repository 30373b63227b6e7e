import type { RenderOptions } from '../render/options.ts';
import { createRenderer } from '../render/renderer.ts';
import type { ErrorTrace } from '../render/trace.ts';
import { extraProperties, isError, read, readString } from '../stack/thrown.ts';

export interface ErrorFields {
  /** The trace as text, or as an object in the `json` format. */
  stack(error: object): string | ErrorTrace;
  /** A plain object for a JSON logger: `type`, `message`, `stack` and the error's own properties. */
  all(error: object): Record<string, unknown>;
}

export function errorFields(options: RenderOptions): ErrorFields {
  const renderer = createRenderer(options);
  const stack = (error: object): string | ErrorTrace =>
    options.format === 'json' ? renderer.describe(error) : renderer.render(error);

  const fields = (error: object, isNested: boolean): Record<string, unknown> => {
    const properties = Object.entries(extraProperties(error)).map(([key, value]) => {
      if (!isError(value)) return [key, value] as const;
      // One level covers `originalError` and its like, and cannot run round a cycle.
      return [key, isNested ? readString(value, 'message') : fields(value, true)] as const;
    });
    const className = readString(read(error, 'constructor'), 'name');
    return {
      ...Object.fromEntries(properties),
      type: (className !== 'Object' && className) || (readString(error, 'name') ?? 'Error'),
      message: readString(error, 'message') ?? '',
      stack: stack(error),
    };
  };
  return { stack, all: (error) => fields(error, false) };
}
