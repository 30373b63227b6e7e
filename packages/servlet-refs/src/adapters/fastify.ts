import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { HttpProblem, PROBLEM_TYPE } from '../errors.ts';
import type { Fields } from '../http/fields.ts';
import { URL_ENCODED } from '../http/form.ts';
import { parseForm } from '../http/url-encoded.ts';
import { headerText, NodeExchange, type RequestExtras } from './node/node-exchange.ts';
import { serve } from './node/serve.ts';

/** Fastify keeps the body, the route's parameters and pending headers on objects of its own. */
class FastifyExchange extends NodeExchange {
  readonly #request: FastifyRequest;
  readonly #reply: FastifyReply;

  constructor(request: FastifyRequest, reply: FastifyReply, mountPath: string) {
    super(request.raw, reply.raw, mountPath);
    this.#request = request;
    this.#reply = reply;
  }

  override get rawRequest(): RequestExtras {
    return this.#request;
  }

  override get rawResponse(): unknown {
    return this.#reply;
  }

  override responseHeader(name: string): string | undefined {
    return headerText(this.#reply.getHeader(name));
  }

  // On the raw response, where it also reaches a hijacked reply. Fastify's own would override it.
  override setHeader(name: string, value: string): void {
    if (!this.held?.isWaiting) this.#reply.removeHeader(name);
    super.setHeader(name, value);
  }

  override appendHeader(name: string, value: string): void {
    // By then Fastify has put its headers on the raw response.
    if (this.held?.isWaiting) return super.appendHeader(name, value);
    const values = [this.#reply.getHeader(name) ?? [], value].flat().map(String);
    this.#reply.removeHeader(name);
    this.response.setHeader(name, values);
    // So that the application's own `reply.header('set-cookie', ...)` adds to it.
    this.#reply.header(name, [...values]);
  }

  override end(): void {
    void this.#reply.send();
  }
}

/**
 * A Fastify plugin that opens the request's context, for the scope that registers it.
 *
 * @example
 * await app.register(servletRefs(container));
 */
export function servletRefs(container: Container): FastifyPluginCallback {
  const mount = Mount.open(container);
  const plugin: FastifyPluginCallback = (app, _options, done) => {
    const mountPath = app.prefix.replace(/\/$/, '');
    app.addHook('onRequest', (request, reply, next) =>
      serve(mount, new FastifyExchange(request, reply, mountPath), next),
    );
    app.addHook('onError', (_request, reply, error, next) => {
      answerAsProblem(reply, error);
      next();
    });
    app.addHook('onClose', () => mount.application.stop());

    // Fastify answers 415 to a type with no parser. One that is registered for the exact type,
    // as @fastify/formbody's is, goes before this pattern and does not clash with it.
    if (!app.hasContentTypeParser(URL_ENCODED)) {
      const options = { parseAs: 'buffer', bodyLimit: mount.application.formLimits.bytes } as const;
      app.addContentTypeParser(URL_ENCODED, options, (request, body: Buffer, parsed) =>
        parsed(null, toObject(parseForm(body, request.headers['content-type'] ?? ''))),
      );
    }
    done();
  };
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: '@injectpoint/servlet-refs',
  });
}

/** Leaves the error handler to the application, and steps in where that passes the error on. */
function answerAsProblem(reply: FastifyReply, error: unknown): void {
  const problem = HttpProblem.find(error);
  if (!problem) return;
  const send = reply.send.bind(reply);
  reply.send = (payload) => {
    if (payload !== error) return send(payload);
    reply.code(problem.status).type(PROBLEM_TYPE).header('cache-control', 'no-store');
    return send(Buffer.from(JSON.stringify(problem.problem)));
  };
}

function toObject(fields: Fields): Record<string, unknown> {
  const body = Object.create(null) as Record<string, unknown>;
  for (const name of fields.keys()) {
    const values = fields.getAll(name);
    body[name] = values.length > 1 ? values : values[0];
  }
  return body;
}
