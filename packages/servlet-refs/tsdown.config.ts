import { library } from '../../tsdown.base.ts';

export default library({
  index: 'src/index.ts',
  node: 'src/adapters/node.ts',
  express: 'src/adapters/express.ts',
  fastify: 'src/adapters/fastify.ts',
  koa: 'src/adapters/koa.ts',
  'inversify-http': 'src/adapters/inversify-http.ts',
  fetch: 'src/adapters/fetch.ts',
  testing: 'src/adapters/testing.ts',
  redis: 'src/sessions/stores/redis.ts',
});
