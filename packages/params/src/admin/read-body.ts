import { ParameterError } from '../errors.ts';
import { MAX_BODY_BYTES } from '../limits.ts';

/** The `value` of a body such as `{"value":"8"}`. */
export async function readValue(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Cancelling would cut the connection before the answer is sent.
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += (chunk as Uint8Array).length;
      if (size > MAX_BODY_BYTES) break;
      chunks.push(chunk as Uint8Array);
    }
    if (size <= MAX_BODY_BYTES) {
      const text = new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks));
      const { value } = JSON.parse(text, keepBigIntegers) as { value?: unknown };
      if (value !== undefined) return value;
    }
  } catch {
    // Refused below, without the parser's message, which quotes the body.
  }
  throw size > MAX_BODY_BYTES
    ? new ParameterError('BODY_TOO_LARGE', `The body is over ${MAX_BODY_BYTES} bytes.`)
    : new ParameterError('BAD_REQUEST', 'The body must be JSON in UTF-8, such as {"value":"8"}.');
}

function keepBigIntegers(_key: string, value: unknown, context?: { source?: string }): unknown {
  const source = context?.source ?? '';
  return /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? BigInt(source) : value;
}
