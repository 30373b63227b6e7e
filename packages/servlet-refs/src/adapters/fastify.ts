import type { FastifyPluginCallback, FastifyReply } from 'fastify';
import type { Container } from 'inversify';
import { Mount } from '../application/mount.ts';
import { HttpProblem, PROBLEM_TYPE } from '../errors.ts';
import { FastifyExchange, reopen } from './fastify/exchange.ts';
import { addFormParser } from './fastify/form-parser.ts';
import { outlastHooks } from './fastify/on-response.ts';
import { serve } from './node/serve.ts';

export { type FastifySessionObject, requestSession } from './request-session/fastify.ts';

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
    const outlast = outlastHooks(mount.application);
    app.addHook('onRequest', (request, reply, next) => {
      outlast(request);
      serve(mount, new FastifyExchange(request, reply, mountPath), next);
    });
    app.addHook('onError', (_request, reply, error, next) => {
      reopen(reply);
      answerAsProblem(reply, error);
      next();
    });
    app.addHook('onClose', () => mount.application.close());
    addFormParser(app, mount.application.formLimits);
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
