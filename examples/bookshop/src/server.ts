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

  const styles = await readFile(new URL('../public/shop.css', import.meta.url));
  app.get('/shop.css', (_request, reply) => reply.type('text/css; charset=utf-8').send(styles));

  for (const routes of container.getAll<Routes>(Routes)) routes.register(app);
  return app;
}
