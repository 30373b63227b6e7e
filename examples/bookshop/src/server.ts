import cookie from '@fastify/cookie';
import csrfProtection from '@fastify/csrf-protection';
import { servletRefs } from '@injectpoint/servlet-refs/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Container } from 'inversify';
import { readFile } from 'node:fs/promises';

/**
 * One feature's routes. These are singletons: a request, view, window or session bean that is
 * injected into one arrives as a proxy, which finds the current instance at each use.
 */
export interface Routes {
  register(app: FastifyInstance): void;
}
export const Routes: unique symbol = Symbol('Routes');

export async function createServer(container: Container): Promise<FastifyInstance> {
  const app = Fastify();
  await app.register(servletRefs(container));

  // The secret has a cookie of its own, so that a visitor who only browses needs no session.
  await app.register(cookie);
  await app.register(csrfProtection, {
    cookieOpts: { path: '/', httpOnly: true, sameSite: 'lax' },
  });
  app.addHook('preHandler', (request, reply, next) =>
    ['GET', 'HEAD'].includes(request.method) ? next() : app.csrfProtection(request, reply, next),
  );

  const styles = await readFile(new URL('../public/shop.css', import.meta.url));
  app.get('/shop.css', (_request, reply) => reply.type('text/css; charset=utf-8').send(styles));

  for (const routes of container.getAll<Routes>(Routes)) routes.register(app);
  return app;
}
