import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HttpProblem } from '../../errors.ts';
import { type FormLimits, parseWithin, URL_ENCODED } from '../../http/form.ts';

/**
 * Fastify answers 415 to a type with no parser. One that is registered for the exact type, as
 * @fastify/formbody's is, goes before this pattern and does not clash with it.
 */
export function addFormParser(app: FastifyInstance, limits: FormLimits): void {
  if (app.hasContentTypeParser(URL_ENCODED)) return;
  const parse = async ({ headers }: FastifyRequest, body: Buffer): Promise<unknown> => {
    // The header stays where a `preParsing` hook has decompressed the body, so the bytes decide.
    if ((headers['content-encoding'] ?? 'identity') !== 'identity' && isBinary(body)) {
      throw new HttpProblem(
        'BODY_UNSUPPORTED',
        'The form is compressed, and this server does not decompress forms. Send it as it is.',
      );
    }
    const fields = parseWithin(limits, body, headers['content-type'] ?? '');
    const parsed = Object.create(null) as Record<string, unknown>;
    for (const name of fields.keys()) {
      const values = fields.getAll(name);
      parsed[name] = values.length > 1 ? values : values[0];
    }
    return parsed;
  };
  app.addContentTypeParser(URL_ENCODED, { parseAs: 'buffer', bodyLimit: limits.bytes }, parse);
}

const TAB = 9;

function isBinary(body: Buffer): boolean {
  return !isUtf8(body) || body.some((byte) => byte < TAB);
}
